// Where a file says that its sound starts and ends.
import { type Input, type InputAudioTrack, MatroskaInputFormat } from "mediabunny";

/** Seconds on the file's own clock. */
export interface TrackTimes {
  start: number;
  end: number;
}

/** Seconds by which a whole file may fall short of its stated length. */
const slack = 0.25;

export async function timesOf(track: InputAudioTrack): Promise<TrackTimes> {
  const first = await track.getFirstTimestamp();
  // A browser's recording states no length, so its packets are counted.
  const end = (await track.getDurationFromMetadata()) || (await track.computeDuration());
  // An edit list puts the encoder's delay, and what was trimmed away, before zero.
  return { start: Math.max(first, 0), end };
}

export async function endsEarly(input: Input, { end }: TrackTimes, reached: number): Promise<boolean> {
  if (reached >= end - slack) return false;
  // Matroska states one length for all tracks, and the picture may outlast the sound.
  return !((await input.getFormat()) instanceof MatroskaInputFormat) || (await input.computeDuration()) < end - slack;
}
