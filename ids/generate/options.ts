import type { GenerateOptions } from "../../generator/options.js";

export interface IdsOptions extends Pick<GenerateOptions, "out" | "runtime" | "importExtension" | "format"> {
  /** The release for which IDS files are compiled. Default: the one release that is generated with them, or else is in `out`. */
  readonly schema?: string | undefined;
  /** How an IDS file's module imports that release. Default: the binding beside it, or else `ifc-bindgen/<release>`. */
  readonly bindings?: string | undefined;
}
