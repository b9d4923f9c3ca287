// The part of the bridge (../bridge.ts) for progress over takes. Days are local dates, counted from 1 January 1970.

export interface ListedTake {
  id: string;
  /** Empty for the user's own. */
  student: string;
  /** 0 when unknown. */
  day: number;
  /** The text of the last `keepDigest`, if that still fits the take; else empty. */
  digest: string;
}

/** Each `reason` follows "because". */
export type ProgressEvent =
  /** All the takes that count, by student and then newest first. */
  | { type: "takesListed"; today: number; takes: ListedTake[] }
  | { type: "takesNotListed"; reason: string }
  | { type: "digestProgress"; fraction: number }
  /** Follows the one packet, on the progress channel, that holds this take's analysis. */
  | { type: "digestReady"; id: string; annotations: Record<string, string>; annotationShift: number }
  | { type: "digestFailed"; id: string; reason: string }
  /** Whom new recordings are filed under. */
  | { type: "lessonChanged"; student: string };

export type ProgressCommand =
  /** While watching, the takes are listed at once and after every change. Its end cancels an `analyse`. */
  | { type: "watchTakes"; watching: boolean }
  /** One at a time. */
  | { type: "analyse"; id: string }
  /** For the take of the last `digestReady`. */
  | { type: "keepDigest"; id: string; digest: string };
