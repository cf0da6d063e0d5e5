import {
  ALL_GASES,
  BOLTZMANN,
  InputError,
  kelvin,
  requireOneOf,
  requirePositive,
  requireWithin,
  squareMetres,
  type Kelvin,
  type MetresPerSecond,
  type SquareMetres,
} from '@thermosphere/units';
import { oxygenAccommodation, reboundRatio } from './accommodation.js';
import { molecularMass, type GasMixture } from './flow.js';
import {
  checkShape,
  exposure,
  meanCrossSection,
  unitVector,
  type BodyDirection,
  type SpacecraftShape,
} from './shapes.js';
import { panelCd, sphereCd, type Encounter } from './surface.js';

/** A spacecraft's shape, attitude and surface. */
export interface PhysicalDragOptions {
  readonly shape: SpacecraftShape;
  /** The direction of motion in the spacecraft's axes, or `tumbling`, the default: all attitudes equally. */
  readonly attitude?: 'tumbling' | BodyDirection;
  /**
   * The energy accommodation coefficient, from 0 to 1. By default it follows the atomic oxygen that
   * the surface adsorbs (Pilinski et al. 2010), and so falls with height.
   */
  readonly accommodation?: number | 'adsorbed-oxygen';
  /** 300 K unless given. */
  readonly wallTemperature?: Kelvin;
  /** The share of molecules reflected as by a mirror. None unless given. */
  readonly specularFraction?: number;
  /** The area that `cd` refers to. Unless given, the cross-section, or its mean when tumbling. */
  readonly referenceArea?: SquareMetres;
}

/** A drag coefficient and the area that it refers to. With a mass, it is a spacecraft. */
export interface PhysicalDrag {
  readonly area: SquareMetres;
  readonly cd: (air: GasMixture, relativeSpeed: MetresPerSecond) => number;
}

interface Body {
  readonly crossSection: number;
  /** Cd·A in one gas, m². */
  dragArea(encounter: Encounter): number;
}

function bodyOf(shape: SpacecraftShape, attitude: 'tumbling' | BodyDirection): Body {
  checkShape(shape);
  if (typeof attitude === 'string') requireOneOf('attitude', attitude, ['tumbling']);
  if (typeof attitude === 'string' || shape.kind === 'sphere') {
    // A tumbling panel faces every way in turn, as the parts of a sphere do at once.
    const crossSection = meanCrossSection(shape);
    return { crossSection, dragArea: (encounter) => crossSection * sphereCd(encounter) };
  }
  const { facets, projectedArea } = exposure(shape, unitVector('attitude', attitude));
  return {
    // Rounding leaves an edge-on plate a trace of cross-section.
    crossSection: projectedArea > 1e-12 * meanCrossSection(shape) ? projectedArea : 0,
    dragArea(encounter) {
      let sum = 0;
      for (const { area, facing } of facets) sum += area * panelCd(facing, encounter);
      return sum;
    },
  };
}

/**
 * The free-molecular drag of a shape (Sentman 1961), with each gas weighted by its share of the mass.
 * As a spacecraft, `{ mass, ...physicalDrag({ shape }) }`, its Cd varies along the decay.
 */
export function physicalDrag(options: PhysicalDragOptions): PhysicalDrag {
  const { accommodation = 'adsorbed-oxygen', wallTemperature = kelvin(300), specularFraction = 0 } = options;
  if (typeof accommodation === 'string') requireOneOf('accommodation', accommodation, ['adsorbed-oxygen']);
  else requireWithin('accommodation', accommodation, [0, 1]);
  requirePositive('wallTemperature', wallTemperature);
  requireWithin('specularFraction', specularFraction, [0, 1]);

  const body = bodyOf(options.shape, options.attitude ?? 'tumbling');
  if (options.referenceArea === undefined && body.crossSection === 0) {
    throw new InputError(
      'In this attitude the shape has no cross-section. Give a reference area for its Cd.',
    );
  }
  const area = requirePositive('referenceArea', options.referenceArea ?? squareMetres(body.crossSection));

  const cd: PhysicalDrag['cd'] = (air, relativeSpeed) => {
    const speed = requirePositive('relativeSpeed', relativeSpeed);
    const thermalEnergy = BOLTZMANN * requirePositive('The temperature of the air', air.temperature);
    let density = 0;
    let drag = 0;
    for (const gas of ALL_GASES) {
      const numberDensity = air.composition[gas];
      if (numberDensity === undefined || numberDensity === 0) continue;
      const mass = molecularMass(gas);
      const kineticEnergy = 0.5 * mass * speed * speed;
      const accommodated = typeof accommodation === 'number' ? accommodation : oxygenAccommodation(air, mass);
      const dragArea = body.dragArea({
        speedRatio: Math.sqrt(kineticEnergy / thermalEnergy),
        rebound: reboundRatio(accommodated, wallTemperature, kineticEnergy),
        specularFraction,
      });
      density += requirePositive('The number density of a gas', numberDensity) * mass;
      drag += numberDensity * mass * dragArea;
    }
    if (density === 0) throw new InputError(`The air holds none of the gases ${ALL_GASES.join(', ')}.`);
    return drag / (density * area);
  };
  return { area, cd };
}
