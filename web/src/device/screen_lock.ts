// Keeps the screen from dimming and locking. Where the browser cannot, or refuses to save power, nothing happens.

export class ScreenLock {
  private wanted = false;
  private lock: WakeLockSentinel | undefined;
  /** Changes run one after another, so that a lock which is granted late is still released. */
  private changes = Promise.resolve();

  constructor() {
    // The browser takes the lock away from a page that is hidden.
    document.addEventListener("visibilitychange", () => this.keepAwake(this.wanted));
  }

  keepAwake(wanted: boolean): void {
    this.wanted = wanted;
    this.changes = this.changes.then(() => this.apply()).catch(() => {});
  }

  private async apply(): Promise<void> {
    const locked = this.lock && !this.lock.released;
    if (!this.wanted) await this.lock?.release();
    else if (!locked && !document.hidden) this.lock = await navigator.wakeLock?.request("screen");
  }
}
