// The part of the bridge (../bridge.ts) for assignments and the second take.

export type ComparisonEvent = { type: "comparisonPlaceholder" };

export type ComparisonCommand = { type: "placeholder" };
