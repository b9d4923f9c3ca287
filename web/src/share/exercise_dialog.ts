// Sends an exercise as a link that holds no sound, and leads on to sharing the teacher's take.
import { button, hint, make, row, StatusLine, section } from "./dom";
import { copyLink, sendLinkButton } from "./hand_over";
import { exerciseLink, longestExerciseLink } from "./link_forms";
import { Modal } from "./modal";
import { qrCode } from "./qr_code";

/** A longer link makes a code too dense for a phone to read from a screen. */
const longestQrLink = 1000;

function soundlessSection(exercise: string): HTMLElement {
  const link = exerciseLink(exercise);
  const heading = "Without sound";
  if (!exercise || link.length > longestExerciseLink) {
    return section(heading, hint("This has too many notes for a link without sound. Make one from a shorter part."));
  }
  const status = new StatusLine();
  return section(
    heading,
    hint(`The notes and your words, in a link of ${link.length.toLocaleString("en")} characters that fits a chat app.`),
    row(
      button("Copy exercise link", () => copyLink(link, status), "primary"),
      sendLinkButton("Send exercise link…", () => link, status),
    ),
    status.element,
    link.length <= longestQrLink ? qrCode(link, "QR code of the exercise link") : hint("It is too long for a QR code."),
  );
}

/** `exercise` is its text form, or empty if that is too long. `shareTake` is null if there is no sound to send. */
export function openExerciseDialog(title: string, exercise: string, shareTake: (() => void) | null): void {
  const share = () => {
    modal.close();
    shareTake?.();
  };
  const withSound = section(
    "With your voice",
    hint("The student can listen to you, and lay your take over theirs. It goes as a link, a short link or a file."),
    row(button("Send with sound", share, "primary")),
  );
  const modal = new Modal(
    "Send to a student",
    make("p", { className: "title" }, make("bdi", {}, title)),
    ...(shareTake ? [withSound] : []),
    soundlessSection(exercise),
  );
}
