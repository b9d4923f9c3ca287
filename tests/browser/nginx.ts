// The real nginx, started on loopback by deploy/serve.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdtempSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { test as base } from "./fixtures";

export const password = "до-ре-ми $fa:sol";

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

export class Nginx {
  url = "";
  readonly data = mkdtempSync(join(tmpdir(), "cantoscope-store-"));
  stop = async () => {};

  /** Rejects with the script's words if it does not start. An empty password means the one it has kept. */
  async start(storePassword: string): Promise<void> {
    // Under root, nginx handles requests as another user.
    chmodSync(this.data, 0o755);
    const listen = `127.0.0.1:${await freePort()}`;
    const script = fileURLToPath(new URL("../../deploy/serve", import.meta.url));
    const env = { ...process.env, CANTOSCOPE_STORE_PASSWORD: storePassword };
    const child = spawn(script, ["--listen", listen, "--data", this.data], { env });
    const closed = once(child, "close");
    let complaints = "";
    child.stderr.on("data", (text) => (complaints += text));
    this.url = `http://${listen}/`;
    this.stop = async () => {
      child.kill();
      await closed;
    };
    await Promise.race([once(child.stdout, "data"), closed.then(() => Promise.reject(new Error(complaints)))]);
  }
}

export const test = base.extend<{ nginx: Nginx }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
  nginx: async ({}, use) => {
    const nginx = new Nginx();
    await use(nginx);
    await nginx.stop();
    rmSync(nginx.data, { recursive: true });
  },
});
