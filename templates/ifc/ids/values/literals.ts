const TOLERANCE = 1e-6;

/** An `xs:double`, which includes the integers. `undefined` for other text, such as "1,5". */
export function parseNumber(text: string): number | undefined {
  const literal = text.trim();
  if (/^[+-]?INF$/.test(literal)) return literal.startsWith("-") ? -Infinity : Infinity;
  return /^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?$/.test(literal) ? Number(literal) : undefined;
}

/** An `xs:boolean`. `undefined` for other text, such as "TRUE". */
export function parseBoolean(text: string): boolean | undefined {
  const literal = text.trim();
  if (literal === "true" || literal === "1") return true;
  return literal === "false" || literal === "0" ? false : undefined;
}

/** IDS's equality of real numbers. A value that is written exactly on the tolerance's edge is within it. */
export function isNear(value: number, expected: number): boolean {
  if (!Number.isFinite(expected)) return value === expected;
  const tolerance = Math.abs(expected) * TOLERANCE + TOLERANCE;
  const rounding = (Math.abs(expected) + tolerance) * 2 * Number.EPSILON;
  return Math.abs(value - expected) <= tolerance + rounding;
}

/** Without the noise that a conversion leaves in the last bits: 3 ft are 0.9144 m, not 0.9144000000000001. */
export function withoutNoise(value: number): number {
  return Number(value.toPrecision(15));
}

/** The digits that a number needs in decimal notation: all, and those after the point. */
export function digitsOf(value: number): { readonly total: number; readonly fraction: number } {
  const [mantissa = "", exponent = ""] = Math.abs(value).toExponential().split("e");
  const significant = mantissa.replace(".", "").length;
  const whole = Number(exponent) + 1;
  const fraction = Math.max(significant - whole, 0);
  return { total: Math.max(whole, 0) + fraction, fraction };
}
