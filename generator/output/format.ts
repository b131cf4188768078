import * as babel from "prettier/plugins/babel";
import estree from "prettier/plugins/estree";
import { format } from "prettier/standalone";

// Without a file name Prettier allows for TSX, and writes `<T>() =>` as `<T,>() =>`.
const OPTIONS = { filepath: "file.ts", parser: "babel-ts", printWidth: 120, endOfLine: "lf" } as const;

/** The standalone Prettier cannot see anyone's configuration, so the same text always gives the same bytes. */
export function formatTypeScript(text: string): Promise<string> {
  return format(text, { ...OPTIONS, plugins: [babel, estree] });
}
