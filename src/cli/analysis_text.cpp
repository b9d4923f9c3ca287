#include "cli/analysis_text.h"

#include <map>
#include <span>

#include "cli/text.h"
#include "voice/pitch/note_name.h"
#include "voice/register/reading.h"

namespace cantoscope {
namespace {

constexpr size_t framesPerRow = framesPerSecond / 2;

void printSummary(const Analysis& analysis, std::ostream& out) {
    std::vector<Hertz> pitches;
    std::map<RegisterReading, double> readings;
    double judged = 0;
    for (const Frame& frame : analysis.frames) {
        if (frame.voiced()) pitches.push_back(frame.f0);
        if (isJudged(frame.registerScore)) ++judged;
        ++readings[readRegister(frame.registerScore)];
    }
    out << format("Length    %.2f s, of which %.2f s sung\n", analysis.duration, frameTime(pitches.size()));
    if (pitches.empty()) return;

    std::sort(pitches.begin(), pitches.end());
    const size_t strays = pitches.size() / 50;
    out << "Range     " << noteName(nearestNote(pitches[strays]).midi) << " to "
        << noteName(nearestNote(pitches[pitches.size() - 1 - strays]).midi) << '\n';
    if (judged == 0) return;
    out << format("Register  %.0f%% chest, %.0f%% head, %.0f%% mixed or unsure\n",
                  100 * readings[RegisterReading::Chest] / judged, 100 * readings[RegisterReading::Head] / judged,
                  100 * readings[RegisterReading::Unsure] / judged);
}

/// Empty when little of the stretch is sung.
std::string timelineRow(std::span<const Frame> frames, Seconds start) {
    std::vector<Hertz> pitches;
    float scoreSum = 0;
    float judged = 0;
    for (const Frame& frame : frames) {
        if (frame.voiced()) pitches.push_back(frame.f0);
        if (!isJudged(frame.registerScore)) continue;
        scoreSum += frame.registerScore;
        ++judged;
    }
    if (pitches.size() < framesPerRow / 4) return "";
    std::sort(pitches.begin(), pitches.end());
    const Hertz pitch = pitches[pitches.size() / 2];
    const NearestNote note = nearestNote(pitch);
    const std::string reading(nameOf(readRegister(judged > 0 ? scoreSum / judged : notJudged)));
    return format("%7.1f  %-4s  %+5ld  %6.1f  %s\n", start, noteName(note.midi).c_str(), std::lround(note.cents), pitch,
                  reading.c_str());
}

}  // namespace

void printAnalysisText(const Analysis& analysis, std::ostream& out) {
    printSummary(analysis, out);
    std::string rows;
    const std::span frames(analysis.frames);
    for (size_t first = 0; first < frames.size(); first += framesPerRow) {
        rows += timelineRow(frames.subspan(first, std::min(framesPerRow, frames.size() - first)), frameTime(first));
    }
    out << (rows.empty() ? "\nNo singing was found.\n" : "\nseconds  note  cents      Hz  register\n" + rows);
}

std::vector<std::string> inputWarnings(const Analysis& analysis) {
    std::map<InputProblem, size_t> counts;
    for (const Frame& frame : analysis.frames) ++counts[frame.inputProblem];
    const size_t half = analysis.frames.size() / 2;
    std::vector<std::string> warnings;
    if (counts[InputProblem::Clipping] > 0) warnings.emplace_back("the sound is clipped; record at a lower level");
    if (counts[InputProblem::TooQuiet] > half)
        warnings.emplace_back("the sound is very quiet; record closer to the microphone");
    if (counts[InputProblem::NarrowBand] > half) {
        warnings.emplace_back(
            "the sound has no high frequencies, as from a Bluetooth headset; register is less reliable");
    }
    return warnings;
}

}  // namespace cantoscope
