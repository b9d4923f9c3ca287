#include "ui/state/wording.h"

#include <array>
#include <cstdio>

#include "ui/state/notation.h"

namespace cantoscope::ui {

std::string adviceFor(Problem problem) {
    switch (problem) {
        case Problem::MicrophoneRefused:
            return "The microphone is blocked. Allow it in the site settings beside the address bar, then press Record "
                   "again.";
        case Problem::MicrophoneMissing:
            return "No microphone was found. Plug one in and press Record again, or open a file or try the demo.";
        case Problem::MicrophoneBusy:
            return "The microphone could not be opened. Close other apps that use it, then press Record again.";
        case Problem::MicrophoneUnplugged:
            return "The microphone was unplugged. What you sang is kept; plug it back in before you record again.";
        case Problem::InsecurePage:
            return "Browsers offer the microphone only to secure pages. Open this page over https or on localhost.";
        case Problem::AudioFailed: break;
    }
    return "The browser's audio could not start. Check your sound devices and try again, or reload the page.";
}

std::string adviceFor(std::span<const Processing> kept) {
    static constexpr std::array names{"echo cancellation", "noise suppression", "automatic gain control"};
    if (kept.empty()) return {};
    std::string list;
    for (size_t i = 0; i < kept.size(); ++i) {
        if (i > 0) list += i + 1 == kept.size() ? " and " : ", ";
        list += names[static_cast<size_t>(kept[i])];
    }
    return "The browser kept " + list +
           " on, which alters a sung tone. Turn off voice processing in your sound settings, or try another browser.";
}

std::string adviceFor(const event::LoadFailed& failure) {
    return "Could not open this file: " + failure.reason +
           ". Choose another recording, such as a WAV, MP3, FLAC or M4A file.";
}

std::string liveAdviceFor(InputProblem problem) {
    switch (problem) {
        case InputProblem::Silent:
            return "The microphone is silent. Check that it is not muted, and that the browser uses the right one.";
        case InputProblem::TooQuiet:
            return "The sound is too quiet. Move closer to the microphone, or turn its level up.";
        case InputProblem::Clipping:
            return "The sound is clipping. Step back from the microphone, or turn its level down.";
        case InputProblem::NarrowBand:
            return "This microphone cuts off the upper harmonics, as Bluetooth headsets do, so the register is "
                   "unreliable. Use a built-in or wired one.";
        case InputProblem::Accompaniment:
            return "Music is playing, so the register is unreliable. Turn it off, or use headphones.";
        case InputProblem::None: break;
    }
    return {};
}

std::string takeAdviceFor(InputProblem problem) {
    switch (problem) {
        case InputProblem::Silent:
            return "No singing was found in this take. Check the microphone and record again, or open another file.";
        case InputProblem::TooQuiet:
            return "This take is too quiet for sure readings. Record it again, closer to the microphone.";
        case InputProblem::Clipping:
            return "This take is clipping, so the register is unreliable. Record it again at a lower level.";
        case InputProblem::NarrowBand:
            return "This take lacks the upper harmonics, as from a Bluetooth headset, so the register is unreliable. "
                   "Record with a built-in or wired microphone.";
        case InputProblem::Accompaniment:
        case InputProblem::None: break;
    }
    return {};
}

std::string cutOffAdvice(Seconds kept) {
    return "This file is cut off after " + clockText(kept, 1) +
           ". That much is shown; copy or export the file again for the rest.";
}

std::string isolationAdviceFor(const event::LoadFailed& failure) {
    return "Nothing was isolated: " + failure.reason + ". Your take is as it was.";
}

std::string tuningAdviceFor(Problem problem) {
    switch (problem) {
        case Problem::MicrophoneRefused:
            return "The microphone is blocked. Allow it in the site settings beside the address bar, then try again.";
        case Problem::MicrophoneMissing:
        case Problem::MicrophoneUnplugged: return "No microphone is plugged in. Plug one in, then try again.";
        case Problem::MicrophoneBusy:
            return "The microphone could not be opened. Close other apps that use it, then try again.";
        default: return adviceFor(problem);
    }
}

std::string tuningResultText(const event::Calibrated& result) {
    const auto notesRight = [&](float share) { return std::lround(share * static_cast<float>(result.notes)); };
    const long tuned = notesRight(result.accuracy);
    const long untuned = notesRight(result.defaultAccuracy);
    return "With tuning, " + std::to_string(tuned) + " of your " + std::to_string(result.notes) +
           " notes were read rightly; without it, " + std::to_string(untuned) +
           ". Each was tested by a tuning that had not heard it." +
           (tuned < untuned ? " The default did better, so you may prefer it." : "");
}

std::string breakText(const RegisterBreak& change) {
    return (change.toHead ? "to head at " : "to chest at ") + notation::nameOfNearest(change.pitch);
}

std::string breaksText(std::span<const RegisterBreak> breaks) {
    const size_t listed = std::min<size_t>(breaks.size(), 12);
    std::string text;
    for (const RegisterBreak& change : breaks.first(listed))
        text += (text.empty() ? "" : "; ") + breakText(change) + ", " + clockText(change.time, 1);
    if (listed < breaks.size()) text += "; and " + std::to_string(breaks.size() - listed) + " more";
    return text.empty() ? "none" : text;
}

std::string clockText(Seconds time, int decimals) {
    const double scale = std::pow(10.0, decimals);
    // Cut, not rounded, so that 59.96 s never reads 0:60.0.
    const double cut = std::floor(time * scale + 1e-4) / scale;
    std::array<char, 48> text{};
    std::snprintf(text.data(), text.size(), "%d:%0*.*f", static_cast<int>(cut / 60), decimals > 0 ? decimals + 3 : 2,
                  decimals, std::fmod(cut, 60));
    return text.data();
}

std::string signedText(float value) {
    const long rounded = std::lround(value);
    return (rounded > 0 ? "+" : "") + std::to_string(rounded);
}

std::string noteText(Hertz frequency) {
    const NearestNote note = notation::nearest(frequency);
    return notation::nameOf(note.midi) + " " + signedText(note.cents) + " cents";
}

std::string hertzText(Hertz frequency) {
    const long tenths = std::lround(frequency * 10);
    return std::to_string(tenths / 10) + "." + std::to_string(tenths % 10) + " Hz";
}

std::string decimalText(float value, int decimals) {
    std::array<char, 64> text{};
    std::snprintf(text.data(), text.size(), "%.*f", decimals, value);
    return text.data();
}

std::string percentText(float fraction) { return std::to_string(std::lround(100 * fraction)) + "%"; }

}  // namespace cantoscope::ui
