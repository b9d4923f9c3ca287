// Runs recordings and loads one at a time, so that the app never sees two takes' packets mixed.

/** Aborting it stops a recording and cancels a load. */
interface Activity {
  kind: "recording" | "load";
  abort: AbortController;
  done: Promise<unknown>;
}

export class Activities {
  private latest: Activity | null = null;

  constructor(private readonly beforeEach: () => void) {}

  get current(): Activity | null {
    return this.latest;
  }

  /** Ends what is going on first. With nothing to end, `run` is called at once, still inside the user's gesture. */
  begin(kind: Activity["kind"], run: (signal: AbortSignal) => Promise<unknown>): Promise<unknown> {
    this.beforeEach();
    const previous = this.latest;
    previous?.abort.abort();
    const abort = new AbortController();
    const start = async () => (abort.signal.aborted ? undefined : run(abort.signal));
    const done = (previous ? previous.done.then(start) : start()).finally(() => {
      if (this.latest?.abort === abort) this.latest = null;
    });
    this.latest = { kind, abort, done };
    return done;
  }

  end(kind: Activity["kind"]): void {
    if (this.latest?.kind === kind) this.latest.abort.abort();
  }
}
