// The first sound track of an MP4, QuickTime, Matroska or WebM file, in blocks at its own rate. Mediabunny reads the
// file in slices, and keeps WebCodecs' decoder only a few packets ahead of what is taken.
import { type AudioSample, AudioSampleSink, BlobSource, Input, MATROSKA, MP4, QTFF, WEBM } from "mediabunny";
import { BeyondLimits, type Block, blockSeconds, refuseIfTooLong, type SoundStream } from "./sound_stream";
import { endsEarly, type TrackTimes, timesOf } from "./track_times";

/** As in src/take/audio_decoder.cpp. */
function refuseOddShape({ sampleRate, numberOfChannels }: AudioSample): void {
  if (sampleRate < 8000 || sampleRate > 192000) {
    throw new BeyondLimits(`its sample rate is ${sampleRate} Hz; convert it to between 8 and 192 kHz`);
  }
  if (numberOfChannels > 32) {
    throw new BeyondLimits(`it has ${numberOfChannels} channels; convert it to between 1 and 32`);
  }
}

export class TrackReader implements SoundStream {
  readonly sampleRate: number;
  readonly length: number;
  cutOff = false;
  private readonly channels: number;
  private readonly plane: Float32Array;
  /** Frames of `piece` that are done with. More than it has while the encoder's delay is passed over. */
  private used: number;
  private delivered = 0;

  private constructor(
    private readonly input: Input,
    private readonly times: TrackTimes,
    private readonly pieces: AsyncGenerator<AudioSample, void>,
    private piece: AudioSample | null,
    { sampleRate, numberOfChannels, timestamp }: AudioSample,
  ) {
    this.sampleRate = sampleRate;
    this.length = Math.round((times.end - times.start) * sampleRate);
    this.channels = Math.min(numberOfChannels, 2);
    this.plane = new Float32Array(blockSeconds * sampleRate);
    this.used = Math.max(Math.round((times.start - timestamp) * sampleRate), 0);
  }

  /** Null, or a rejection other than BeyondLimits, if no sound can be had this way. */
  static async open(file: Blob): Promise<TrackReader | null> {
    const input = new Input({ source: new BlobSource(file), formats: [MP4, QTFF, WEBM, MATROSKA] });
    const [track] = await input.getAudioTracks();
    if (!track) return null;
    const times = await timesOf(track);
    refuseIfTooLong(times.end - times.start);
    if (!(await track.canDecode())) return null;
    const pieces = new AudioSampleSink(track).samples(times.start);
    const { value: first } = await pieces.next();
    if (!first) return null;
    refuseOddShape(first);
    return new TrackReader(input, times, pieces, first, first);
  }

  /** Pieces are joined whatever their timestamps say, as on the command line. */
  async next(): Promise<Block | null> {
    const room = this.plane.length;
    const block = Array.from({ length: this.channels }, () => new Float32Array(room));
    let filled = 0;
    while (this.piece && filled < room) {
      const count = Math.min(this.piece.numberOfFrames - this.used, room - filled);
      if (count > 0) {
        this.addTo(block, filled, this.piece, count);
        this.used += count;
        filled += count;
      } else {
        await this.moveOn(this.piece);
      }
    }
    this.delivered += filled;
    refuseIfTooLong(this.delivered / this.sampleRate);
    return filled > 0 ? block.map((samples) => samples.subarray(0, filled)) : null;
  }

  /** Beyond stereo, the channels count as left and right in turn. */
  private addTo(block: Block, at: number, piece: AudioSample, frameCount: number): void {
    const { plane } = this;
    const pairs = Math.ceil(piece.numberOfChannels / block.length);
    for (let planeIndex = 0; planeIndex < piece.numberOfChannels; planeIndex++) {
      piece.copyTo(plane, { planeIndex, format: "f32-planar", frameOffset: this.used, frameCount });
      const side = block[planeIndex % block.length];
      for (let i = 0; side && i < frameCount; i++) {
        const sample = plane[i] ?? 0;
        if (Number.isFinite(sample)) side[at + i] = (side[at + i] ?? 0) + sample / pairs;
      }
    }
  }

  /** Damage, or a change of rate, ends the sound as a cut does. */
  private async moveOn(last: AudioSample): Promise<void> {
    const reached = last.timestamp + last.duration;
    this.used -= last.numberOfFrames;
    last.close();
    this.piece = null;
    try {
      const { value } = await this.pieces.next();
      if (!value) this.cutOff = await endsEarly(this.input, this.times, reached);
      else if (value.sampleRate === this.sampleRate) this.piece = value;
      else this.cutOff = true;
    } catch {
      this.cutOff = true;
    }
  }
}
