// The part of the bridge (../bridge.ts) for progress over takes.

export type ProgressEvent = { type: "progressPlaceholder" };

export type ProgressCommand = { type: "placeholder" };
