import { reasonOf } from "../../express/errors.js";
import { checksumOf, MAX_OFFICIAL_BYTES, normalisedText } from "./checksum.js";
import { proxyClient, type ProxyClient } from "./proxy.js";

export type Download = { readonly bytes: Uint8Array } | { readonly failure: string };

/** Gives the bytes only if they have the checksum. `timeout`, in milliseconds, covers the whole transfer. */
export async function download(address: string, sha256: string, timeout: number): Promise<Download> {
  const signal = AbortSignal.timeout(timeout);
  let proxy: ProxyClient | undefined;
  try {
    proxy = await proxyClient();
    const response = await (proxy ?? globalThis).fetch(address, { signal });
    if (!response.ok || response.body === null) {
      await response.body?.cancel();
      return { failure: `HTTP status ${response.status}` };
    }
    const bytes = await readUpTo(MAX_OFFICIAL_BYTES, response.body);
    if (bytes === undefined) return { failure: `larger than ${MAX_OFFICIAL_BYTES / 2 ** 20} MiB` };
    const actual = checksumOf(normalisedText(bytes));
    return actual === sha256 ? { bytes } : { failure: `another file, with the checksum ${actual}` };
  } catch (error) {
    const reason = signal.aborted ? `timed out after ${timeout / 1000} s` : reasonOf(error);
    return { failure: proxy === undefined ? reason : `${reason} (a proxy is set in the environment)` };
  } finally {
    await proxy?.close();
  }
}

async function readUpTo(limit: number, body: AsyncIterable<Uint8Array>): Promise<Uint8Array | undefined> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > limit) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
