const DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";

/** The 128 bits of a UUID as IFC writes them: 22 digits of base 64, the first of which holds two bits. */
export function globalIdFromUuid(uuid: string): string {
  if (!/^[\da-f]{8}(-?[\da-f]{4}){3}-?[\da-f]{12}$/i.test(uuid)) {
    throw new TypeError(`${JSON.stringify(uuid)} is not a UUID`);
  }
  return digitsOf(BigInt(`0x${uuid.replaceAll("-", "")}`));
}

function digitsOf(bits: bigint): string {
  return Array.from({ length: 22 }, (_, index) => DIGITS[Number((bits >> BigInt(6 * (21 - index))) & 63n)]).join("");
}

/** In lower case, with hyphens. */
export function uuidFromGlobalId(globalId: string): string {
  if (!/^[0-3][\w$]{21}$/.test(globalId)) {
    throw new TypeError(
      `${JSON.stringify(globalId)} is not a GlobalId: 22 of 0-9, A-Z, a-z, _ and $, the first 0 to 3`,
    );
  }
  const bits = Array.from(globalId).reduce((sum, digit) => (sum << 6n) | BigInt(DIGITS.indexOf(digit)), 0n);
  return bits
    .toString(16)
    .padStart(32, "0")
    .replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

interface RandomSource {
  readonly crypto: { getRandomValues(bytes: Uint8Array): Uint8Array };
}

/** From a random (version 4) UUID. `crypto.randomUUID` is missing from pages that are not served securely. */
export function newGlobalId(): string {
  const bytes = (globalThis as unknown as RandomSource).crypto.getRandomValues(new Uint8Array(16));
  bytes[6] = ((bytes[6] ?? 0) & 0x0f) | 0x40;
  bytes[8] = ((bytes[8] ?? 0) & 0x3f) | 0x80;
  return digitsOf(bytes.reduce((bits, byte) => (bits << 8n) | BigInt(byte), 0n));
}
