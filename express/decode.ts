/** The text of a schema file in UTF-8, UTF-16 or Windows-1252, without its byte order mark. */
export function decodeSchemaText(bytes: Uint8Array): string {
  const utf16 = utf16Encoding(bytes);
  if (utf16 !== undefined) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const hasUtf8Mark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    // Without `stream`, some Node releases take a short cut that reads Windows-1252 as Latin-1.
    return new TextDecoder("windows-1252").decode(bytes.subarray(hasUtf8Mark ? 3 : 0), { stream: true });
  }
}

/** Told by the byte order mark or, as a schema starts with an ASCII character, by that character's zero byte. */
function utf16Encoding([first, second]: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== undefined && second !== 0)) return "utf-16be";
  return undefined;
}
