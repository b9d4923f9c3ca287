// Sound on its way to the analysis worker, block by block.

/** One channel, or two of the same length. */
export type Block = Float32Array<ArrayBuffer>[];

export interface SoundStream {
  sampleRate: number;
  /** Samples. For a file that is still being decoded, what it promises. */
  length: number;
  /** Null after the last. Wait for each before asking for the next. */
  next(): Promise<Block | null>;
  /** Known after the last block. */
  cutOff: boolean;
}

export const blockSeconds = 4;
/** Seconds, as in src/take/limits.h. */
const longestTake = 2 * 3600 + 60;

export const notStarted = "the analyser could not be started; check your connection";

/** A file that no other decoder should be tried on. */
export class BeyondLimits extends Error {}

export function refuseIfTooLong(seconds: number): void {
  if (Number.isFinite(seconds) && seconds > longestTake) {
    throw new BeyondLimits("it is longer than two hours; cut it into shorter parts");
  }
}

/** For sound that the page holds whole. */
export function heldStream(
  { sampleRate, length, channels }: { sampleRate: number; length: number; channels: number },
  read: (channel: number, first: number, out: Float32Array<ArrayBuffer>) => void,
): SoundStream {
  let done = 0;
  const next = async () => {
    const count = Math.min(blockSeconds * sampleRate, length - done);
    if (count <= 0) return null;
    const block = Array.from({ length: channels }, () => new Float32Array(count));
    for (const [channel, samples] of block.entries()) read(channel, done, samples);
    done += count;
    return block;
  };
  return { sampleRate, length, next, cutOff: false };
}
