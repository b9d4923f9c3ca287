// The part of the bridge (../bridge.ts) for the sounds that the app makes.

export type SoundEvent = { type: "soundPlaceholder" };

export type SoundCommand = { type: "placeholder" };
