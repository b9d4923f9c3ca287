#include "voice/notes/find_notes.h"

#include <array>

#include "voice/notes/dropout.h"
#include "voice/notes/held_pitches.h"
#include "voice/notes/phrase_contour.h"
#include "voice/notes/syllables.h"
#include "voice/vibrato/note_vibrato.h"

namespace cantoscope {
namespace {

void describeTimbre(std::span<const Frame> frames, Note& note) {
    std::array<int, vowelCount> votes{};
    double scoreSum = 0;
    int judged = 0;
    for (const Frame& frame : frames) {
        if (frame.vowel != Vowel::None) ++votes[static_cast<size_t>(frame.vowel)];
        if (!isJudged(frame.registerScore)) continue;
        scoreSum += frame.registerScore;
        ++judged;
    }
    if (judged > 0) note.registerScore = static_cast<float>(scoreSum / judged);
    const auto winner = std::max_element(votes.begin(), votes.end()) - votes.begin();
    if (votes[winner] > 0) note.vowel = static_cast<Vowel>(winner);
}

/// The phrase begins at frame `offset` of the take.
void appendPhrase(std::span<const Frame> phrase, size_t offset, bool accompanied, std::vector<Note>& notes) {
    const std::vector<Semitones> contour = phraseContour(phrase);
    const std::vector<Oscillation> oscillations = findOscillations(contour);
    const std::vector<Semitones> centre = centreLine(contour, oscillations);
    // Among instruments the level is the band's, and says nothing of the singer's syllables.
    const auto syllables =
        accompanied ? std::vector<FrameRange>{{0, phrase.size()}} : findSyllables(phrase, oscillations);
    for (const FrameRange syllable : syllables) {
        for (const HeldPitch& held : findHeldPitches(centre, oscillations, syllable)) {
            Note note{.start = frameTime(offset + held.frames.first),
                      .end = frameTime(offset + held.frames.end),
                      .pitch = toHertz(held.pitch)};
            describeTimbre(held.frames.of(phrase), note);
            note.vibrato = measureVibrato(oscillations, held.frames, note, accompanied);
            notes.push_back(note);
        }
    }
}

void appendNotesFrom(size_t first, std::span<const Frame> frames, bool accompanied, std::vector<Note>& notes) {
    for (const FrameRange phrase : findPhrases(frames, first, accompanied)) {
        appendPhrase(phrase.of(frames), phrase.first, accompanied, notes);
    }
}

}  // namespace

std::vector<Note> findNotes(std::span<const Frame> frames, bool accompanied) {
    std::vector<Note> notes;
    appendNotesFrom(0, frames, accompanied, notes);
    return notes;
}

void updateNotes(Analysis& analysis, size_t framesBefore) {
    size_t first = std::min(framesBefore, analysis.frames.size());
    for (size_t i = first; i > 0 && i + longestDropout >= first; --i) {
        if (analysis.frames[i - 1].voiced()) first = i - 1;
    }
    while (!analysis.notes.empty() && analysis.notes.back().start >= frameTime(first)) analysis.notes.pop_back();
    appendNotesFrom(first, analysis.frames, analysis.accompanied, analysis.notes);
}

}  // namespace cantoscope
