// Steadiness and vibrato: how the pitch moves within a note.
#include <numeric>

#include "practice/scoring/marks.h"
#include "practice/scoring/statistics.h"
#include "voice/vibrato/note_vibrato.h"

namespace cantoscope::practice {
namespace {

// Lengths are in frames.
/// One cycle of a usual vibrato.
constexpr size_t vibratoCycle = 18;
constexpr size_t shortestSteadyBody = 30;
constexpr size_t shortestVibratoBody = 50;

constexpr Cents harmlessDrift = 15;
constexpr Cents worstDrift = 100;
constexpr Cents harmlessWobble = 6;
constexpr Cents worstWobble = 36;

constexpr float fullVibratoShare = 0.6F;
constexpr float strayVibratoShare = 0.15F;
/// Many singers keep a vibrato of the first size in a straight tone; nobody would call the second straight.
constexpr Cents slightVibrato = 20;
constexpr Cents plainVibrato = 45;
/// The root mean square of the narrowest swing that is plainly heard, ±25 cents.
constexpr Cents audibleFlutter = 18;

/// In cents from the target: the mean of each run of `vibratoCycle` frames of the body.
std::vector<Cents> cycleMeans(const FoundNote& note, const std::vector<Semitones>& series) {
    std::vector<Cents> means;
    double sum = 0;
    for (size_t k = 0; k < note.body.size(); ++k) {
        sum += series[note.body[k]];
        if (k >= vibratoCycle) sum -= series[note.body[k - vibratoCycle]];
        if (k + 1 >= vibratoCycle) means.push_back(100 * static_cast<float>(sum / vibratoCycle - note.target.pitch));
    }
    return means;
}

/// The root mean square of what moves as fast as a vibrato, whether or not it is even enough to be one.
Cents flutterOf(const FoundNote& note) {
    const std::vector<Cents> means = cycleMeans(note, note.line.pitch);
    double squares = 0;
    for (size_t k = 0; k < means.size(); ++k) {
        squares += std::pow(100 * (note.line.pitch[note.body[k + vibratoCycle / 2]] - note.target.pitch) - means[k], 2);
    }
    return static_cast<Cents>(std::sqrt(squares / static_cast<double>(means.size())));
}

void measureVibratoOf(const FoundNote& note, NoteScore& score) {
    Seconds total = 0;
    Seconds longest = 0;
    for (const SungPhrase& phrase : note.line.phrases) {
        const size_t first = std::max(phrase.frames.first, note.body.front());
        const size_t end = std::min(phrase.frames.end, note.body.back() + 1);
        if (first >= end) continue;
        const auto vibrato =
            measureVibrato(phrase.oscillations, {first - phrase.frames.first, end - phrase.frames.first},
                           {.end = frameTime(end - first)}, note.line.accompanied);
        if (!vibrato) continue;
        const Seconds length = vibrato->end - vibrato->start;
        total += length;
        if (length < longest) continue;
        longest = length;
        score.vibratoRate = vibrato->rate;
        score.vibratoExtent = vibrato->extent;
    }
    score.vibratoShare = static_cast<float>(std::min(total / frameTime(note.body.size()), 1.0));
}

Mark vibratoAgainstGoal(const FoundNote& note, NoteScore& score) {
    if (note.body.size() < shortestVibratoBody) return Mark::unsure(Doubt::TooShort);
    measureVibratoOf(note, score);
    if (score.vibratoShare == 0 && flutterOf(note) > audibleFlutter) {
        score.vibratoShare = notJudged;
        return Mark::unsure(Doubt::VibratoUndecided);
    }
    if (note.target.vibratoGoal == VibratoGoal::Vibrato) {
        return Mark::of(pointsBetween(score.vibratoShare, fullVibratoShare, 0));
    }
    if (score.vibratoShare == 0) return Mark::of(100);
    return Mark::of(std::max(pointsBetween(score.vibratoShare, strayVibratoShare, fullVibratoShare),
                             pointsBetween(score.vibratoExtent, slightVibrato, plainVibrato)));
}

}  // namespace

void markSteadiness(const FoundNote& note, NoteScore& score) {
    if (note.target.endPitch) return;
    if (note.line.accompanied || note.body.size() < shortestSteadyBody) {
        score.steadiness = Mark::unsure(note.line.accompanied ? Doubt::Accompanied : Doubt::TooShort);
        return;
    }
    const std::vector<Cents> means = cycleMeans(note, note.line.centre);
    const auto count = static_cast<double>(means.size());
    const double mean = std::accumulate(means.begin(), means.end(), 0.0) / count;
    double timeSquares = 0;
    double products = 0;
    double squares = 0;
    for (size_t k = 0; k < means.size(); ++k) {
        const double time = static_cast<double>(k) / (count - 1) - 0.5;
        timeSquares += time * time;
        products += time * (means[k] - mean);
        squares += (means[k] - mean) * (means[k] - mean);
    }
    score.drift = static_cast<Cents>(products / timeSquares);
    score.wobble = static_cast<Cents>(std::sqrt(std::max(squares - products * products / timeSquares, 0.0) / count));
    score.steadiness = Mark::of(std::min(pointsBetween(std::abs(score.drift), harmlessDrift, worstDrift),
                                         pointsBetween(score.wobble, harmlessWobble, worstWobble)));
}

void markVibrato(const FoundNote& note, NoteScore& score) {
    const Mark mark = vibratoAgainstGoal(note, score);
    if (note.target.vibratoGoal != VibratoGoal::Any) score.vibrato = mark;
}

}  // namespace cantoscope::practice
