#include "practice/from_take.h"

#include <complex>

#include "practice/exercise_text.h"
#include "practice/scoring/marks.h"
#include "practice/scoring/statistics.h"
#include "voice/notes/find_notes.h"

namespace cantoscope::practice {
namespace {

constexpr Seconds shortestTarget = 0.1;
/// In frames.
constexpr size_t shortestSlide = 30;
constexpr size_t contourStride = 4;
constexpr Semitones smallestSlide = 3;
/// A slide that bends further from a straight line is cut in two.
constexpr Semitones slideTolerance = 1.2F;
/// How well the notes must agree on a tuning, from 0 to 1.
constexpr double leastTuningAgreement = 0.5;

constexpr Seconds shortestWithRegisterGoal = 0.4;
constexpr Seconds shortestWithVibratoGoal = 1;
constexpr float modelVibratoShare = 0.7F;
constexpr Cents modelVibratoExtent = 30;

/// How far above the A4 reference the notes lie on the whole, within half a semitone. Without it the notes of someone
/// singing between two keys would be rounded some up and some down.
Semitones tuningOfNotes(const std::vector<Note>& notes, Hertz a4) {
    std::complex<double> sum;
    Seconds whole = 0;
    for (const Note& note : notes) {
        sum += std::polar(note.end - note.start, 2 * pi * noteOf(note.pitch, a4));
        whole += note.end - note.start;
    }
    return std::abs(sum) > leastTuningAgreement * whole ? static_cast<Semitones>(std::arg(sum) / (2 * pi)) : 0;
}

/// Douglas and Peucker's simplification of a sung stretch.
void appendSlides(const SungLine& line, FrameRange frames, Semitones tuning, std::vector<TargetNote>& targets) {
    if (frames.size() < shortestSlide) return;
    TargetNote slide{frameTime(frames.first), frameTime(frames.end), line.centre[frames.first],
                     line.centre[frames.end - 1]};
    std::pair furthest{0.0F, frames.first};
    for (size_t i = frames.first + 1; i + 1 < frames.end; ++i) {
        furthest = std::max(furthest, {std::abs(line.centre[i] - slide.pitchAt(frameTime(i))), i});
    }
    if (furthest.first > slideTolerance) {
        appendSlides(line, {frames.first, furthest.second}, tuning, targets);
        appendSlides(line, {furthest.second, frames.end}, tuning, targets);
        return;
    }
    slide.pitch = std::round(slide.pitch - tuning);
    slide.endPitch = std::round(*slide.endPitch - tuning);
    if (std::abs(*slide.endPitch - slide.pitch) >= smallestSlide) targets.push_back(slide);
}

/// Whether only a drift in pitch parts two notes. One that is sung again stays nearer to its pitch, or has a gap.
bool driftsInto(const Note& first, const Note& second) {
    return framesIn(second.start) <= framesIn(first.end) + 1 && std::abs(centsBetween(first.pitch, second.pitch)) > 40;
}

/// Times count from the start of the line.
std::vector<TargetNote> targetsOf(const SungLine& line, const std::vector<Note>& notes, Semitones tuning, Hertz a4) {
    std::vector<TargetNote> targets;
    auto note = notes.begin();
    const Note* before = nullptr;
    for (const SungPhrase& phrase : line.phrases) {
        size_t free = phrase.frames.first;
        for (; note != notes.end() && note->start < frameTime(phrase.frames.end); ++note) {
            if (note->end - note->start < shortestTarget) continue;
            appendSlides(line, {free, static_cast<size_t>(framesIn(note->start))}, tuning, targets);
            const Semitones pitch = std::round(noteOf(note->pitch, a4) - tuning);
            if (before && driftsInto(*before, *note) && targets.back().pitch == pitch) {
                targets.back().end = note->end;
            } else {
                targets.push_back({note->start, note->end, pitch});
            }
            before = &*note;
            free = framesIn(note->end);
        }
        appendSlides(line, {free, phrase.frames.end}, tuning, targets);
    }
    return targets;
}

/// The usual time from note to note, doubled or halved into 60 to 120 beats a minute.
int tempoOf(const std::vector<TargetNote>& targets) {
    std::vector<float> gaps;
    for (size_t i = 1; i < targets.size(); ++i)
        gaps.push_back(static_cast<float>(targets[i].start - targets[i - 1].start));
    if (gaps.empty()) return Exercise{}.tempo;
    const float doublings = -std::log2(medianOf(gaps));
    return static_cast<int>(std::lround(60 * std::exp2(doublings - std::floor(doublings))));
}

void askForWhatWasSung(TargetNote& target, const NoteScore& model) {
    if (target.endPitch) return;
    if (target.length() >= shortestWithRegisterGoal && std::abs(model.registerScore) >= clearRegisterScore) {
        target.registerGoal = model.registerScore > 0 ? RegisterGoal::Head : RegisterGoal::Chest;
    }
    if (target.length() < shortestWithVibratoGoal) return;
    if (model.vibratoShare == 0) target.vibratoGoal = VibratoGoal::Straight;
    if (model.vibratoShare >= modelVibratoShare && model.vibratoExtent >= modelVibratoExtent) {
        target.vibratoGoal = VibratoGoal::Vibrato;
    }
}

}  // namespace

Result<TakeExercise> exerciseFromTake(const Analysis& analysis, TimeRange span, Hertz a4) {
    const SungLine line(analysis, {std::max(span.low, 0.0), std::min(span.high, frameTime(analysis.frames.size()))}, {},
                        a4);
    const std::vector<Note> notes = findNotes(line.frames, line.accompanied);
    const Semitones tuning = tuningOfNotes(notes, a4);
    Exercise exercise{.notes = targetsOf(line, notes, tuning, a4)};
    if (exercise.notes.empty()) return Failure{"there are no sung notes to make an exercise from"};

    const int first = framesIn(exercise.notes.front().start);
    for (TargetNote& target : exercise.notes) {
        target.start = frameTime(framesIn(target.start) - first);
        target.end = frameTime(framesIn(target.end) - first);
    }
    if (exercise.notes.size() > mostTargets || exercise.duration() > longestExercise) {
        return Failure{"there is too much singing for one exercise; choose a shorter part"};
    }
    exercise.tempo = tempoOf(exercise.notes);
    exercise.contour.step = frameTime(contourStride);
    for (size_t i = first, end = first + framesIn(exercise.duration()); i < end; i += contourStride) {
        exercise.contour.pitches.push_back(line.sung(i) ? line.centre[i] - tuning : 0);
    }

    const Seconds start = line.timeOf(first);
    const Score model = scoreAttempt(exercise, analysis, {.start = start, .a4 = a4 * std::exp2(tuning / 12)});
    for (size_t i = 0; i < exercise.notes.size(); ++i) askForWhatWasSung(exercise.notes[i], model.notes[i]);
    return TakeExercise{std::move(exercise), start};
}

}  // namespace cantoscope::practice
