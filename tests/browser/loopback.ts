// Puts the app's own output in place of its microphone, as loudspeakers in a quiet room would.

/** Runs in the page, before the app. The way back takes 180 ms within a context, and loses 10 dB. */
export function loopBack(): void {
  const { connect } = AudioNode.prototype as { connect(this: AudioNode, to: AudioNode): AudioNode };
  const hearStream = AudioContext.prototype.createMediaStreamSource;
  const outputs = new Map<AudioContext, { bus: GainNode; stream: MediaStream }>();
  let microphone: AudioNode | undefined;

  const join = (context: AudioContext) => {
    const listening = microphone?.context as AudioContext | undefined;
    const output = outputs.get(context);
    if (!microphone || !output || !listening || listening.state === "closed" || context.state === "closed") return;
    connect.call(context === listening ? output.bus : hearStream.call(listening, output.stream), microphone);
  };

  AudioNode.prototype.connect = function (this: AudioNode, to: AudioNode) {
    if (to instanceof AudioDestinationNode && !(this instanceof AudioWorkletNode)) {
      const context = this.context as AudioContext;
      if (!outputs.has(context)) {
        const bus = new GainNode(context, { gain: 0.3 });
        const { stream } = connect.call(bus, context.createMediaStreamDestination()) as MediaStreamAudioDestinationNode;
        outputs.set(context, { bus, stream });
        join(context);
      }
      connect.call(this, outputs.get(context)?.bus as GainNode);
    }
    return connect.call(this, to);
  } as AudioNode["connect"];

  AudioContext.prototype.createMediaStreamSource = function () {
    microphone = new DelayNode(this, { delayTime: 0.18 });
    // A node with nothing playing into it gives no samples at all.
    const quiet = new ConstantSourceNode(this, { offset: 0 });
    connect.call(quiet, microphone);
    quiet.start();
    for (const context of outputs.keys()) join(context);
    return microphone as MediaStreamAudioSourceNode;
  };
}
