// Lists the library's takes for the Progress page, and analyses those that the app has no digest of.
import type { App } from "../app";
import { ArchiveError, analysisPacket, sampleCount, soundOf, type TakeDocument } from "../archive/archive";
import { causeOf, type Desk } from "../library/desk";
import { analyse } from "../takes/analysis_job";
import { counts, dayOf, stampOf, studentOf, wellFormed } from "./counted_takes";
import { DigestCache } from "./digest_cache";
import type { ProgressCommand } from "./messages";

export class ProgressController {
  private readonly cache = new DigestCache();
  /** Aborted when the app stops watching. */
  private watch: AbortController | null = null;
  private listings = 0;
  private registerModel = "";
  /** Of the take that was analysed last. */
  private stamp = "";

  constructor(
    private readonly app: App,
    private readonly desk: Desk,
  ) {
    desk.store.onChange(() => this.list());
    desk.lesson.onChange = () => app.send({ type: "lessonChanged", student: studentOf(desk.lesson.student) });
  }

  /** Takes are read with the model now in use, as they are when opened. */
  useRegisterModel(model: string): void {
    if (model === this.registerModel) return;
    this.registerModel = model;
    void this.list();
  }

  /** Never rejects. */
  async run(command: ProgressCommand): Promise<void> {
    switch (command.type) {
      case "watchTakes":
        this.watch?.abort();
        this.watch = command.watching ? new AbortController() : null;
        return this.list();
      case "analyse":
        return this.analyse(command.id);
      case "keepDigest":
        return this.cache.keep({ id: command.id, stamp: this.stamp, digest: command.digest });
    }
  }

  private async list(): Promise<void> {
    const listing = ++this.listings;
    if (!this.watch) return;
    try {
      const { store } = this.desk;
      const stored = await store.list();
      // Only a received take is stored with an analysis.
      const received = new Set(await store.database.read((connection) => connection.getAllKeys("analyses")));
      await this.cache.load(new Set(stored.map(({ id }) => id)));
      if (listing !== this.listings) return;
      const counted = stored.filter((take) => counts(take, received.has(take.id)));
      const takes = counted.map((take) => ({
        id: take.id,
        student: studentOf(take.student),
        day: dayOf(take.recordedAt),
        digest: this.cache.get(take.id, stampOf(take, take.length, this.registerModel)),
      }));
      takes.sort((a, b) => a.student.localeCompare(b.student));
      this.app.send({ type: "takesListed", today: dayOf(Date.now()), takes });
    } catch (error) {
      if (listing === this.listings) this.app.send({ type: "takesNotListed", reason: causeOf(error) });
    }
  }

  private async analyse(id: string): Promise<void> {
    const { app, registerModel } = this;
    const signal = this.watch?.signal;
    if (!signal) return;
    try {
      const take = await this.desk.store.read(id);
      if (signal.aborted) return;
      if (!take) throw new ArchiveError("failed", "it is no longer in the library");
      const packet = await this.packetOf(take, registerModel, signal);
      if (signal.aborted) return;
      if (registerModel !== this.registerModel) return this.analyse(id);
      this.stamp = stampOf(take, sampleCount(take), registerModel);
      const texts = Object.entries(take.annotations ?? {}).map((entry) => entry.map(wellFormed));
      const annotationShift = take.annotationShift ?? 0;
      app.sendPacket(packet, "progress");
      app.send({ type: "digestReady", id, annotations: Object.fromEntries(texts), annotationShift });
    } catch (error) {
      if (!signal.aborted) app.send({ type: "digestFailed", id, reason: causeOf(error) });
    }
  }

  /** A shared take keeps its sender's readings, which were made before its sound was compressed. */
  private async packetOf(take: TakeDocument, registerModel: string, signal: AbortSignal): Promise<Uint8Array> {
    if (take.analysis) return analysisPacket(take.analysis);
    // A signal of its own, since one that outlived the job would keep the take's sound in memory.
    const job = new AbortController();
    const cancel = () => job.abort();
    signal.addEventListener("abort", cancel);
    const options = { registerModel, accompanied: take.accompanied };
    const onProgress = (fraction: number) => this.app.send({ type: "digestProgress", fraction });
    try {
      return (await analyse(soundOf(take), options, job.signal, undefined, onProgress)).packet;
    } catch (error) {
      throw new ArchiveError("failed", (error as Error).message);
    } finally {
      signal.removeEventListener("abort", cancel);
    }
  }
}
