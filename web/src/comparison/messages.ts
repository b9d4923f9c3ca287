// The part of the bridge (../bridge.ts) for assignments and the second take.
// `exercise` is always an exercise in its text form, which only the app reads.

export type ComparisonEvent =
  /** Follows the packet, on the channel "comparison", that brought this take's analysis. */
  | { type: "otherTake"; title: string; annotations: Record<string, string>; annotationShift: number; swapped: boolean }
  /** About the last `playPart`: before every drawn frame, and once at its end. */
  | { type: "partPlayback"; position: number; state: "playing" | "finished" | "stopped" }
  /** The answer to `askAssignment`. */
  | { type: "assignmentWritten"; title: string; instructions: string; withGoals: boolean }
  /** The answer to `offerUndo`. */
  | { type: "assignmentBack"; record: string }
  /** What followed `#exercise=` in a link. */
  | { type: "exerciseLink"; text: string }
  /** The "assignment" annotations of all the takes that can be had as a teacher's model. */
  | { type: "models"; annotations: string[] };

export type ComparisonCommand =
  | { type: "chooseOther" }
  | { type: "swapTakes" }
  | { type: "dropOther" }
  /** The `pause` command ends it. `annotation` says which model. */
  | { type: "playPart"; source: "shown" | "other" | "model"; annotation: string; start: number; end: number | null }
  /** With a `problem`, there is nothing to ask. `goals` names the registers and vibrato that were found, if any. */
  | { type: "askAssignment"; found: string; goals: string; problem: string }
  /** Copies this part of the take on screen to a take of its own, and offers to share that. */
  | { type: "makeAssignment"; start: number; end: number; title: string; annotation: string }
  /** The take on screen is a teacher's model, which must stay at hand. */
  | { type: "keepModel" }
  | { type: "compareWithModel"; annotation: string }
  | { type: "showInstructions"; title: string; instructions: string }
  /** `exercise` is empty if it is too long for a link. `withSound` adds the way to share the take on screen. */
  | { type: "sendExercise"; title: string; exercise: string; withSound: boolean }
  /** An assignment has been taken off the list. */
  | { type: "offerUndo"; title: string; record: string }
  | { type: "warn"; sentence: string };
