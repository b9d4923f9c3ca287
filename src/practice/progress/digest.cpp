#include "practice/progress/digest.h"

#include <complex>
#include <map>
#include <set>

#include "voice/register/reading.h"

namespace cantoscope::practice {
namespace {

constexpr Seconds shortestDigestNote = 0.3;

/// Also where Solo mode was left on while instruments played.
bool playedWithInstruments(const Analysis& analysis) {
    const auto heard = std::count_if(analysis.frames.begin(), analysis.frames.end(), [](const Frame& frame) {
        return frame.inputProblem == InputProblem::Accompaniment;
    });
    return analysis.accompanied || 4 * heard > std::ssize(analysis.frames);
}

std::vector<DigestCell> digestCellsOf(std::span<const HeldNote> notes) {
    std::vector<float> levels;
    for (const HeldNote& held : notes) {
        for (const Frame& frame : held.frames) levels.push_back(frame.level);
    }
    if (levels.empty()) return {};
    const Decibels usual = quantileOf(levels, 0.5F);

    std::map<std::pair<int, int>, RegisterFrames> counts;
    for (const HeldNote& held : notes) {
        const auto pitch = static_cast<int>(std::lround(held.pitch() * pitchStepsPerSemitone));
        for (const Frame& frame : held.frames) {
            const RegisterReading reading = readRegister(frame.registerScore);
            if (reading == RegisterReading::NotJudged && !frame.steady) continue;
            const auto level = static_cast<int>(std::lround((frame.level - usual) / levelStep));
            RegisterFrames& frames = counts[{pitch, std::clamp(level, -furthestLevelStep, furthestLevelStep)}];
            // Clipping, a telephone's band and instruments all change the harmonics that register is read from.
            const bool trusted = frame.inputProblem == InputProblem::None;
            if (trusted && reading == RegisterReading::Chest) {
                ++frames.chest;
            } else {
                ++(trusted && reading == RegisterReading::Head ? frames.head : frames.unsure);
            }
        }
    }
    std::vector<DigestCell> cells;
    cells.reserve(counts.size());
    for (const auto& [place, frames] : counts) cells.push_back({place.first, place.second, frames});
    return cells;
}

/// Each note is measured against the tuning of its neighbours, which follows a drifting key. Its own pitch has no say
/// in that tuning, or any handful of random pitches would seem to be in tune.
NoteMean freeErrorOf(std::span<const HeldNote> notes) {
    constexpr size_t neighbours = 10;
    std::set<long> differentNotes;
    std::vector<std::complex<double>> turns;
    for (const HeldNote& held : notes) {
        differentNotes.insert(std::lround(held.pitch() - notes.front().pitch()));
        turns.push_back(std::polar(1.0, 2 * pi * held.pitch()));
    }
    NoteMean mean;
    if (notes.size() < 6 || differentNotes.size() < 3) return mean;
    for (size_t index = 0; index < turns.size(); ++index) {
        std::complex<double> tuning = -turns[index];
        const size_t end = std::min(turns.size(), index + neighbours + 1);
        for (size_t other = index - std::min(index, neighbours); other < end; ++other) tuning += turns[other];
        mean.add({static_cast<Cents>(100 * std::abs(std::arg(turns[index] * std::conj(tuning))) / (2 * pi)), 1});
    }
    return mean;
}

}  // namespace

Digest digestOf(const Analysis& analysis, const std::optional<Score>& score) {
    const std::vector<HeldNote> notes = findHeldNotes(analysis, shortestDigestNote);
    Digest digest{.range = spanOf(notes)};
    if (!score) {
        digest.freeError = freeErrorOf(notes);
    } else if (isJudged(score->meanDistance)) {
        const auto counted = std::count_if(score->notes.begin(), score->notes.end(),
                                           [](const NoteScore& note) { return note.pitch.score && !note.wrongNote; });
        digest.targetError = {score->meanDistance, static_cast<int>(counted)};
    }
    if (playedWithInstruments(analysis)) return digest;
    digest.cells = digestCellsOf(notes);
    for (const HeldNote& held : notes) {
        if (const auto& vibrato = held.note.vibrato) {
            digest.vibratoRate.add({vibrato->rate, 1});
            digest.vibratoExtent.add({vibrato->extent, 1});
        }
    }
    return digest;
}

}  // namespace cantoscope::practice
