import * as babel from "prettier/plugins/babel";
import estree from "prettier/plugins/estree";
import { format } from "prettier/standalone";

/** The standalone Prettier cannot see anyone's configuration, so the same text always gives the same bytes. */
export function formatTypeScript(text: string): Promise<string> {
  return format(text, { parser: "babel-ts", plugins: [babel, estree], printWidth: 120, endOfLine: "lf" });
}
