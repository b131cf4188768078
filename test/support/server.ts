import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { afterEach } from "@jest/globals";

export interface TestServer {
  readonly url: (path: string) => string;
  /** The paths asked for so far. */
  readonly requests: string[];
}

const closers: (() => void)[] = [];

afterEach(() => {
  for (const close of closers.splice(0)) close();
});

/** A loopback server for the current test. A path without a route is a 404. */
export async function serve(routes: Record<string, (response: ServerResponse) => void>): Promise<TestServer> {
  const requests: string[] = [];
  const server = createServer(({ url = "" }, response) => {
    requests.push(url);
    const route = routes[url];
    if (route === undefined) response.writeHead(404).end();
    else route(response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  closers.push(() => {
    server.close().closeAllConnections();
  });
  const { port } = server.address() as AddressInfo;
  return { url: (path) => `http://127.0.0.1:${port}${path}`, requests };
}
