/** The `typesVersions` of package.json, by which `moduleResolution: node10`, which ignores `exports`, finds their types. */
export function typesVersionsOf(exports) {
  const subpaths = Object.entries(exports).filter(([path, target]) => path !== "." && target.types !== undefined);
  return { "*": Object.fromEntries(subpaths.map(([path, { types }]) => [path.slice("./".length), [types]])) };
}
