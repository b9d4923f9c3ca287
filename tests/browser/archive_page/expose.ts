// Lets tests/browser/archive.spec.ts call the archive code without the app around it.
import * as archive from "../../../web/src/archive/archive";

const helpers = {
  file: async (name: string) => (await fetch(name)).blob(),
  base64: async (blob: Blob) => archive.linkText(new Uint8Array(await blob.arrayBuffer())),
  /** "problem: reason", or "opened". */
  outcome: (work: Promise<unknown>) =>
    work.then(
      () => "opened",
      (error) => `${error.problem}: ${error.message}`,
    ),
};

declare global {
  var inPage: typeof archive & typeof helpers;
}
globalThis.inPage = { ...archive, ...helpers };
