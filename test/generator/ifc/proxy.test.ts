import { createHash } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { afterEach, expect, test } from "@jest/globals";
import { download } from "../../../generator/ifc/download.js";
import { serve } from "../../support/server.js";

const TEXT = "SCHEMA toy;\nEND_SCHEMA;\n";
const SHA256 = createHash("sha256").update(TEXT).digest("hex");

const environment = { ...process.env };
const closers = [];
afterEach(() => {
  Object.assign(process.env, environment);
  for (const close of closers.splice(0)) close();
});

/** A proxy on loopback that tunnels only to loopback, or refuses with a status. */
async function startProxy(refusal?: string) {
  const tunnels = [];
  const proxy = createServer().on("connect", ({ url, headers }, client) => {
    tunnels.push({ to: url, authorization: headers["proxy-authorization"] });
    if (refusal !== undefined) return client.end(`HTTP/1.1 ${refusal}\r\n\r\n`);
    const target = connect(Number(url.split(":")[1]), "127.0.0.1", () => client.write("HTTP/1.1 200 OK\r\n\r\n"));
    for (const socket of [client, target]) closers.push(() => socket.on("error", () => undefined).destroy());
    client
      .on("error", () => undefined)
      .pipe(target)
      .on("error", () => undefined)
      .pipe(client);
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  closers.push(() => proxy.close());
  return { host: `127.0.0.1:${proxy.address().port}`, tunnels };
}

async function toyAddress() {
  return new URL((await serve({ "/toy": (response) => response.end(TEXT) })).url("/toy"));
}

test.each([
  ["HTTPS_PROXY", "http://"],
  ["https_proxy", ""],
  ["HTTP_PROXY", "http://"],
])("an https address is asked of the proxy in %s, whose refusal is the reason", async (variable, scheme) => {
  const [proxy, { host }] = [await startProxy("403 Forbidden"), await toyAddress()];
  process.env[variable] = `${scheme}ann:secret@${proxy.host}`;
  const { failure } = await download(`https://${host}/toy`, SHA256, 30_000);
  expect(proxy.tunnels).toEqual([{ to: host, authorization: `Basic ${btoa("ann:secret")}` }]);
  expect(failure).toMatch(/403.*a proxy is set/);
  expect(failure).not.toContain("secret");
});

test("the file comes through the tunnel", async () => {
  const [proxy, { href, host }] = [await startProxy(), await toyAddress()];
  process.env.HTTP_PROXY = `http://${proxy.host}`;
  expect(String((await download(href, SHA256, 30_000)).bytes)).toBe(TEXT);
  expect(proxy.tunnels.map(({ to }) => to)).toEqual([host]);
});

test.each([
  ["a host in NO_PROXY", (proxy) => ({ HTTP_PROXY: proxy, NO_PROXY: "example.invalid, 127.0.0.1" })],
  ["an http address, with only HTTPS_PROXY set,", (proxy) => ({ HTTPS_PROXY: proxy })],
])("%s is reached directly", async (_name, variables) => {
  const [proxy, { href }] = [await startProxy("403 Forbidden"), await toyAddress()];
  Object.assign(process.env, variables(`http://${proxy.host}`));
  expect(String((await download(href, SHA256, 30_000)).bytes)).toBe(TEXT);
  expect(proxy.tunnels).toEqual([]);
});

test.each(["socks5://ann:secret@127.0.0.1:1", "http://ann:secret@"])("%s is refused by name", async (value) => {
  process.env.HTTPS_PROXY = value;
  expect(await download((await toyAddress()).href, SHA256, 30_000)).toEqual({
    failure: "HTTPS_PROXY is not the address of an HTTP proxy, such as http://proxy.example:8080",
  });
});
