#include "cli/analysis_text.h"

#include <functional>
#include <map>

#include "cli/text.h"
#include "voice/pitch/note_name.h"
#include "voice/register/breaks.h"
#include "voice/register/reading.h"

namespace cantoscope {
namespace {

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

void printBreaks(const Analysis& analysis, std::ostream& out) {
    const char* heading = "Breaks";
    for (const RegisterBreak& change : findRegisterBreaks(analysis.frames)) {
        out << format("%-9s to %s at %.2f s, on %s\n", heading, change.toHead ? "head" : "chest", change.time,
                      noteName(nearestNote(change.pitch).midi).c_str());
        heading = "";
    }
}

void printNoteCount(const std::vector<Note>& notes, std::ostream& out) {
    const auto swung = std::count_if(notes.begin(), notes.end(), [](const Note& note) { return note.vibrato; });
    out << "Notes     " << notes.size() << ", of which " << swung << " with vibrato\n";
}

std::string vibratoCell(const std::optional<Vibrato>& vibrato) {
    if (!vibrato) return "-";
    return format("%.1f Hz, ±%.0f cents, after %.2f s, %.0f%% regular", vibrato->rate, vibrato->extent, vibrato->delay,
                  100 * vibrato->regularity);
}

void printNoteTable(const Analysis& analysis, std::ostream& out) {
    const auto timbreCells = [&analysis](std::string_view reading, std::string_view vowel) {
        if (analysis.accompanied) return std::string();
        return format("%-15s  %-5s  ", std::string(reading).c_str(), vowel.empty() ? "-" : std::string(vowel).c_str());
    };
    out << "\n  start      end  note  cents      Hz  " << timbreCells("register", "vowel") << "vibrato\n";
    for (const Note& note : analysis.notes) {
        const NearestNote nearest = nearestNote(note.pitch);
        out << format("%7.2f  %7.2f  %-4s  %+5ld  %6.1f  ", note.start, note.end, noteName(nearest.midi).c_str(),
                      std::lround(nearest.cents), note.pitch)
            << timbreCells(nameOf(readRegister(note.registerScore)), nameOf(note.vowel)) << vibratoCell(note.vibrato)
            << '\n';
    }
}

}  // namespace

void printAnalysisText(const Analysis& analysis, std::ostream& out) {
    printSummary(analysis, out);
    printBreaks(analysis, out);
    if (analysis.accompanied) out << "Mode      accompanied: register, vowel and glottal closures are not judged\n";
    if (analysis.notes.empty()) {
        const bool sung = std::any_of(analysis.frames.begin(), analysis.frames.end(), std::mem_fn(&Frame::voiced));
        out << (sung ? "\nNo held note was found.\n" : "\nNo singing was found.\n");
        return;
    }
    printNoteCount(analysis.notes, out);
    printNoteTable(analysis, out);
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
    if (!analysis.accompanied && 2 * counts[InputProblem::Accompaniment] > half) {
        warnings.emplace_back(
            "there seems to be accompaniment, so pitch, register and vowel are unreliable; "
            "analyse it again with --accompanied");
    }
    return warnings;
}

}  // namespace cantoscope
