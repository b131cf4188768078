import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { compile } from "xspattern";
import { BLOCKS } from "../../../../templates/ifc/ids/patterns/blocks.js";
import { compilePattern, PatternError, SlowPatternError } from "../../../../templates/ifc/ids/patterns/pattern.js";

const numRuns = Number(process.env["FUZZ_RUNS"] ?? 1500);

test.each<[pattern: string, matching: string[], other: string[]]>([
  ["DT[0-9]{2}", ["DT01"], ["DT1", "DT012", "xDT01", "dt01"]],
  ["^a$", ["^a$"], ["a"]],
  ["a|b|", ["a", "b", ""], ["ab"]],
  ["", [""], ["a"]],
  [".", ["𝒳", "\u2028"], ["\n", "\r", ""]],
  ["\\d+", ["12", "١٢", "１"], ["½", "Ⅳ"]],
  ["\\w+", ["Tür", "壁", "a+b", "$"], ["a_b", "a-b", "a b"]],
  ["\\s", [" ", "\t"], ["\u00a0", "\f"]],
  ["\\i\\c*", ["_a-1.b", ":"], ["1a", "-"]],
  ["[a-z-[aeiou]]+", ["xyz"], ["xaz"]],
  ["[^a-z-[0-9]]", ["A"], ["a", "0"]],
  ["[a-z-[b-y-[m]]]", ["a", "m", "z"], ["b"]],
  ["[-a][a-][\\w-.]", ["---", "aa."], ["ab-"]],
  ["\\p{Lu}\\P{Lu}\\p{IsGreek}", ["Äaλ"], ["ÄAλ", "Äaa"]],
  ["[𝒜-𝒵]{2}", ["𝒜𝒳"], ["𝒜"]],
  ["(ab){2,}c{0}", ["abab", "ababab"], ["ab", "ababc"]],
  ["(a*)*(b?){2}", ["", "aab", "bb"], ["bbb"]],
])("%s", (source, matching, other) => {
  const pattern = compilePattern(source);
  expect([...matching, ...other].filter((text) => pattern.matches(text))).toEqual(matching);
  expect(pattern.warnings).toEqual([]);
});

test("takes \\/ and (?: with a warning for each", () => {
  const pattern = compilePattern("(?:\\d\\/)+[\\/]");
  expect(pattern.matches("1/2//")).toBe(true);
  expect(pattern.warnings.map(({ offset }) => offset)).toEqual([0, 5]);
});

test.each<[pattern: string, offset: number, message: string]>([
  ["*a", 0, "nothing to repeat"],
  ["a*?", 2, "nothing to repeat"],
  ["a(b", 1, "not closed"],
  ["a)", 1, "closes no group"],
  ["a[b-", 1, "not closed"],
  ["[]", 0, "empty"],
  ["[z-a]", 1, "backwards"],
  ["a{3,2}", 1, "backwards"],
  ["a{,2}", 1, "a count must be"],
  ["(a)\\1", 3, "no escape \\1"],
  ["(?=a)", 0, "lookaround"],
  ["a\\", 1, "ends in a backslash"],
  ["\\p{Isconstructor}", 0, "no Unicode category or block"],
  ["a{10001}", 0, "more than 10000 parts"],
  ["((a{100}){100}){100}", 0, "more than 10000 parts"],
  ["((){99999}){99999}", 0, "more than 10000 parts"],
  [`a{${"9".repeat(400)}}`, 0, "more than 10000 parts"],
  ["(".repeat(50_000), 101, "nested more than 100 deep"],
  ["[a-".repeat(30_000), 304, "nested more than 100 deep"],
  [`[${"a".repeat(100_000)}]`, 0, "longer than 100000 characters"],
])("refuses the faulty pattern %#", (source, offset, message) => {
  const compiling = () => compilePattern(source);
  expect(compiling).toThrow(PatternError);
  expect(compiling).toThrow(message);
  expect(compiling).toThrow(expect.objectContaining({ offset }) as unknown as Error);
});

test.each(["(a+)+b", "(a|a)*b", "(a*)*b", "(a|aa){1,60}b", "(.*a){40}b", "(a?){50}a{50}b"])(
  "answers %s, on which backtracking never ends",
  (source) => {
    const pattern = compilePattern(source);
    expect([50, 200_000].map((length) => pattern.matches("a".repeat(length)))).toEqual([false, false]);
    expect(pattern.matches(`${"a".repeat(50)}b`)).toBe(true);
  },
);

test("stays right when a text leads through more positions than are remembered", () => {
  const pattern = compilePattern("[ab]*a[ab]{24}");
  const noise = fc.sample(fc.constantFrom("a", "b"), { seed: 1, numRuns: 40_000 }).join("");
  expect(["a", "b"].map((letter) => pattern.matches(noise + letter + "b".repeat(24)))).toEqual([true, false]);
});

test.each(["[ab]*a[ab]{9000}", "[ab]*a([ab]|c){3000}"])("gives %s up on long noise", (source) => {
  const pattern = compilePattern(source);
  const noise = fc.sample(fc.constantFrom("a", "b"), { seed: 1, numRuns: 20_000 }).join("");
  expect(() => pattern.matches(noise)).toThrow(SlowPatternError);
});

const LETTERS = ["a", "b", "B", "7", "٣", "_", "-", " ", "\n", "^", "$", "é", "𝒳", "."];
const ESCAPES = "d D w W s S i I c C . - ^ n p{L} p{Lu} P{Nd} p{IsBasicLatin}".split(" ").map((each) => `\\${each}`);
const member = fc.constantFrom("a", "b", "$", ".", "𝒳", "a-z", "0-9", "A-b", " -/", "é-𝒳", ...ESCAPES);
const joined = (part: fc.Arbitrary<string>, minLength: number, separator = "") =>
  fc.array(part, { minLength, maxLength: 3 }).map((parts) => parts.join(separator));
const either = (...parts: fc.Arbitrary<string>[]) => fc.oneof({ maxDepth: 2 }, ...parts);

const { choice } = fc.letrec<Record<"choice" | "atom" | "set", string>>((tie) => ({
  set: fc
    .tuple(fc.constantFrom("", "^"), joined(member, 1), either(fc.constant(""), tie("set")))
    .map(([negation, members, less]) => `[${negation}${members}${less && `-${less}`}]`),
  atom: either(
    fc.constantFrom("a", "b", "a", "b", ".", "^", "$", "-", "𝒳", ...ESCAPES),
    tie("set"),
    tie("choice").map((inner) => `(${inner})`),
  ),
  choice: joined(
    joined(
      fc
        .tuple(tie("atom"), fc.constantFrom("", "", "", "?", "*", "+", "{2}", "{0}", "{0,2}", "{1,3}", "{2,}"))
        .map((parts) => parts.join("")),
      0,
    ),
    1,
    "|",
  ),
}));

test("agrees with xspattern on random patterns", () => {
  const texts = fc.array(fc.string({ unit: fc.constantFrom(...LETTERS), maxLength: 5 }), { minLength: 20 });
  const verdicts = { true: 0, false: 0 };
  const agrees = (source: string, samples: string[]) => {
    const [ours, theirs] = [compilePattern(source), compile(source)];
    for (const text of samples) verdicts[`${ours.matches(text)}`]++;
    return samples.every((text) => ours.matches(text) === theirs(text));
  };
  fc.assert(fc.property(choice, texts, agrees), { seed: 14, numRuns });
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(numRuns * 3);
});

test("agrees with xspattern on which random texts are patterns", () => {
  const succeeds = (compiler: (source: string) => unknown, source: string) => {
    try {
      return Boolean(compiler(source));
    } catch {
      return false;
    }
  };
  const noise = fc.string({ unit: fc.constantFrom(...Array.from("ad1,()[]{}|*+?\\^.")), maxLength: 7 });
  const agrees = (source: string) => succeeds(compilePattern, source) === succeeds(compile, source);
  fc.assert(fc.property(noise, agrees), { seed: 14, numRuns: numRuns * 3 });
});

test("agrees with xspattern on the edges of the Unicode blocks", () => {
  const differing = Object.entries(BLOCKS).filter(([name, [first, last]]) => {
    const [ours, theirs] = [compilePattern(`\\p{Is${name}}`), compile(`\\p{Is${name}}`)];
    const edges = [Math.max(first - 1, 0), first, last, last + 1].map((code) => String.fromCodePoint(code));
    return edges.some((edge) => ours.matches(edge) !== theirs(edge));
  });
  expect(differing).toEqual([]);
});
