// One recording, from the press of Record until it is safe in the library or offered as a download.
import type { Pcm } from "../audio/pcm";
import { storageProblem } from "../storage/database";
import { causeOf, type Desk } from "./desk";
import { newDetails, newId, titleOf } from "./details";
import { downloadTake } from "./exports";
import { askToPersist } from "./persistence";
import { ShownTake } from "./shown_take";
import { TakeWriter } from "./take_writer";

/** The last batch comes after this, within the grace that `longestTake` in src/take/limits.h gives. */
const longestSeconds = 2 * 3600;

/** Call it inside the user's gesture. Never rejects. */
export async function recordTake(desk: Desk): Promise<void> {
  const { takes, store, notices } = desk;
  let sung: { take: ShownTake; writer: TakeWriter; failure: Promise<{ error: unknown } | null> } | undefined;
  let reachedLimit = false;
  let ended = false;
  let withdrawWarning = () => {};

  const onFailure = (error: unknown) => {
    if (ended) return { error };
    if (storageProblem(error) === "full") takes.stopRecording();
    else withdrawWarning = notices.warn(`This take is not being saved, because ${causeOf(error)}.`);
    return { error };
  };
  const onStart = (pcm: Pcm) => {
    const details = { ...newDetails("", Date.now(), takes.accompanied), student: desk.lesson.student };
    const take = new ShownTake(store, pcm, details, newId());
    const writer = new TakeWriter(store, take.id, take.details, pcm);
    sung = { take, writer, failure: writer.done.then(() => null, onFailure) };
    take.begun = writer.begun;
    take.after(sung.failure);
    notices.clearPassing();
    desk.show(take);
  };
  const onGrowth = () => {
    if (!sung) return;
    sung.writer.onGrowth();
    reachedLimit = sung.take.pcm.length >= longestSeconds * sung.take.pcm.sampleRate;
    if (reachedLimit) takes.stopRecording();
  };

  await takes.record({ onStart, onGrowth });
  ended = true;
  if (!sung) return;
  const { take, writer } = sung;
  writer.end();
  const failure = await sung.failure;
  await take.sync();
  withdrawWarning();
  if (reachedLimit) notices.warn("The recording stopped at two hours, the longest a take can be.");
  if (take.pcm.length === 0) return;
  // A name that is left over from the last lesson must not go unnoticed.
  if (!failure && take.details.student) notices.tell(`Filed under ${take.details.student}.`);
  if (!failure) return void askToPersist(desk);

  const outcome =
    storageProblem(failure.error) === "full"
      ? "The recording stopped, because storage is full. The library may lack the end of this take"
      : `This take was not saved, because ${causeOf(failure.error)}. It lasts until you leave it`;
  const run = () => downloadTake(desk, async () => ({ ...take.document, title: titleOf(take.details) }), "wav");
  notices.warn(`${outcome}; download it to keep all that you sang.`, { label: "Download", run, keepsNotice: true });
}
