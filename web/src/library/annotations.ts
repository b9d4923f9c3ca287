// The named texts that the app keeps with a take (docs/take-files.md). Only the app reads them.
import { ArchiveError, limits, type TakeDetails } from "../archive/archive";

type Annotated = Pick<TakeDetails, "annotations" | "annotationShift">;

const utf8Length = (text: string) => new TextEncoder().encode(text).length;

/** An empty text removes it. Throws an ArchiveError for what a take file could not hold. */
export function withAnnotation(take: Annotated, name: string, text: string): Annotated {
  const { [name]: _, ...annotations } = take.annotations ?? {};
  if (!text) return { annotations };
  if (utf8Length(name) > limits.annotationNameBytes || utf8Length(text) > limits.annotationBytes) {
    throw new ArchiveError("tooLarge", "it is too long to keep with a take");
  }
  if (Object.keys(annotations).length >= limits.annotations) {
    throw new ArchiveError("tooLarge", "the take holds too much already");
  }
  return { annotations: { ...annotations, [name]: text } };
}

/** For two copies of one sound. Where they disagree, or their times do not count from one moment, `first` holds. */
export function mergeAnnotations(first: Annotated, second: Annotated): Annotated {
  const { annotations, annotationShift = 0 } = Object.keys(first.annotations ?? {}).length > 0 ? first : second;
  const merged = { ...second.annotations, ...annotations };
  const fits = annotationShift === (second.annotationShift ?? 0) && Object.keys(merged).length <= limits.annotations;
  return { annotations: fits ? merged : annotations, annotationShift };
}
