#include <limits>

#include "practice/scoring/marks.h"
#include "practice/scoring/statistics.h"

namespace cantoscope::practice {
namespace {

// Lengths are in frames.
constexpr size_t usualOnset = 12;
constexpr size_t usualRelease = 6;
constexpr size_t longestWayIn = 35;
constexpr size_t shortestBody = 8;
/// A shorter body holds too few cycles of a vibrato to give its centre, and is allowed up to `shortNoteSlack` more.
constexpr float wellMeasuredBody = 40;
constexpr Cents shortNoteSlack = 30;
/// The slack never makes a note this far off a good one: it is then left unjudged.
constexpr Cents furthestPraised = 30;

constexpr float leastSungShare = 0.1F;
constexpr float leastJudgedShare = 0.35F;
constexpr float leastSungPeriodicity = 0.7F;
/// Louder than a quiet room.
constexpr Decibels audibleNoise = -45;

constexpr Cents inTuneDistance = 8;
constexpr Semitones arrivedDistance = 0.35F;
/// What lies further from a note's median is a slip or another note.
constexpr Semitones heldReach = 1.5F;
constexpr float leastSettledShare = 0.7F;

/// Fills the body with every sung frame, and says why they are not enough if they are not.
Doubt findVoice(FoundNote& note, NoteScore& score) {
    float masked = 0;
    float noisy = 0;
    std::vector<float> periodicities;
    for (size_t i = note.frames.first; i < note.frames.end; ++i) {
        if (note.line.masked[i]) {
            ++masked;
        } else if (note.line.sung(i)) {
            note.body.push_back(i);
            periodicities.push_back(note.line.frames[i].periodicity);
        } else if (note.line.frames[i].level > audibleNoise) {
            ++noisy;
        }
    }
    const auto found = static_cast<float>(note.frames.size());
    const auto length = static_cast<float>(framesIn(note.target.length()));
    const auto sung = static_cast<float>(note.body.size());
    score.heldShare = std::min(sung / std::max(length - masked, 1.0F), 1.0F);
    if (sung < leastJudgedShare * length) {
        if (masked > found / 2) return Doubt::Masked;
        if (noisy > found / 2) return note.line.accompanied ? Doubt::Accompanied : Doubt::Noisy;
        return score.heldShare < leastSungShare ? Doubt::NotSung : Doubt::TooShort;
    }
    if (note.body.size() < shortestBody) return Doubt::TooShort;
    if (note.line.accompanied) return Doubt::None;
    const bool unclear =
        medianOf(periodicities) < leastSungPeriodicity || note.shareWith(InputProblem::Accompaniment) > 0.5F;
    return unclear ? Doubt::Noisy : Doubt::None;
}

/// Takes the scoop, the fall and any slips out of the body.
Doubt findHeldPart(FoundNote& note) {
    std::vector<size_t>& body = note.body;
    std::vector<Semitones> pitches;
    pitches.reserve(body.size());
    for (const size_t i : body) pitches.push_back(note.line.centre[i]);
    const Semitones middle = medianOf(pitches);
    const size_t reach = std::min(longestWayIn, body.size() / 3);
    size_t onset = std::min(usualOnset, body.size() / 5);
    size_t release = std::min(usualRelease, body.size() / 8);
    while (onset < reach && std::abs(pitches[onset] - middle) > arrivedDistance) ++onset;
    while (release < reach && std::abs(pitches[body.size() - 1 - release] - middle) > arrivedDistance) ++release;
    body.resize(body.size() - release);
    body.erase(body.begin(), body.begin() + static_cast<std::ptrdiff_t>(onset));

    const auto whole = static_cast<float>(body.size());
    std::erase_if(body, [&](size_t i) { return std::abs(note.line.centre[i] - middle) > heldReach; });
    if (static_cast<float>(body.size()) < leastSettledShare * whole) return Doubt::Unsettled;
    return body.size() < shortestBody ? Doubt::TooShort : Doubt::None;
}

/// Weighted by a Hann window, which cancels what is left of a vibrato however many cycles it has.
Semitones heldCentre(const FoundNote& note) {
    double sum = 0;
    double weights = 0;
    for (size_t k = 0; k < note.body.size(); ++k) {
        const double weight = 1 - std::cos(2 * pi * static_cast<double>(k + 1) / (note.body.size() + 1));
        sum += weight * note.line.centre[note.body[k]];
        weights += weight;
    }
    return static_cast<Semitones>(sum / weights);
}

Mark markHeldPitch(FoundNote& note, NoteScore& score) {
    if (const Doubt doubt = findHeldPart(note); doubt != Doubt::None) return Mark::unsure(doubt);
    const Semitones centre = heldCentre(note);
    const Cents cents = 100 * (centre - note.target.pitch);
    const Cents slack = shortNoteSlack * std::max(1 - static_cast<float>(note.body.size()) / wellMeasuredBody, 0.0F);
    if (std::abs(cents) >= wrongNoteDistance + slack) {
        // It may as well be an instrument that was followed.
        if (note.line.accompanied) return Mark::unsure(Doubt::Accompanied);
        score.wrongNote = static_cast<int>(std::lround(centre));
    }
    score.cents = cents;
    score.distance = std::abs(cents);
    const int points = pointsBetween(score.distance - slack, inTuneDistance, wrongNoteDistance);
    return points >= goodScore && score.distance > furthestPraised ? Mark::unsure(Doubt::TooShort) : Mark::of(points);
}

}  // namespace

void markPitch(FoundNote& note, NoteScore& score) {
    if (const Doubt doubt = findVoice(note, score); doubt != Doubt::None) {
        score.pitch = Mark::unsure(doubt);
    } else {
        score.pitch = note.target.endPitch ? markGlide(note, score) : markHeldPitch(note, score);
    }
}

}  // namespace cantoscope::practice
