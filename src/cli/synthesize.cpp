#include "cli/synthesize.h"

#include <optional>
#include <sstream>

#include "take/wav_writer.h"
#include "voice/frame.h"
#include "voice/pitch/note_name.h"
#include "voice/synth/demo.h"
#include "voice/synth/singer.h"

namespace cantoscope {
namespace {

constexpr Seconds longestSynthesizedNote = 600;

/// "A4", or with cents "A4+20" and "A4-20".
std::optional<Hertz> pitchNamed(const std::string& word) {
    const std::string name = word.substr(0, word.find_first_of("+-"));
    Cents cents = 0;
    if (name != word) {
        std::istringstream offset(word.substr(name.size()));
        if (!(offset >> cents) || !offset.eof() || std::abs(cents) > 100) return std::nullopt;
    }
    for (int midi = nearestNote(lowestPitch).midi; midi <= nearestNote(highestPitch).midi; ++midi) {
        if (noteName(midi) == name) return toHertz(static_cast<Semitones>(midi) + cents / 100);
    }
    return std::nullopt;
}

std::optional<SungNote> parseSungNote(std::string word) {
    std::replace(word.begin(), word.end(), ':', ' ');
    std::istringstream fields(word);
    SungNote note;
    std::string name;
    fields >> name;
    if (name != "rest") {
        std::string registerName;
        std::string vowelName;
        fields >> registerName >> vowelName;
        const size_t dots = name.find("..");
        const auto pitch = pitchNamed(name.substr(0, dots));
        const auto endPitch = dots == std::string::npos ? pitch : pitchNamed(name.substr(dots + 2));
        const Vowel vowel = vowelNamed(vowelName);
        if (!pitch || !endPitch || vowel == Vowel::None || (registerName != "chest" && registerName != "head"))
            return std::nullopt;
        note.pitch = *pitch;
        note.slide = centsBetween(*pitch, *endPitch);
        note.source = registerName == "chest" ? chestSource : headSource;
        note.tract = tractFor(vowel);
    }
    fields >> note.length;
    if (fields && !fields.eof()) fields >> note.vibrato.rate >> note.vibrato.extent;
    const bool sensible =
        note.length > 0 && note.length <= longestSynthesizedNote && std::abs(note.vibrato.extent) <= 1200;
    return fields && fields.eof() && sensible ? std::optional(note) : std::nullopt;
}

}  // namespace

void runSynthesize(const SynthesizeRequest& request) {
    std::vector<SungNote> notes;
    std::istringstream words(request.notes);
    for (std::string word; words >> word;) {
        auto note = parseSungNote(word);
        if (!note)
            throw UserError("--notes",
                            "cannot read \"" + word + "\"; write notes from A1 to G6 like F#4:head:a:2, or rest:0.5");
        note->level = request.level;
        notes.push_back(*note);
    }
    const auto samples = notes.empty() ? synthesizeDemo(request.sampleRate) : sing(notes, request.sampleRate).samples;
    writeFile(request.output, encodeWav(samples, request.sampleRate));
}

}  // namespace cantoscope
