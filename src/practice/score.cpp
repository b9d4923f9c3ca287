#include "practice/score.h"

#include <map>

#include "practice/scoring/alignment.h"
#include "practice/scoring/marks.h"
#include "voice/register/breaks.h"

namespace cantoscope::practice {
namespace {

/// In frames: how long each register must last to either side of a change, and how far past it its note is read.
constexpr int registerChangeReach = 60;
constexpr int registerChangeSettling = 12;

Mark overallOfNote(const TargetNote& target, const NoteScore& note) {
    if (!note.pitch.score || note.wrongNote) return note.pitch;
    float sum = 0;
    float weights = 0;
    const auto add = [&](const Mark& mark, float weight) {
        sum += weight * static_cast<float>(mark.score.value_or(0));
        weights += mark.score ? weight : 0;
    };
    add(note.pitch, 3);
    add(note.steadiness, 1);
    for (const Mark& goal : {note.voiceRegister, note.vibrato, note.vowel}) add(goal, 3);
    const float held = endedEarly(target, note) ? note.heldShare / wellHeldShare : 1;
    return Mark::of(static_cast<int>(std::lround(held * sum / weights)));
}

NoteScore scoreNote(FoundNote note) {
    NoteScore score{.sung = {note.line.timeOf(note.frames.first), note.line.timeOf(note.frames.end)}};
    markPitch(note, score);
    if (score.pitch.score) {
        markSteadiness(note, score);
        markVibrato(note, score);
        markRegister(note, score);
        markVowel(note, score);
    } else {
        if (!note.target.endPitch) score.steadiness = score.pitch;
        if (note.target.vibratoGoal != VibratoGoal::Any) score.vibrato = score.pitch;
        if (note.target.registerGoal != RegisterGoal::Any) score.voiceRegister = score.pitch;
        if (note.target.vowel != Vowel::None) score.vowel = score.pitch;
    }
    score.overall = overallOfNote(note.target, score);
    return score;
}

/// Goes by length, so that quick notes, which cannot be judged, do not outvote the rest.
Mark overallOfAttempt(const std::vector<TargetNote>& targets, const std::vector<NoteScore>& notes) {
    std::map<Doubt, Seconds> lengths;
    Seconds whole = 0;
    double points = 0;
    for (size_t i = 0; i < notes.size(); ++i) {
        lengths[notes[i].overall.doubt] += targets[i].length();
        whole += targets[i].length();
        points += targets[i].length() * notes[i].overall.score.value_or(0);
    }
    const Seconds judged = lengths[Doubt::None];
    if (2 * judged >= whole)
        return Mark::of(static_cast<int>(std::lround(points / (judged + lengths[Doubt::NotSung]))));
    lengths.erase(Doubt::None);
    const auto shorter = [](const auto& a, const auto& b) { return a.second < b.second; };
    return Mark::unsure(std::max_element(lengths.begin(), lengths.end(), shorter)->first);
}

Cents meanDistanceOf(const std::vector<TargetNote>& targets, const std::vector<NoteScore>& notes) {
    Cents sum = 0;
    float count = 0;
    for (size_t i = 0; i < notes.size(); ++i) {
        if (!notes[i].pitch.score || notes[i].wrongNote || targets[i].endPitch) continue;
        sum += notes[i].distance;
        ++count;
    }
    return count > 0 ? sum / count : notJudged;
}

float meanRegisterScore(std::span<const Frame> frames) {
    float sum = 0;
    float count = 0;
    for (const Frame& frame : frames) {
        if (!isJudged(frame.registerScore)) continue;
        sum += frame.registerScore;
        ++count;
    }
    return count > 0 ? sum / count : notJudged;
}

/// Leaves out the breaks of a voice that only wanders across the line.
std::vector<RegisterChange> registerChangesIn(const SungLine& line, FrameRange attempt) {
    std::vector<RegisterChange> changes;
    const std::span frames = attempt.of<Frame>(line.frames);
    for (const RegisterBreak& found : findRegisterBreaks(frames)) {
        const int at = framesIn(found.time);
        if (at < registerChangeReach / 2 || at + registerChangeReach / 2 > std::ssize(frames)) continue;
        const auto before = meanRegisterScore(frames.first(at).last(std::min(at, registerChangeReach)));
        const auto after =
            meanRegisterScore(frames.subspan(at, std::min<size_t>(registerChangeReach, frames.size() - at)));
        const float chest = found.toHead ? before : after;
        const float head = found.toHead ? after : before;
        const size_t settled = attempt.first + at + registerChangeSettling;
        if (!line.sung(settled)) continue;
        const auto note = static_cast<int>(std::lround(line.centre[settled]));
        const float needed = registerProvenAt(note) ? sureRegisterScore : overwhelmingRegisterScore;
        if (chest <= -needed && head >= needed)
            changes.push_back({line.timeOf(attempt.first + at), found.toHead, note});
    }
    return changes;
}

}  // namespace

std::string_view describe(Doubt doubt) {
    switch (doubt) {
        case Doubt::None: break;
        case Doubt::NotAsked: return "not asked for";
        case Doubt::NotSung: return "not sung";
        case Doubt::TooShort: return "too short to judge";
        case Doubt::Noisy: return "too noisy to judge";
        case Doubt::Unsettled: return "no held pitch";
        case Doubt::Masked: return "covered by the app's sound";
        case Doubt::RegisterUndecided: return "mixed or unsure";
        case Doubt::VibratoUndecided: return "too uneven to tell";
        case Doubt::VowelUndecided: return "vowel unclear";
        case Doubt::Accompanied: return "unsure with accompaniment";
        case Doubt::TooHigh: return "too high to tell the vowel";
    }
    return "";
}

Score scoreAttempt(const Exercise& exercise, const Analysis& analysis, const AttemptSetting& setting) {
    if (exercise.notes.empty()) return {};
    const TimeRange stretch{setting.start - alignmentMargin, setting.start + exercise.duration() + alignmentMargin};
    const SungLine line(analysis, stretch, setting.ignored, setting.a4);
    const Alignment alignment = align(exercise.notes, line);
    const std::vector<TargetNote> targets = transposed(exercise, 12 * alignment.octaves).notes;

    Score score{.octaves = alignment.octaves, .lateness = alignment.lateness};
    for (size_t i = 0; i < targets.size(); ++i)
        score.notes.push_back(scoreNote({line, targets[i], alignment.notes[i]}));
    score.overall = overallOfAttempt(targets, score.notes);
    if (!score.overall.score) return {score.notes, score.overall, score.octaves};
    score.meanDistance = meanDistanceOf(targets, score.notes);
    if (!line.accompanied) {
        score.registerChanges = registerChangesIn(line, {alignment.notes.front().first, alignment.notes.back().end});
    }
    return score;
}

}  // namespace cantoscope::practice
