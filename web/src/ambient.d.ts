// Types that TypeScript's own libraries lack: Emscripten's output, and the globals of an AudioWorklet.

declare module "@wasm/app.js" {
  export default function createApp(options: { locateFile: () => string }): Promise<import("./bridge").AppModule>;
}

declare class AudioWorkletProcessor {
  readonly port: MessagePort;
}
declare const currentFrame: number;
declare const sampleRate: number;
declare function registerProcessor(name: string, processor: new (options: never) => AudioWorkletProcessor): void;
