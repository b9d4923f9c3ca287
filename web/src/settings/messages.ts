// The part of the bridge (../bridge.ts) for settings that the page carries out.

export type SettingsEvent = { type: "settingsPlaceholder" };

export type SettingsCommand = { type: "placeholder" };
