#include "take/archive/tables.h"

#include "take/archive/limits.h"
#include "voice/pitch/note_name.h"
#include "voice/register/reading.h"

namespace cantoscope::archive {
namespace {

constexpr Coding float32{Coding::Form::Float32};
constexpr Coding float64{Coding::Form::Float64};
constexpr Coding wholeCents{Coding::Form::Octaves, 1200};
constexpr Coding stepsOf(uint32_t perUnit) { return {Coding::Form::Steps, perUnit}; }
constexpr uint32_t registerSteps = 100;

constexpr double leastPitch = lowestPitch / 2;
constexpr double mostPitch = highestPitch * 2;
constexpr double latestTime = longestFileTake + 1;

/// An enumerator's stored number is its place here, whatever becomes of the enum.
constexpr Vowel storedVowels[] = {Vowel::None, Vowel::A, Vowel::E, Vowel::I, Vowel::O, Vowel::U};
constexpr InputProblem storedProblems[] = {InputProblem::None,       InputProblem::Silent,
                                           InputProblem::TooQuiet,   InputProblem::Clipping,
                                           InputProblem::NarrowBand, InputProblem::Accompaniment};

template <typename Row, auto Member>
Column<Row> numberColumn(std::string_view name, double least, double most, Coding inFile,
                         std::optional<Coding> inLink) {
    const auto get = [](const Row& row) { return static_cast<double>(row.*Member); };
    const auto set = [](Row& row, double value) { row.*Member = value; };
    return {name, get, set, least, most, inFile, inLink};
}

template <typename Row, auto Member, const auto& Choices>
Column<Row> choiceColumn(std::string_view name) {
    const auto get = [](const Row& row) {
        return static_cast<double>(std::find(std::begin(Choices), std::end(Choices), row.*Member) - Choices);
    };
    const auto set = [](Row& row, double value) { row.*Member = Choices[static_cast<size_t>(value)]; };
    return {name, get, set, 0, std::size(Choices) - 1, stepsOf(1), stepsOf(1)};
}

template <auto Member>
Column<Note> vibratoColumn(std::string_view name, double most, Coding inFile, Coding inLink) {
    const auto get = [](const Note& note) -> double { return note.vibrato ? *note.vibrato.*Member : notJudged; };
    const auto set = [](Note& note, double value) {
        if (!note.vibrato) note.vibrato = Vibrato();
        *note.vibrato.*Member = value;
    };
    return {name, get, set, 0, most, inFile, inLink};
}

}  // namespace

const Table<Analysis>& summaryTable() {
    static const Table<Analysis> table{
        .name = "analysis",
        .columns = {numberColumn<Analysis, &Analysis::duration>("duration", 0, latestTime, float64, float64),
                    numberColumn<Analysis, &Analysis::accompanied>("accompanied", 0, 1, stepsOf(1), stepsOf(1))}};
    return table;
}

const Table<Frame>& frameTable() {
    static const Table<Frame> table{
        .name = "frames",
        .columns = {numberColumn<Frame, &Frame::f0>("f0", leastPitch, mostPitch, float32, wholeCents),
                    numberColumn<Frame, &Frame::periodicity>("periodicity", -2, 2, float32, stepsOf(20)),
                    numberColumn<Frame, &Frame::level>("level", -200, 200, float32, stepsOf(1)),
                    numberColumn<Frame, &Frame::peak>("peak", -200, 200, float32, stepsOf(1)),
                    numberColumn<Frame, &Frame::registerScore>("register", -1, 1, float32, stepsOf(registerSteps)),
                    numberColumn<Frame, &Frame::vibratoRate>("vibratoRate", 0, 50, float32, stepsOf(10)),
                    numberColumn<Frame, &Frame::vibratoExtent>("vibratoExtent", 0, 2400, float32, stepsOf(1)),
                    numberColumn<Frame, &Frame::steady>("steady", 0, 1, stepsOf(1), stepsOf(1)),
                    choiceColumn<Frame, &Frame::vowel, storedVowels>("vowel"),
                    choiceColumn<Frame, &Frame::inputProblem, storedProblems>("inputProblem")},
        .mostRowsPerSecond = framesPerSecond};
    return table;
}

const Table<Epoch>& epochTable() {
    static const Table<Epoch> table{
        .name = "epochs",
        .blank = {.time = -1, .strength = notJudged, .f0 = notJudged},
        .columns = {numberColumn<Epoch, &Epoch::time>("time", 0, latestTime, float64, stepsOf(analysisRate)),
                    numberColumn<Epoch, &Epoch::strength>("strength", -1e30, 1e30, float32, std::nullopt),
                    numberColumn<Epoch, &Epoch::f0>("f0", 0, analysisRate, float32, std::nullopt)},
        .mostRowsPerSecond = 2000};
    return table;
}

const Table<Note>& noteTable() {
    static const Table<Note> table{
        .name = "notes",
        .columns = {numberColumn<Note, &Note::start>("start", 0, latestTime, float64, stepsOf(1000)),
                    numberColumn<Note, &Note::end>("end", 0, latestTime, float64, stepsOf(1000)),
                    numberColumn<Note, &Note::pitch>("f0", leastPitch, mostPitch, float32, float32),
                    numberColumn<Note, &Note::registerScore>("register", -1, 1, float32, float32),
                    choiceColumn<Note, &Note::vowel, storedVowels>("vowel"),
                    vibratoColumn<&Vibrato::start>("vibratoStart", latestTime, float64, stepsOf(1000)),
                    vibratoColumn<&Vibrato::end>("vibratoEnd", latestTime, float64, stepsOf(1000)),
                    vibratoColumn<&Vibrato::delay>("vibratoDelay", latestTime, float64, float32),
                    vibratoColumn<&Vibrato::rate>("vibratoRate", 50, float32, float32),
                    vibratoColumn<&Vibrato::extent>("vibratoExtent", 2400, float32, float32),
                    vibratoColumn<&Vibrato::regularity>("vibratoRegularity", 1, float32, float32)},
        .mostRowsPerSecond = framesPerSecond};
    return table;
}

Frame roundedForLink(Frame frame) noexcept {
    if (frame.voiced()) {
        const NearestNote nearest = nearestNote(frame.f0);
        frame.f0 =
            toHertz(static_cast<float>(nearest.midi) + std::clamp(std::round(nearest.cents), -49.0F, 49.0F) / 100);
    }
    if (readRegister(frame.registerScore) == RegisterReading::Unsure) {
        constexpr float mostUnsure = sureRegisterScore - 1.0F / registerSteps;
        frame.registerScore = std::clamp(frame.registerScore, -mostUnsure, mostUnsure);
    }
    return frame;
}

}  // namespace cantoscope::archive
