// What the page offers to sharing (web/src/share) and to the installed app (web/src/pwa).
import type { TakeDocument } from "../archive/archive";
import type { Span } from "../bridge";

export interface Host {
  /** The take on screen, with its comments and the analysis that is shown. Null without one, or while recording. */
  currentTake(): Promise<TakeDocument | null>;
  /** The selected part of the take on screen, in seconds. */
  selection(): Span | null;
  /** Shows a take with its sender's analysis and comments, and offers to save it. A failure is told to the user. */
  openShared(document: TakeDocument): Promise<void>;
  /** Takes an exercise in its text form. A failure is told to the user. */
  openExercise(text: string): void;
  /** Opens a recording, a `.cantoscope` file or a backup, as `Open file` does. A failure is told to the user. */
  openFile(file: File): Promise<void>;
  /** True from the press of Record until the last of the take has been stored. */
  isRecording(): boolean;
  onRecordingChange(listener: (recording: boolean) => void): void;
  /** Shows a sentence until it is dismissed. It may hold users' words. */
  notify(sentence: string): void;
  /** These two are called inside the user's gesture. */
  onShare(listener: () => void): void;
  onPasteLink(listener: () => void): void;
  /** Gives the library a way to install the app, which it offers where takes may be dropped. Null withdraws it. */
  offerInstall(install: (() => void) | null): void;
}
