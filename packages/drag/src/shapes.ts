import {
  InputError,
  requireCount,
  requireOneOf,
  requirePositive,
  type Metres,
  type SquareMetres,
} from '@thermosphere/units';

/** A direction in the spacecraft's own axes, of any length. */
export type BodyDirection = readonly [x: number, y: number, z: number];

/** One side of a flat surface. A sheet exposed on both sides is two panels. */
export interface SurfacePanel {
  readonly area: SquareMetres;
  /** Points out of the surface. */
  readonly normal: BodyDirection;
}

/**
 * The outside of a spacecraft. A cylinder's axis, a plate's normal and a box's length lie along x,
 * its width along y. Panels do not shade each other, which is exact for a convex body.
 */
export type SpacecraftShape =
  | { readonly kind: 'sphere'; readonly diameter: Metres }
  | { readonly kind: 'cylinder'; readonly diameter: Metres; readonly length: Metres }
  | { readonly kind: 'box'; readonly length: Metres; readonly width: Metres; readonly height: Metres }
  | { readonly kind: 'plate'; readonly area: SquareMetres }
  | { readonly kind: 'panels'; readonly panels: readonly SurfacePanel[] };

const SHAPE_KINDS = ['sphere', 'cylinder', 'box', 'plate', 'panels'] as const;
export const MOST_PANELS = 10_000;

/** Strips in half of a cylinder's side. Their sum converges exponentially: to 1e-7 at a speed ratio of 15. */
const STRIPS = 40;

/** A flat surface as the flow sees it: `facing` is the cosine from its normal to the motion. */
export interface Facet {
  readonly area: number;
  readonly facing: number;
}

/** A shape held in one attitude. */
export interface Exposure {
  readonly facets: readonly Facet[];
  readonly projectedArea: number;
}

export function unitVector(name: string, direction: BodyDirection): BodyDirection {
  const size = Array.isArray(direction) && direction.length === 3 ? Math.hypot(...direction) : NaN;
  if (size > 0 && Number.isFinite(size))
    return [direction[0] / size, direction[1] / size, direction[2] / size];
  throw new InputError(`${name} must be three finite numbers, not all zero, such as [1, 0, 0].`);
}

const bothSides = (area: number, facing: number): Facet[] => [
  { area, facing },
  { area, facing: -facing },
];

const flat = (facets: Facet[]): Exposure => ({
  facets,
  projectedArea: facets.reduce((sum, { area, facing }) => sum + area * Math.max(0, facing), 0),
});

function cylinder(diameter: number, length: number, [along, y, z]: BodyDirection): Exposure {
  const across = Math.hypot(y, z);
  const endArea = (Math.PI * diameter ** 2) / 4;
  const side = Array.from({ length: STRIPS }, (_, strip) => ({
    area: (Math.PI * diameter * length) / STRIPS,
    facing: across * Math.cos((Math.PI * (strip + 0.5)) / STRIPS),
  }));
  return {
    facets: [...bothSides(endArea, along), ...side],
    projectedArea: endArea * Math.abs(along) + diameter * length * across,
  };
}

/** The surfaces of a shape that moves along a unit vector. */
export function exposure(
  shape: Exclude<SpacecraftShape, { kind: 'sphere' }>,
  motion: BodyDirection,
): Exposure {
  const [x, y, z] = motion;
  switch (shape.kind) {
    case 'cylinder':
      return cylinder(shape.diameter, shape.length, motion);
    case 'plate':
      return flat(bothSides(shape.area, x));
    case 'box':
      return flat([
        ...bothSides(shape.width * shape.height, x),
        ...bothSides(shape.length * shape.height, y),
        ...bothSides(shape.length * shape.width, z),
      ]);
    case 'panels':
      return flat(
        shape.panels.map(({ area, normal }, index) => {
          const unit = unitVector(`panels[${index}].normal`, normal);
          return { area, facing: unit[0] * x + unit[1] * y + unit[2] * z };
        }),
      );
  }
}

/** The cross-section averaged over all attitudes: a quarter of the surface, by Cauchy's theorem. */
export function meanCrossSection(shape: SpacecraftShape): number {
  if (shape.kind === 'sphere') return (Math.PI * shape.diameter ** 2) / 4;
  return exposure(shape, [1, 0, 0]).facets.reduce((sum, { area }) => sum + area, 0) / 4;
}

const SIZES = {
  sphere: ['diameter'],
  cylinder: ['diameter', 'length'],
  box: ['length', 'width', 'height'],
  plate: ['area'],
  panels: [],
};

export function checkShape(shape: SpacecraftShape): void {
  requireOneOf('shape', shape?.kind, SHAPE_KINDS);
  for (const size of SIZES[shape.kind] ?? []) {
    requirePositive(`The ${shape.kind}'s ${size}`, shape[size as keyof SpacecraftShape] as unknown as number);
  }
  if (shape.kind !== 'panels') return;
  requireCount('The number of panels', shape.panels?.length, [1, MOST_PANELS]);
  shape.panels.forEach(({ area }, index) => requirePositive(`panels[${index}].area`, area));
}
