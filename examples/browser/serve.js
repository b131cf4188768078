// Bundles the example and serves it on 127.0.0.1: node examples/browser/serve.js [port]
import { createServer } from "node:http";
import { basename, extname } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const POLICY = "default-src 'none'; script-src 'self'; worker-src 'self'; style-src 'self'";
const MEDIA_TYPES = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript" };

const { outputFiles } = await build({
  absWorkingDir: fileURLToPath(new URL(".", import.meta.url)),
  entryPoints: ["index.html", "style.css", "page.ts", "worker.ts"],
  loader: { ".html": "copy" },
  bundle: true,
  splitting: true,
  format: "esm",
  minify: true,
  outdir: "site",
  write: false,
});
const files = new Map(outputFiles.map(({ path, contents }) => [`/${basename(path)}`, contents]));

const server = createServer(({ url = "/" }, response) => {
  const path = url.replace(/\?.*/, "").replace(/^\/$/, "/index.html");
  if (!files.has(path)) return response.writeHead(404).end();
  // A worker takes its policy from its own response, not from the page.
  const headers = { "Content-Type": `${MEDIA_TYPES[extname(path)]}; charset=utf-8`, "Content-Security-Policy": POLICY };
  response.writeHead(200, headers).end(files.get(path));
});
server.on("error", ({ message }) => {
  console.error(`Cannot serve the example: ${message}`);
  process.exitCode = 2;
});
server.listen(Number(process.argv[2] ?? 0), "127.0.0.1", () => {
  console.log(`http://127.0.0.1:${server.address().port}/`);
});
