// The part of the bridge (../bridge.ts) for the device and its interruptions.

export type DeviceEvent = { type: "devicePlaceholder" };

export type DeviceCommand = { type: "placeholder" };
