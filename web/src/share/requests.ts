// Every request that sharing makes: without cookies or referrer, never from a cache, and of limited size.
import { ShareProblem } from "./problems";

export const isForeign = (address: URL) => address.origin !== location.origin;

export async function request(address: URL, options: RequestInit): Promise<Response> {
  // The user was not asked about our own origin, so it may not redirect to another.
  const mode = isForeign(address) ? "cors" : "same-origin";
  try {
    const policy = { mode, credentials: "omit", referrerPolicy: "no-referrer", cache: "no-store" } as const;
    return await fetch(address, { ...options, ...policy });
  } catch {
    options.signal?.throwIfAborted();
    const otherCause = isForeign(address) ? " If it is up, it may not allow other sites to use it (CORS)." : "";
    throw new ShareProblem(`${address.host} could not be reached. Check your connection.${otherCause}`);
  }
}

interface Download {
  mostBytes: number;
  /** The sentence for an address that holds nothing. */
  whenGone: string;
  signal?: AbortSignal;
  onProgress?: (bytes: number) => void;
}

export async function download(address: URL, { mostBytes, whenGone, signal, onProgress }: Download): Promise<Blob> {
  const response = await request(address, { signal });
  if ([404, 410].includes(response.status)) throw new ShareProblem(whenGone);
  if (response.status === 429) throw new ShareProblem(`${address.host} is busy. Try again in a minute.`);
  if (!response.ok || !response.body) {
    throw new ShareProblem(`${address.host} did not hand over the take (HTTP ${response.status}).`);
  }

  const reader = response.body.getReader();
  const stated = Number(response.headers.get("Content-Length"));
  const chunks: BlobPart[] = [];
  for (let bytes = 0; ; ) {
    if (bytes > mostBytes || stated > mostBytes) {
      await reader.cancel();
      throw new ShareProblem(`The file is over ${mostBytes >> 20} MB, the most that this kind of link may fetch.`);
    }
    const { value } = await reader.read().catch(() => {
      signal?.throwIfAborted();
      throw new ShareProblem(`The connection to ${address.host} broke off. Try again.`);
    });
    if (!value) return new Blob(chunks, { type: response.headers.get("Content-Type") ?? "" });
    chunks.push(value);
    bytes += value.length;
    onProgress?.(bytes);
  }
}
