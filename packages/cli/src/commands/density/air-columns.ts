import { checkedDensity, requireDensity, type Atmosphere, type GeoPoint } from '@thermosphere/atmosphere';
import { ALL_GASES, type Gas } from '@thermosphere/units';
import type { Cell } from '../../output/text-table.js';

const gasColumn = (gas: Gas): string => `n_${gas.replace('anomalous', 'anomalous_').toLowerCase()}_m3`;

/** What is printed for each model at a point. */
export class AirColumns {
  readonly names: readonly string[];
  private readonly gases: readonly Gas[];

  constructor(private readonly detail: 'density' | 'temperature' | 'composition') {
    this.gases = detail === 'composition' ? ALL_GASES : [];
    this.names = [
      'density_kg_m3',
      ...(detail === 'density' ? [] : ['t_k', 't_exo_k']),
      ...this.gases.map(gasColumn),
    ];
  }

  /** One model keeps the plain names. Several each put their own name first. */
  headers(models: readonly { readonly name: string }[]): readonly string[] {
    return models.length === 1
      ? this.names
      : models.flatMap(({ name }) => this.names.map((column) => `${name}_${column}`));
  }

  /** The density comes first. What the model does not know is null. */
  cells(atmosphere: Atmosphere, point: GeoPoint): Cell[] {
    if (this.detail === 'density' || !atmosphere.air) {
      return [checkedDensity(atmosphere, point), ...this.names.slice(1).map(() => null)];
    }
    const { density, temperature, exosphericTemperature, composition } = atmosphere.air(point);
    const gases = this.gases.map((gas) => composition?.[gas] ?? null);
    return [
      requireDensity(atmosphere, point, density),
      temperature ?? null,
      exosphericTemperature ?? null,
      ...gases,
    ];
  }
}
