// The live analysis as the app runs it: live.wasm quantum by quantum, and a column of the spectrogram for each frame.
import { readFileSync } from "node:fs";
import { encodeOptions } from "../../web/src/core/analysis_options";
import { type CoreExports, instantiate } from "../../web/src/core/instantiate";
import { LiveCore, openBatch, quantum } from "../../web/src/core/live_core";
import { built } from "../support/cli";
import { rate } from "./singing";

interface ColumnExports extends CoreExports {
  columnsInbox(bytes: number): number;
  columnsAdvance(bytes: number): number;
  columnsShownPitch(): number;
  columnsSureRegister(): number;
}

export type Build = "wasm" | "scalar";

export class LiveChain {
  columnCount = 0;
  readonly page: ColumnExports;
  private readonly worklet: LiveCore;
  private readonly buffer: ArrayBuffer;

  constructor(build: Build = "wasm", accompanied = false) {
    const options = encodeOptions({ accompanied, registerModel: "" });
    this.worklet = new LiveCore(readFileSync(built(`${build}/site/live.wasm`)), rate, rate / 2, options);
    this.page = instantiate<ColumnExports>(readFileSync(built(`${build}/tests/columns.wasm`)));
    this.buffer = new ArrayBuffer(this.worklet.batchBytes);
  }

  /** The audio thread's work for one quantum. Returns the packet, when it posts one. */
  hear(samples: Float32Array): Uint8Array | null {
    this.worklet.process(samples);
    return this.worklet.holdsFrame ? openBatch(this.worklet.drain(this.buffer)).packet : null;
  }

  show(packet: Uint8Array | null): void {
    if (!packet) return;
    const address = this.page.columnsInbox(packet.length);
    new Uint8Array(this.page.memory.buffer, address).set(packet);
    this.columnCount = this.page.columnsAdvance(packet.length);
  }
}

export function quantaOf(samples: Float32Array): Float32Array[] {
  return Array.from({ length: Math.floor(samples.length / quantum) }, (_, i) =>
    samples.subarray(i * quantum, (i + 1) * quantum),
  );
}
