#include "practice/exercise_bytes.h"

#include <nlohmann/json.hpp>

#include "practice/exercise_text.h"
#include "take/archive/plain_text.h"

namespace cantoscope::practice {
namespace {

using archive::ByteReader;

constexpr int ticksPerSecond = 100;
constexpr auto lastTick = static_cast<int64_t>(longestExercise * ticksPerSecond);
constexpr int targetStepsPerSemitone = 100;
constexpr int contourStepsPerSemitone = 20;
constexpr NoteRange pianoRange{21, 108};
constexpr int slowestStoredTempo = 20;
constexpr int fastestStoredTempo = 300;
/// In a note's byte of goals, above two bits of register, two of vibrato and three of vowel.
constexpr unsigned glideFlag = 0x80;
/// Beyond every limit, and small enough to add up safely.
constexpr int64_t absurdCount = 1'000'000'000;

int64_t inSteps(double value, int stepsPerUnit) {
    return std::abs(value * stepsPerUnit) < absurdCount ? std::llround(value * stepsPerUnit) : absurdCount;
}

/// A negative count becomes an absurd one.
void putCount(archive::Bytes& out, int64_t count) { archive::putVarint(out, count < 0 ? absurdCount : count); }
int64_t readCount(ByteReader& in) { return static_cast<int64_t>(std::min<uint64_t>(in.varint(), absurdCount)); }

bool onPiano(Semitones pitch) { return pitch >= pianoRange.lowest && pitch <= pianoRange.highest; }

bool isWellFormedUtf8(std::string_view text) {
    using Handler = nlohmann::json::error_handler_t;
    const nlohmann::json value = text;
    return value.dump(-1, ' ', false, Handler::replace) == value.dump(-1, ' ', false, Handler::ignore);
}

std::optional<Failure> readWords(ByteReader& in, size_t longest, const std::string& name, std::string& words) {
    const std::string_view text = archive::textOf(in.sized());
    if (text.size() > longest) return Failure{"the exercise has too much text in its " + name};
    if (!isWellFormedUtf8(text)) return Failure{"the exercise has unreadable text in its " + name};
    words = archive::withoutControls(text);
    return std::nullopt;
}

std::optional<Failure> readTargets(ByteReader& in, std::vector<TargetNote>& notes) {
    const auto count = static_cast<size_t>(readCount(in));
    if (count == 0) return Failure{"the exercise has no notes"};
    if (count > mostTargets) return Failure{"the exercise has more than " + std::to_string(mostTargets) + " notes"};
    int64_t end = 0;
    int64_t cents = 0;
    const auto nextPitch = [&] {
        cents += archive::unzigzag(readCount(in));
        return static_cast<Semitones>(cents) / targetStepsPerSemitone;
    };
    while (notes.size() < count) {
        const int64_t start = end + readCount(in);
        end = start + readCount(in);
        if (end == start || end > lastTick || (notes.empty() && start > 0)) {
            return Failure{"the exercise has a note at an impossible time"};
        }
        const auto goals = static_cast<unsigned>(in.fixed(1));
        TargetNote note{static_cast<Seconds>(start) / ticksPerSecond, static_cast<Seconds>(end) / ticksPerSecond,
                        nextPitch()};
        if ((goals & glideFlag) != 0) note.endPitch = nextPitch();
        if (!onPiano(note.pitch) || !onPiano(note.endPitch.value_or(note.pitch))) {
            return Failure{"the exercise has a note that nobody can sing"};
        }
        note.registerGoal = static_cast<RegisterGoal>(goals & 3);
        note.vibratoGoal = static_cast<VibratoGoal>(goals >> 2 & 3);
        note.vowel = static_cast<Vowel>(goals >> 4 & 7);
        if (note.registerGoal > RegisterGoal::Head || note.vibratoGoal > VibratoGoal::Vibrato ||
            note.vowel > Vowel::None) {
            return Failure{"the exercise has a note with an unknown goal"};
        }
        notes.push_back(note);
    }
    return std::nullopt;
}

std::optional<Failure> readContour(ByteReader& in, Contour& contour) {
    const int64_t count = readCount(in);
    if (count == 0) return std::nullopt;
    const Failure impossible{"the exercise has an impossible line to sing over"};
    const int64_t step = readCount(in);
    if (step == 0 || step > ticksPerSecond || (count - 1) * step > lastTick) return impossible;
    contour.step = static_cast<Seconds>(step) / ticksPerSecond;
    int64_t steps = 0;
    for (int64_t i = 0; i < count && in.ok(); ++i) {
        const int64_t code = readCount(in);
        if (code > 0) steps += archive::unzigzag(code - 1);
        contour.pitches.push_back(code > 0 ? static_cast<Semitones>(steps) / contourStepsPerSemitone : 0);
        if (code > 0 && !onPiano(contour.pitches.back())) return impossible;
    }
    return std::nullopt;
}

void putTargets(archive::Bytes& out, const std::vector<TargetNote>& notes) {
    archive::putVarint(out, notes.size());
    int64_t tick = 0;
    int64_t cents = 0;
    const auto putTime = [&](Seconds time) {
        const int64_t before = std::exchange(tick, inSteps(time, ticksPerSecond));
        putCount(out, tick - before);
    };
    const auto putPitch = [&](Semitones pitch) {
        const int64_t before = std::exchange(cents, inSteps(pitch, targetStepsPerSemitone));
        archive::putVarint(out, archive::zigzag(cents - before));
    };
    for (const TargetNote& note : notes) {
        putTime(note.start);
        putTime(note.end);
        out.push_back(static_cast<unsigned>(note.registerGoal) | static_cast<unsigned>(note.vibratoGoal) << 2 |
                      static_cast<unsigned>(note.vowel) << 4 | (note.endPitch ? glideFlag : 0));
        putPitch(note.pitch);
        if (note.endPitch) putPitch(*note.endPitch);
    }
}

void putContour(archive::Bytes& out, const Contour& contour) {
    archive::putVarint(out, contour.pitches.size());
    if (!contour.pitches.empty()) putCount(out, inSteps(contour.step, ticksPerSecond));
    int64_t steps = 0;
    for (const Semitones pitch : contour.pitches) {
        const int64_t before = steps;
        if (pitch != 0) steps = inSteps(pitch, contourStepsPerSemitone);
        archive::putVarint(out, pitch != 0 ? 1 + archive::zigzag(steps - before) : 0);
    }
}

}  // namespace

archive::Bytes exerciseBytes(const Exercise& exercise) {
    archive::Bytes out;
    archive::putSized(out, archive::bytesOf(exercise.title));
    archive::putSized(out, archive::bytesOf(exercise.instructions));
    putCount(out, exercise.tempo);
    putTargets(out, exercise.notes);
    putContour(out, exercise.contour);
    return out;
}

Result<Exercise> exerciseFromBytes(archive::ByteSpan bytes) {
    ByteReader in(bytes);
    Exercise exercise;
    auto fault = readWords(in, longestTitle, "title", exercise.title);
    if (!fault) fault = readWords(in, longestInstructions, "instructions", exercise.instructions);
    exercise.tempo = static_cast<int>(readCount(in));
    if (!fault && (exercise.tempo < slowestStoredTempo || exercise.tempo > fastestStoredTempo)) {
        fault = Failure{"the exercise has an impossible tempo"};
    }
    if (!fault) fault = readTargets(in, exercise.notes);
    if (!fault) fault = readContour(in, exercise.contour);
    if (fault && in.ok()) return *fault;
    if (!in.ok() || !in.rest().empty()) return Failure{"the exercise is damaged"};
    return exercise;
}

}  // namespace cantoscope::practice
