import type { Vector3 } from './orbit.js';

/** A vector that a hot loop overwrites. */
export type MutableVector = [number, number, number];

/** A vector to overwrite. It starts as NaN so that the engine stores it as doubles from the first. */
export const newVector = (): MutableVector => [NaN, NaN, NaN];

/** Overwrites a vector, and returns it. */
export function setVector(vector: MutableVector, x: number, y: number, z: number): MutableVector {
  vector[0] = x;
  vector[1] = y;
  vector[2] = z;
  return vector;
}

export const dot = (u: Vector3, v: Vector3): number => u[0] * v[0] + u[1] * v[1] + u[2] * v[2];
