// How late a context's sound leaves the speakers, as far as the browser can safely be asked.

/** With PulseAudio, Firefox 153 now and then deadlocks the whole tab when it is asked either question. */
const mayAsk = !/Linux.*Firefox\//.test(navigator.userAgent);

/** Seconds; 0 where it is not known, as in Safari. */
export function outputLatency(context: AudioContext): number {
  return (mayAsk && context.outputLatency) || 0;
}

/** The time on a context's clock that is leaving the speakers. */
export function audibleTime(context: AudioContext): number {
  if (!mayAsk) return context.currentTime;
  const { contextTime = 0, performanceTime = 0 } = context.getOutputTimestamp();
  // Just after a resume, the timestamp still dates from before the suspension.
  return Math.min(contextTime + (performance.now() - performanceTime) / 1000, context.currentTime);
}
