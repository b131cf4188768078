const NOTE = /^>*\s*(?:IFC[\w. ]*? )?(CHANGE|DEPRECATION|NOTE|HISTORY)?:?\s*/;
const KIND = "(?:inverse )?(?:entity|attribute|relationship|value|enumeration(?: value)?|enum|level|type|select)";
const ABOUT_ITSELF = new RegExp(
  String.raw`(?:^|\. )(?:\[?deprecated\b|(?:(?:this|the) )?${KIND}(?: <self>|,.*,)? (?:is|has been|was|are|made optional and|deprecated)(?:[\w ]{0,25} )?(?<=deprecated|(?=deprecated)))`,
  "i",
);
const ABOUT_ANOTHER = /^(?:the use of (?!<self>)|the enumerators? |representation type )/i;

/**
 * The note that deprecates the thing called `name`, if its text has one. The pages also say of other things that they
 * are deprecated, so a sentence counts only where the thing itself is its subject.
 */
export function deprecationIn(name: string, markdown: string): string | undefined {
  const lines = markdown
    .split("\n")
    .filter((line) => /deprecat/i.test(line) && !/^\s*\||no longer deprecated/i.test(line));
  const notes = lines.flatMap((line) => {
    const [prefix = "", label] = NOTE.exec(line) ?? [];
    const note = line.slice(prefix.length).trim();
    const plain = note
      .replace(/(?<!\w)_(\w+)_(?!\w)/g, "$1")
      .replace(/\w+/g, (word) => (word === name ? "<self>" : word));
    const applies =
      label === "DEPRECATION" ? !ABOUT_ANOTHER.test(plain) : label !== "HISTORY" && ABOUT_ITSELF.test(plain);
    return applies ? [note] : [];
  });
  return notes.at(-1);
}
