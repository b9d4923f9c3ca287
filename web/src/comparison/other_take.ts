// The second take of a comparison. Its sound stays here; the app gets only its analysis.
import { ArchiveError, analysisPacket, decodeTakeFile, kindOfFile } from "../archive/archive";
import { Pcm } from "../audio/pcm";
import { defaultAnalysisOptions } from "../bridge";
import type { Desk } from "../library/desk";
import { detailsOfFile, titleOf } from "../library/details";
import { ShownTake } from "../library/shown_take";
import { analyse, type Source } from "../takes/analysis_job";
import type { AudioBlock } from "../takes/worker_protocol";

interface Analysed {
  take: ShownTake;
  packet: Uint8Array;
}

/** Only the pitch is drawn, so the register model does not matter. */
async function contourOf(source: Source, accompanied: boolean, signal: AbortSignal, onAudio?: (_: AudioBlock) => void) {
  const analysed = await analyse(source, { ...defaultAnalysisOptions, accompanied }, signal, onAudio).catch((error) => {
    throw new ArchiveError("failed", (error as Error).message);
  });
  return analysed.packet;
}

async function analyseTake(take: ShownTake, signal: AbortSignal, analysis = take.senderAnalysis): Promise<Analysed> {
  return {
    take,
    packet: await (analysis ? analysisPacket(analysis) : contourOf(take.pcm, take.details.accompanied, signal)),
  };
}

async function analyseFile({ store, takes }: Desk, file: File, signal: AbortSignal): Promise<Analysed> {
  const kind = await kindOfFile(file);
  if (kind === "backup") throw new ArchiveError("notOurs", "it is a backup or another ZIP file, not a take");
  if (kind) return analyseTake(ShownTake.of(store, await decodeTakeFile(file, { signal }), null), signal);
  let pcm: Pcm | undefined;
  const packet = await contourOf(file, takes.accompanied, signal, ({ sampleRate, samples }) => {
    pcm ??= new Pcm(sampleRate);
    pcm.append(samples);
  });
  if (!pcm) throw new ArchiveError("failed", "it holds no sound");
  return { take: new ShownTake(store, pcm, detailsOfFile(file, takes.accompanied), null), packet };
}

/** The methods that bring a take never reject: the user is told of a failure. */
export class OtherTake {
  take: ShownTake | null = null;
  private work = new AbortController();

  constructor(private readonly desk: Desk) {}

  fromFile(file: File): Promise<void> {
    return this.lay((signal) => analyseFile(this.desk, file, signal));
  }

  from(find: () => Promise<ShownTake | null>): Promise<void> {
    return this.lay(async (signal) => {
      const take = await find();
      if (!take) throw new ArchiveError("failed", "it is no longer in the library");
      return analyseTake(take, signal);
    });
  }

  /** Puts the other take on screen, and lays the one that was there over it. */
  swap(): Promise<void> {
    const { desk, take } = this;
    const { shown } = desk;
    return desk.attempt("The takes could not be swapped", async () => {
      if (!take || !shown) return;
      const analysis = await desk.takes.analysisOf(shown.pcm);
      await take.sync();
      if (this.take !== take || desk.takes.recording) return;
      if (!(await desk.open(take.document, take.saved ? take.id : null))) return;
      await this.lay((signal) => analyseTake(shown, signal, analysis), true);
    });
  }

  /** Also ends the wait for one that is on its way. */
  drop(): void {
    this.work.abort();
    this.take = null;
  }

  private lay(read: (signal: AbortSignal) => Promise<Analysed>, swapped = false): Promise<void> {
    const { desk } = this;
    const { shown } = desk;
    this.work.abort();
    this.work = new AbortController();
    const { signal } = this.work;
    const work = async () => {
      const other = await read(signal).catch((error) => (signal.aborted ? null : Promise.reject(error)));
      if (!other || signal.aborted || desk.shown !== shown) return;
      this.take = other.take;
      const { annotations = {}, annotationShift = 0 } = other.take.details;
      desk.app.sendPacket(other.packet, "comparison");
      desk.app.send({ type: "otherTake", title: titleOf(other.take.details), annotations, annotationShift, swapped });
    };
    return desk.notices.during("Reading the other take…", () => desk.attempt("That take could not be compared", work));
  }
}
