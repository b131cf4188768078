/** The exponents of m, kg, s, A, K, mol and cd. Zeros at the end may be left out. */
export type Dimensions = readonly number[];

/** By the items of IfcSIUnitName. */
export const SI_UNITS: Readonly<Record<string, readonly [symbol: string, dimensions: Dimensions]>> = {
  AMPERE: ["A", [0, 0, 0, 1]],
  BECQUEREL: ["Bq", [0, 0, -1]],
  CANDELA: ["cd", [0, 0, 0, 0, 0, 0, 1]],
  COULOMB: ["C", [0, 0, 1, 1]],
  CUBIC_METRE: ["m3", [3]],
  DEGREE_CELSIUS: ["°C", [0, 0, 0, 0, 1]],
  FARAD: ["F", [-2, -1, 4, 2]],
  GRAM: ["kg", [0, 1]],
  GRAY: ["Gy", [2, 0, -2]],
  HENRY: ["H", [2, 1, -2, -2]],
  HERTZ: ["Hz", [0, 0, -1]],
  JOULE: ["J", [2, 1, -2]],
  KELVIN: ["K", [0, 0, 0, 0, 1]],
  LUMEN: ["lm", [0, 0, 0, 0, 0, 0, 1]],
  LUX: ["lx", [-2, 0, 0, 0, 0, 0, 1]],
  METRE: ["m", [1]],
  MOLE: ["mol", [0, 0, 0, 0, 0, 1]],
  NEWTON: ["N", [1, 1, -2]],
  OHM: ["ohm", [2, 1, -3, -2]],
  PASCAL: ["Pa", [-1, 1, -2]],
  RADIAN: ["rad", []],
  SECOND: ["s", [0, 0, 1]],
  SIEMENS: ["S", [-2, -1, 3, 2]],
  SIEVERT: ["Sv", [2, 0, -2]],
  SQUARE_METRE: ["m2", [2]],
  STERADIAN: ["sr", []],
  TESLA: ["T", [0, 1, -2, -1]],
  VOLT: ["V", [2, 1, -3, -1]],
  WATT: ["W", [2, 1, -3]],
  WEBER: ["Wb", [2, 1, -2, -1]],
};

const BASE_SYMBOLS = ["m", "kg", "s", "A", "K", "mol", "cd"];

/** Those of `left` times a power of `right`. */
export function multiplyDimensions(left: Dimensions, right: Dimensions, power: number): Dimensions {
  return BASE_SYMBOLS.map((_, base) => (left[base] ?? 0) + (right[base] ?? 0) * power);
}

export function areSameDimensions(left: Dimensions, right: Dimensions): boolean {
  return multiplyDimensions(left, right, -1).every((exponent) => exponent === 0);
}

/** Reads a product of powers, such as `W m-2 K-1`. */
export function parseDimensions(product: string): Dimensions {
  return product.split(" ").reduce<Dimensions>((dimensions, term) => {
    const symbol = term.replace(/-?\d$/, "");
    const unit = Object.values(SI_UNITS).find(([each]) => each === symbol);
    if (unit === undefined) throw new TypeError(`${symbol} is no SI unit`);
    return multiplyDimensions(dimensions, unit[1], Number(term.slice(symbol.length) || 1));
  }, []);
}

export function formatDimensions(dimensions: Dimensions): string {
  const terms = BASE_SYMBOLS.flatMap((symbol, base) => {
    const exponent = dimensions[base] ?? 0;
    return exponent === 0 ? [] : [exponent === 1 ? symbol : `${symbol}${exponent}`];
  });
  return terms.join(" ") || "1";
}
