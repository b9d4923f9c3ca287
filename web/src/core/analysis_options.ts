// Hands AnalysisOptions to live.wasm or offline.wasm (src/wasm/analysis_options.cpp).
import type { AnalysisOptions } from "../bridge";
import type { CoreExports } from "./instantiate";

export interface TakesOptions extends CoreExports {
  optionsInbox(bytes: number): number;
}

/** Not for the AudioWorklet, which has no TextEncoder. */
export function encodeOptions(options: AnalysisOptions): Uint8Array {
  return new TextEncoder().encode(JSON.stringify(options));
}

/** They apply to every analysis that starts afterwards. */
export function setOptions(core: TakesOptions, encoded: Uint8Array): void {
  const address = core.optionsInbox(encoded.length);
  new Uint8Array(core.memory.buffer).set(encoded, address);
}
