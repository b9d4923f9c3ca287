#include "ui/state/device/take_words.h"

#include "ui/state/mode_wording.h"
#include "ui/state/notation.h"
#include "ui/state/wording.h"

namespace cantoscope::ui {
namespace {

std::string countInWords(size_t count, const std::string& thing) {
    return std::to_string(count) + " " + thing + (count == 1 ? "" : "s");
}

std::string centsInWords(Cents cents) { return countInWords(std::lround(std::abs(cents)), "cent"); }

std::string offsetInWords(Cents cents) { return centsInWords(cents) + (cents > 0 ? " sharp" : " flat"); }

std::string vibratoInWords(Hertz rate, Cents extent) {
    return decimalText(rate, 1) + " Hz, " + centsInWords(extent) + " each way";
}

std::string lengthInWords(Seconds length) {
    if (length < 59.95) return decimalText(static_cast<float>(length), 1) + " seconds";
    const auto seconds = static_cast<size_t>(std::lround(length));
    return countInWords(seconds / 60, "minute") + " " + countInWords(seconds % 60, "second");
}

bool registerCanBeSpoken(const Session& session) {
    return session.withheld() == Withheld::No && !session.summary().lastingAccompaniment();
}

std::string rangeSentence(const Session& session) {
    const auto& held = session.summary().heldRange();
    if (!held) return " No note is held.";
    const std::string low = notation::nameOf(static_cast<int>(std::lround(held->low)));
    const std::string high = notation::nameOf(static_cast<int>(std::lround(held->high)));
    return low == high ? " It stays on " + low + "." : " It ranges from " + low + " to " + high + ".";
}

std::string registerSentences(const Session& session) {
    const TakeSummary& summary = session.summary();
    if (session.withheld() != Withheld::No) return " Register is " + withheldText(session.withheld()) + ".";
    if (!registerCanBeSpoken(session)) return " Register is unreliable with accompaniment.";
    if (!isJudged(summary.meanRegister())) return " No note is steady enough to judge its register.";
    std::string shares;
    for (const RegisterReading reading : {RegisterReading::Chest, RegisterReading::Head, RegisterReading::Unsure}) {
        if (summary.shareOf(reading) < 0.005F) continue;
        shares +=
            (shares.empty() ? "" : ", ") + percentText(summary.shareOf(reading)) + " " + std::string(nameOf(reading));
    }
    const std::span<const RegisterBreak> breaks = summary.breaks();
    if (breaks.empty()) return " Registers: " + shares + ", with no break.";
    const size_t listed = std::min<size_t>(breaks.size(), 3);
    return " Registers: " + shares + ". " + countInWords(breaks.size(), "break") +
           (listed < breaks.size() ? ", beginning: " : ": ") + breaksText(breaks.first(listed)) + ".";
}

std::string vibratoSentence(std::span<const Note> notes) {
    size_t count = 0;
    Hertz rates = 0;
    Cents extents = 0;
    for (const Note& note : notes) {
        if (!note.vibrato) continue;
        ++count;
        rates += note.vibrato->rate;
        extents += note.vibrato->extent;
    }
    if (count == 0) return " No vibrato.";
    const auto share = 1 / static_cast<float>(count);
    return " Vibrato on " + countInWords(count, "note") + ", about " + vibratoInWords(rates * share, extents * share) +
           ".";
}

/// Against the nearest notes: nothing says which were meant.
std::string tuningSentence(std::span<const Note> notes) {
    constexpr Cents leaning = 5;
    Cents offset = 0;
    Cents distance = 0;
    for (const Note& note : notes) {
        const Cents share = notation::nearest(note.pitch).cents / static_cast<float>(notes.size());
        offset += share;
        distance += std::abs(share);
    }
    const std::string lean = std::abs(offset) < leaning ? "" : (offset > 0 ? ", leaning sharp" : ", leaning flat");
    return " Tuning: on average " + centsInWords(distance) + " from the nearest note" + lean + ".";
}

}  // namespace

std::string summaryInWords(const Session& session) {
    const std::span<const Note> notes = session.notes();
    const std::string opening = "This take lasts " + lengthInWords(session.duration());
    if (notes.empty()) return opening + ". No sung note was found in it.";
    return opening + " and has " + countInWords(notes.size(), "note") + "." + rangeSentence(session) +
           registerSentences(session) + vibratoSentence(notes) + tuningSentence(notes);
}

std::string noteInWords(const Session& session, size_t index) {
    const Note& note = session.notes()[index];
    const NearestNote nearest = notation::nearest(note.pitch);
    std::string words = "Note " + std::to_string(index + 1) + ", at " + clockText(note.start, 1) + " for " +
                        decimalText(static_cast<float>(note.end - note.start), 1) +
                        " s: " + notation::nameOf(nearest.midi) + ", " +
                        (std::lround(nearest.cents) == 0 ? "in tune" : offsetInWords(nearest.cents));
    if (registerCanBeSpoken(session) && isJudged(note.registerScore))
        words += ", " + std::string(nameOf(readRegister(note.registerScore)));
    if (note.vibrato) words += ", vibrato " + vibratoInWords(note.vibrato->rate, note.vibrato->extent);
    return words + ".";
}

}  // namespace cantoscope::ui
