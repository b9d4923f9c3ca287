// The analysis worker: decodes and analyses one recording, then is terminated.
import offlineUrl from "@wasm/offline.wasm?url";
import { toSixteenBits } from "../audio/pcm";
import { fetchModule } from "../core/fetch_module";
import { BadRecording, OfflineCore } from "../core/offline_core";
import { BlobBytes } from "./blob_bytes";
import type { FromWorker, ToWorker } from "./worker_protocol";

const loading = fetchModule(offlineUrl).then(
  (module) => new OfflineCore(module),
  () => Promise.reject(new BadRecording("the analyser could not be downloaded; check your connection")),
);
let analysisOnly = false;
let heardSound = false;
let isolating = false;
/** The share of the work that comes before the analysis. */
let isolationShare = 0;

function post(message: FromWorker, ...transfer: Transferable[]): void {
  postMessage(message, { transfer });
}

function postAudio(core: OfflineCore): void {
  heardSound = true;
  if (analysisOnly) return;
  const { sampleRate } = core;
  const samples = toSixteenBits(core.samples);
  const packet = core.copyPacket();
  post({ type: "audio", sampleRate, samples, packet }, samples.buffer, packet.buffer);
  post({ type: "progress", fraction: isolationShare + (1 - isolationShare) * core.progress });
}

function finish(core: OfflineCore): void {
  if (!heardSound) throw new BadRecording("it holds no sound");
  const { cutOff } = core.finish(!analysisOnly);
  const packet = core.copyPacket();
  post({ type: "analysed", packet, cutOff }, packet.buffer);
}

async function readAll(core: OfflineCore, file?: BlobBytes): Promise<void> {
  while (core.read()) {
    postAudio(core);
    await file?.readAhead();
  }
  finish(core);
}

function handle(core: OfflineCore, message: ToWorker): unknown {
  switch (message.type) {
    case "options":
      return core.setOptions(message.options);
    case "calibrate":
      return post(core.calibrate(message.takes));
    case "file": {
      const file = new BlobBytes(message.file);
      return core.openFile(file) === "opened" ? readAll(core, file) : post({ type: "needsPlatformDecoder" });
    }
    case "demo":
      core.openDemo();
      return readAll(core);
    case "stream":
      analysisOnly = message.analysisOnly;
      core.openStream(message.sampleRate, message.length);
      return post({ type: "needsBlock" });
    case "mixture":
      isolating = true;
      isolationShare = message.band ? 0 : 0.9;
      core.openMixture(message.sampleRate, message.length, message.band);
      return post({ type: "needsBlock" });
    case "block":
      // Asking first lets the page prepare the next block meanwhile.
      post({ type: "needsBlock" });
      if (isolating) return core.appendMixture(message.channels[0] ?? new Float32Array());
      core.process(message.channels);
      return postAudio(core);
    case "end":
      if (!isolating) return finish(core);
      core.isolate((fraction) => post({ type: "progress", fraction: isolationShare * fraction }));
      return readAll(core);
  }
}

addEventListener("message", async ({ data }: MessageEvent<ToWorker>) => {
  try {
    await handle(await loading, data);
  } catch (error) {
    if (!(error instanceof BadRecording)) console.error(error);
    const reason = error instanceof BadRecording ? error.message : "the analysis stopped, perhaps for lack of memory";
    post({ type: "failed", reason });
  }
});
