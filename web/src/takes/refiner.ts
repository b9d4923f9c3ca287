// Holds the take on screen, and keeps its analysis in step with the options.
import type { App } from "../app";
import { storeAnalysis } from "../archive/archive";
import type { Pcm } from "../audio/pcm";
import { type AnalysisOptions, defaultAnalysisOptions } from "../bridge";
import type { Activities } from "./activities";
import { analyse } from "./analysis_job";
import type { HeldAnalysis } from "./load_sound";

export interface Sound {
  pcm: Pcm;
  /** The options behind the analysis that the app holds; null while that is the live one. */
  analysedWith: AnalysisOptions | null;
  analysis?: HeldAnalysis;
  /** A band holds no accompaniment to tell the voice from, so it is analysed as a solo. */
  isBand?: boolean;
  /** The take that this was isolated from. */
  original?: Sound;
}

function sameOptions(a: AnalysisOptions | null, b: AnalysisOptions): boolean {
  return a?.accompanied === b.accompanied && a.registerModel === b.registerModel;
}

export function optionsFor(isBand: boolean | undefined, options: AnalysisOptions): AnalysisOptions {
  return isBand ? { ...options, accompanied: false } : options;
}

export class Refiner {
  options = defaultAnalysisOptions;
  private shown: Sound | null = null;
  private refinement: AbortController | null = null;
  private refined: Promise<void> = Promise.resolve();

  constructor(
    private readonly app: App,
    private readonly activities: Activities,
    private readonly onRefined: (pcm: Pcm, accompanied: boolean) => void,
  ) {}

  get sound(): Sound | null {
    return this.shown;
  }

  replace(sound: Sound | null): void {
    this.refinement?.abort();
    this.refinement = null;
    this.shown = sound;
  }

  /** Analyses the take again, unless its analysis is up to date. */
  refine(): void {
    const { sound, options } = this;
    // Going back to the options of the analysis on screen must still end the one that is on its way.
    if (!sound?.pcm.length || (sameOptions(sound.analysedWith, options) && !this.refinement)) return;
    this.refined = this.run(sound, options);
  }

  async analysisOf(pcm: Pcm): Promise<Uint8Array | null> {
    while (this.refinement) await this.refined;
    const { analysis } = [this.sound, this.sound?.original].find((sound) => sound?.pcm === pcm) ?? {};
    if (!analysis) return null;
    return "stored" in analysis ? analysis.stored : storeAnalysis([analysis.packet]);
  }

  private async run(sound: Sound, options: AnalysisOptions): Promise<void> {
    this.refinement?.abort();
    this.refinement = new AbortController();
    const { signal } = this.refinement;
    this.app.send({ type: "reanalysisStarted" });
    try {
      const { packet } = await analyse(sound.pcm, optionsFor(sound.isBand, options), signal);
      // During a load the app has set this take aside, and brings it back if the load comes to nothing.
      while (this.activities.current?.kind === "load") await this.activities.current.done;
      if (signal.aborted) return;
      Object.assign(sound, { analysedWith: options, analysis: { packet } });
      this.app.sendPacket(packet);
      this.onRefined(sound.pcm, options.accompanied);
    } catch (error) {
      if (!signal.aborted) this.app.send({ type: "reanalysisFailed", reason: (error as Error).message });
    } finally {
      if (!signal.aborted) this.refinement = null;
    }
  }
}
