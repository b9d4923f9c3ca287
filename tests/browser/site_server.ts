// A plain static host for build/site/, under a sub-path.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { built } from "../support/cli";

const subPath = "/studio/singing/";
/** The page brings its own policy. Workers take theirs from this header. */
const workerPolicy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
const types: Record<string, string> = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
};

export interface Site {
  url: string;
  /** Files served besides or instead of the built ones, by their path in the site. Other sites may read them. */
  files: Map<string, string | Uint8Array>;
  /** The path of each request so far. */
  requests: string[];
  close(): void;
}

export async function serveSite(): Promise<Site> {
  const files: Site["files"] = new Map();
  const requests: string[] = [];
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url ?? "", "http://localhost");
    requests.push(pathname);
    const file = pathname.slice(subPath.length) || "index.html";
    const read = () => files.get(file) ?? readFile(built(`site/${file}`)).catch(() => null);
    const body = pathname.startsWith(subPath) ? await read() : null;
    response.setHeader("Content-Type", types[extname(file)] ?? "application/octet-stream");
    if (extname(file) === ".js") response.setHeader("Content-Security-Policy", workerPolicy);
    if (files.has(file)) response.setHeader("Access-Control-Allow-Origin", "*");
    response.writeHead(body ? 200 : 404).end(body);
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  const { port } = server.address() as AddressInfo;
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${port}${subPath}`, files, requests, close };
}
