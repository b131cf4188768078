import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { Lines } from "../../../templates/step/lines.js";

test("every offset is on the line that counting the breaks before it gives", () => {
  const unit = fc.constantFrom("a", "abcdefg", "\n", "\r", "\r\n", "\t", " ", "\x8a", "\xff");
  const counts = (text: string): void => {
    const lines = new Lines(Buffer.from(`.${text}`, "latin1").subarray(1));
    const ends = Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length);
    const offsets = Array.from({ length: text.length + 2 }, (_, offset) => offset).reverse();
    expect(offsets.map((offset) => lines.at(offset))).toEqual(
      offsets.map((offset) => 1 + ends.filter((end) => end <= offset).length),
    );
  };
  fc.assert(fc.property(fc.string({ unit, maxLength: 400, size: "max" }), counts), { seed: 1, numRuns: 40 });
});
