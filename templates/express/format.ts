const WIDEST = 1000;
const MAX_DECIMALS = 100;

/** The built-in FORMAT (ISO 10303-11, 15.9): a symbolic format such as `+7.2F`, a picture such as `##.#`, or none. */
export function format(value: number | undefined, pattern: string | undefined): string | undefined {
  if (value === undefined || pattern === undefined || !Number.isFinite(value)) return undefined;
  const symbolic = /^([+-]?)(\d+)(?:\.(\d+))?([IFE])$/.exec(pattern || (Number.isInteger(value) ? "7I" : "10E"));
  if (symbolic === null) return pattern.includes("#") ? inPicture(value, pattern) : undefined;
  const [, plus, width = "", places, type] = symbolic;
  const decimals = type === "I" ? 0 : Number(places ?? (type === "F" ? 2 : Math.max(1, Number(width) - 7)));
  if (Number(width) > WIDEST || decimals > MAX_DECIMALS) return undefined;
  const size = Math.abs(value);
  const digits =
    type === "E"
      ? size
          .toExponential(decimals)
          .replace(/e([+-])(\d)$/, "e$10$2")
          .toUpperCase()
      : size.toFixed(decimals);
  const sign = value < 0 ? "-" : plus === "+" ? "+" : "";
  if (!width.startsWith("0")) return (sign + digits).padStart(Number(width));
  return (sign || " ") + digits.padStart(Number(width) - 1, "0");
}

function inPicture(value: number, picture: string): string | undefined {
  // With both marks the later one is the decimal mark; a comma alone groups thousands.
  const mark = picture.includes(".") ? Math.max(picture.lastIndexOf("."), picture.lastIndexOf(",")) : picture.length;
  const decimals = picture.slice(mark).split("#").length - 1;
  if (decimals > MAX_DECIMALS) return undefined;
  const digits = Array.from(Math.abs(value).toFixed(decimals).replace(".", ""));
  const first = picture.indexOf("#");
  const negative = value < 0;
  const placed = Array.from(picture, (_, index) => picture.length - 1 - index).map((index) => {
    const sign = picture.charAt(index);
    if (sign === "#") return index === first && digits.length > 1 ? digits.splice(0).join("") : (digits.pop() ?? " ");
    if (sign === "," || sign === ".") return index === mark || digits.length > 0 ? sign : " ";
    if (sign === "+") return negative ? "-" : "+";
    return "-()".includes(sign) && !negative ? " " : sign;
  });
  const text = placed.reverse().join("");
  return negative && !/[-+(]/.test(picture) ? text.replace(/ ?(?=\S)/, "-") : text;
}
