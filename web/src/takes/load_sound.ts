// Brings one take's sound and analysis to the app, as packets, from wherever they are.
import type { App } from "../app";
import { soundOf, type TakeDocument, takePackets } from "../archive/archive";
import { Pcm } from "../audio/pcm";
import type { AnalysisOptions } from "../bridge";
import { analyse, type Mixture } from "./analysis_job";

export type Loadable = File | "demo" | Mixture | TakeDocument;

/** An analysis as the packet that brought it, or as a take file holds it. */
export type HeldAnalysis = { packet: Uint8Array } | { stored: Uint8Array };

/** Each step of the progress bar costs a frame, which a slow device takes from the analysis. */
const progressMilliseconds = 300;
/** The analysis of about ten minutes. */
const longTakeBytes = 5e6;

export function isDocument(source: Loadable): source is TakeDocument {
  return source !== "demo" && "audio" in source;
}

/** Rejects as `analyse` does. */
export async function loadSound(
  app: App,
  source: Loadable,
  options: AnalysisOptions,
  signal: AbortSignal,
): Promise<{ pcm: Pcm | null; analysis: HeldAnalysis; cutOff: boolean }> {
  let shownAt = 0;
  const onProgress = (fraction: number) => {
    if (performance.now() - shownAt < progressMilliseconds) return;
    shownAt = performance.now();
    app.send({ type: "loadProgress", fraction });
  };
  if (isDocument(source) && source.analysis) {
    await takePackets(source, (packet) => signal.aborted || app.sendPacketUnseen(packet), { signal, onProgress });
    signal.throwIfAborted?.();
    return { pcm: soundOf(source), analysis: { stored: source.analysis }, cutOff: false };
  }

  const held = isDocument(source) ? soundOf(source) : null;
  let pcm = held;
  const { packet, cutOff } = await analyse(
    held ? { unseen: held } : (source as Exclude<Loadable, TakeDocument>),
    options,
    signal,
    (block) => {
      pcm ??= new Pcm(block.sampleRate);
      if (!held) pcm.append(block.samples);
      app.sendPacketUnseen(block.packet);
    },
    onProgress,
  );
  // The worker has just been ended. Its memory should be given back before the app takes as much again.
  if (packet.length > longTakeBytes) await new Promise((resolve) => setTimeout(resolve, 100));
  signal.throwIfAborted?.();
  app.sendPacket(packet);
  return { pcm, analysis: { packet }, cutOff };
}
