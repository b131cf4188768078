export type Vector = readonly [x: number, y: number, z: number];

/** A 4 × 4 transformation, column by column: the x, y and z axes, and then the origin. */
// prettier-ignore
export type PlacementMatrix = [
  number, number, number, number,
  number, number, number, number,
  number, number, number, number,
  number, number, number, number,
];

/** A right-handed coordinate system with axes of length 1. */
export interface Frame {
  readonly x: Vector;
  readonly y: Vector;
  readonly z: Vector;
  readonly origin: Vector;
}

/** Directions that are nearer than this, in radians, differ only by rounding. */
const PARALLEL = 1e-12;

/** The x axis is the part of `reference` that is square to `axis`. `undefined` where the two span no plane. */
export function frameFrom(origin: Vector, axis: Vector = [0, 0, 1], reference?: Vector): Frame | undefined {
  const z = normalised(axis, 0);
  if (z === undefined) return undefined;
  const yFor = (towardsX: Vector): Vector | undefined =>
    normalised(cross(z, towardsX), PARALLEL * Math.hypot(...towardsX));
  const y = reference === undefined ? (yFor([1, 0, 0]) ?? yFor([0, 1, 0])) : yFor(reference);
  return y && { x: cross(y, z), y, z, origin };
}

/** `inner`, which is given in the coordinates of `outer`, in those that `outer` is given in. */
export function compose(outer: Frame, inner: Frame): Frame {
  const turn = ([a, b, c]: Vector): Vector => vector((at) => a * outer.x[at] + b * outer.y[at] + c * outer.z[at]);
  const offset = turn(inner.origin);
  const origin = vector((at) => outer.origin[at] + offset[at]);
  return { x: turn(inner.x), y: turn(inner.y), z: turn(inner.z), origin };
}

export function matrixOf({ x, y, z, origin }: Frame): PlacementMatrix {
  // Adding 0 turns -0 into 0.
  const column = (values: Vector): Vector => vector((at) => values[at] + 0);
  return [...column(x), 0, ...column(y), 0, ...column(z), 0, ...column(origin), 1];
}

function vector(component: (at: 0 | 1 | 2) => number): Vector {
  return [component(0), component(1), component(2)];
}

function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

function normalised(direction: Vector, negligible: number): Vector | undefined {
  const length = Math.hypot(...direction);
  return length > negligible ? vector((at) => direction[at] / length) : undefined;
}
