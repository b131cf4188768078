import { Project, ts } from "ts-morph";
import type { ProjectConfig } from "./projects.js";
import { readSourceText } from "./source-text.js";

/** Where ts-morph keeps lib.*.d.ts, in memory. */
const LIBRARY = "/node_modules/typescript/lib";

export interface Import {
  readonly file: ts.SourceFile;
  readonly specifier: ts.StringLiteralLike;
  readonly resolved: string | undefined;
}

/** How a program departs from what is on disk. */
export interface Overlay {
  readonly texts: ReadonlyMap<string, string>;
  /** The file that an import is to give instead. */
  readonly redirect: (found: Import) => string | undefined;
}

export interface Compilation {
  readonly program: ts.Program;
  readonly imports: readonly Import[];
}

/**
 * Builds the programs of one project. They share the syntax trees of unchanged files, so one node can be put to two
 * type checkers. ts-morph's own `Project` allows neither that, nor `import` and `require` to resolve differently.
 */
export class Compiler {
  readonly #config: ProjectConfig;
  readonly #options: ts.CompilerOptions;
  readonly #library = new Project().getModuleResolutionHost();
  readonly #trees = new Map<string, ts.SourceFile | undefined>();
  readonly #resolutions: ts.ModuleResolutionCache;

  constructor(config: ProjectConfig) {
    this.#config = config;
    // Only errors that the new schema brings are reported, so files that the project leaves unchecked can be checked.
    const checkJs = config.options.allowJs === true || config.options.checkJs === true;
    this.#options = { ...config.options, noEmit: true, noCheck: false, skipLibCheck: false, checkJs };
    this.#resolutions = ts.createModuleResolutionCache(config.folder, (name) => name, this.#options);
  }

  compile(overlay?: Overlay): Compilation {
    const imports: Import[] = [];
    const host: ts.CompilerHost = {
      ...ts.createCompilerHost(this.#options),
      getDefaultLibLocation: () => LIBRARY,
      getDefaultLibFileName: (options) => `${LIBRARY}/${ts.getDefaultLibFileName(options)}`,
      getSourceFile: (path, format) => this.#treeOf(path, format, overlay?.texts.get(path)),
      resolveModuleNameLiterals: (specifiers, _path, _reference, _options, file) =>
        specifiers.map((specifier) => {
          const resolution = this.resolve(specifier.text, { file, specifier });
          const found = { file, specifier, resolved: resolution.resolvedModule?.resolvedFileName };
          imports.push(found);
          const path = overlay?.redirect(found);
          if (path === undefined) return resolution;
          const extension = path.endsWith(".d.ts") ? ts.Extension.Dts : ts.Extension.Ts;
          const resolvedUsingTsExtension = resolution.resolvedModule?.resolvedUsingTsExtension ?? false;
          return { resolvedModule: { resolvedFileName: path, extension, resolvedUsingTsExtension } };
        }),
    };
    return { program: ts.createProgram(this.#config.rootNames, this.#options, host), imports };
  }

  /** What a text would resolve to in the place of a specifier. */
  resolve(text: string, { file, specifier }: Omit<Import, "resolved">): ts.ResolvedModuleWithFailedLookupLocations {
    const mode = ts.getModeForUsageLocation(file, specifier, this.#options);
    return ts.resolveModuleName(text, file.fileName, this.#options, ts.sys, this.#resolutions, undefined, mode);
  }

  #treeOf(
    path: string,
    format: ts.ScriptTarget | ts.CreateSourceFileOptions,
    overlaid?: string,
  ): ts.SourceFile | undefined {
    const key = overlaid === undefined ? path : `${path}\0${overlaid}`;
    if (!this.#trees.has(key)) {
      const isLibrary = path.startsWith(`${LIBRARY}/`) && this.#library.fileExists(path);
      const text = overlaid ?? (isLibrary ? this.#library.readFile(path) : readSourceText(path));
      this.#trees.set(key, text === undefined ? undefined : ts.createSourceFile(path, text, format));
    }
    return this.#trees.get(key);
  }
}
