/** The modules of a release that users import, and what follows the release's name in their specifiers. */
const PUBLIC_MODULES = { index: "", rules: "/rules", psets: "/psets", elements: "/elements" };

/**
 * The `exports` of package.json, with those of these releases in place of any release's. They are spelled out rather than
 * matched by a pattern, so that tools can list the package's entry points.
 */
export function withReleaseExports(exports, releases) {
  const others = Object.entries(exports).filter(([, target]) => !target.default?.startsWith("./dist/generated/"));
  const ofReleases = releases.flatMap((release) =>
    Object.entries(PUBLIC_MODULES).map(([module, suffix]) => {
      const built = `./dist/generated/${release}/${module}`;
      return [`./${release}${suffix}`, { types: `${built}.d.ts`, default: `${built}.js` }];
    }),
  );
  return Object.fromEntries([...others, ...ofReleases]);
}
