// A synthesised voice over a held chord.
import { sing } from "./cli";
import { readWav, writeWav } from "./wav";

const rate = 48000;
const chordHertz = [146.8, 233.1, 293.7, 587.3, 932.3];

/** Returns the path of a WAV. `notes` are as for `sing`. */
export function singOverChord(name: string, notes: string): string {
  const tone = (hertz: number, at: number) => Math.sin((2 * Math.PI * hertz * at) / rate);
  const chord = (at: number) => chordHertz.reduce((sum, hertz) => sum + 0.03 * tone(hertz, at), 0);
  return writeWav(
    name,
    readWav(sing(`solo-${name}`, notes)).map((sample, at) => sample + chord(at)),
  );
}
