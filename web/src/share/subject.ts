// What is being shared: a take, or a part of it.
import { type Span, sampleCount, type TakeDocument } from "../archive/take_document";

export interface Subject {
  take: TakeDocument;
  selection: Span | null;
  /** Aborted when the dialog closes or another part is chosen. */
  signal: AbortSignal;
}

export function secondsOf({ take, selection }: Omit<Subject, "signal">): number {
  return selection ? selection[1] - selection[0] : sampleCount(take) / take.sampleRate;
}

/** As in "1:07.5". Rounds down, as the app's clock does. */
export function clock(seconds: number): string {
  const tenths = Math.floor(seconds * 10);
  return `${Math.floor(tenths / 600)}:${((tenths % 600) / 10).toFixed(1).padStart(4, "0")}`;
}
