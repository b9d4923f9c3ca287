// Watches, from inside the page, what the app does with the browser: frames, audio devices and the microphone.

export interface Probes {
  frames: number;
  contexts: AudioContext[];
  tracks: MediaStreamTrack[];
  /** Everything scheduled for the speakers. Times are the context's seconds. */
  pieces: { start: number; duration: number; peak: number }[];
}

declare global {
  var probes: Probes;
}

/** Runs in the page, before the app. It changes no behaviour. */
export function installProbes(): void {
  globalThis.probes = { frames: 0, contexts: [], tracks: [], pieces: [] };

  const requestFrame = requestAnimationFrame;
  window.requestAnimationFrame = (callback) => {
    probes.frames++;
    return requestFrame(callback);
  };

  window.AudioContext = class extends AudioContext {
    constructor(options?: AudioContextOptions) {
      super(options);
      probes.contexts.push(this);
    }
  };

  const startPiece = AudioBufferSourceNode.prototype.start;
  AudioBufferSourceNode.prototype.start = function (start = 0) {
    const peak = this.buffer?.getChannelData(0).reduce((highest, sample) => Math.max(highest, sample), 0) ?? 0;
    probes.pieces.push({ start, duration: this.buffer?.duration ?? 0, peak });
    startPiece.call(this, start);
  };

  const devices = navigator.mediaDevices;
  // A blank page has none.
  if (!devices) return;
  const getUserMedia = devices.getUserMedia.bind(devices);
  devices.getUserMedia = async (constraints) => {
    const stream = await getUserMedia(constraints);
    probes.tracks.push(...stream.getTracks());
    return stream;
  };
}
