import type { Response } from "undici";
import { environmentVariable } from "./cache.js";

export interface ProxyClient {
  fetch(address: string, options: { signal: AbortSignal }): Promise<Response>;
  close(): Promise<void>;
}

/** What sends a request through the proxies of the environment, if it has any. Node 20's `fetch` ignores them. */
export async function proxyClient(): Promise<ProxyClient | undefined> {
  const httpProxy = proxyIn("HTTP_PROXY");
  const httpsProxy = proxyIn("HTTPS_PROXY") ?? httpProxy;
  if (httpsProxy === undefined) return undefined;
  const { EnvHttpProxyAgent, fetch } = await import("undici");
  const dispatcher = new EnvHttpProxyAgent({
    httpProxy: httpProxy ?? "",
    httpsProxy,
    noProxy: setting("NO_PROXY") ?? "",
  });
  return { fetch: (address, { signal }) => fetch(address, { signal, dispatcher }), close: () => dispatcher.destroy() };
}

function proxyIn(variable: string): string | undefined {
  const value = setting(variable);
  if (value === undefined) return undefined;
  const address = value.includes("://") ? value : `http://${value}`;
  if (/^https?:/i.test(address) && URL.canParse(address)) return address;
  // The value may hold a password, so it is not shown.
  throw new Error(`${variable} is not the address of an HTTP proxy, such as http://proxy.example:8080`);
}

/** The lower-case name wins, as in curl. */
function setting(variable: string): string | undefined {
  return environmentVariable(variable.toLowerCase()) ?? environmentVariable(variable);
}
