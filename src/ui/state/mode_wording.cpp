#include "ui/state/mode_wording.h"

#include "ui/state/notation.h"
#include "ui/state/readings.h"
#include "ui/state/wording.h"

namespace cantoscope::ui {

std::string_view circumstanceOf(Withheld withheld) {
    switch (withheld) {
        case Withheld::Accompanied: return "with accompaniment";
        case Withheld::Isolated: return "on isolated sound";
        case Withheld::No: break;
    }
    return {};
}

std::string withheldText(Withheld withheld) { return "not judged " + std::string(circumstanceOf(withheld)); }

std::string registerText(const Session& session, float score) {
    if (session.withheld() != Withheld::No) return withheldText(session.withheld());
    if (session.timbreUnreliable()) return "unreliable";
    const int64_t index = std::min<int64_t>(frameAt(session.position()), std::ssize(session.frames()) - 1);
    return std::string(!isJudged(score) && session.ownPitch(index) > 0 ? ownSoundText : nameOf(readRegister(score)));
}

std::string vowelText(const Session& session, Vowel vowel) {
    if (session.withheld() != Withheld::No) return withheldText(session.withheld());
    if (session.timbreUnreliable()) return "unreliable";
    return std::string(vowel == Vowel::None ? "no vowel" : nameOf(vowel));
}

std::string bandText(Range<Hertz> band) {
    return notation::nameOfNearest(band.low) + " to " + notation::nameOfNearest(band.high) + " (" +
           decimalText(band.low, 0) + " to " + decimalText(band.high, 0) + " Hz)";
}

std::string spanText(TimeRange span) { return clockText(span.low, 1) + " to " + clockText(span.high, 1); }

}  // namespace cantoscope::ui
