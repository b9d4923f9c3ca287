// Note names, the reference pitch, the two pitch axes and the palettes.
#include "ui/state/notation.h"

#include <gtest/gtest.h>

#include "ui/state/plot_scale.h"
#include "ui/widgets/theme.h"

namespace cantoscope::ui {
namespace {

class Notations : public testing::Test {
protected:
    ~Notations() override {
        notation::current = {};
        pitchAxis = PitchAxis::Notes;
    }

    static std::string octave(NoteNames names, Accidentals accidentals) {
        notation::current = {.names = names, .accidentals = accidentals};
        std::string all = notation::nameOf(60);
        for (int midi = 61; midi <= 72; ++midi) all += " " + notation::nameOf(midi);
        return all;
    }
};

TEST_F(Notations, NamesAnOctaveInEachSystem) {
    EXPECT_EQ(octave(NoteNames::Letters, Accidentals::Sharps), "C4 C#4 D4 D#4 E4 F4 F#4 G4 G#4 A4 A#4 B4 C5");
    EXPECT_EQ(octave(NoteNames::Letters, Accidentals::Flats), "C4 Db4 D4 Eb4 E4 F4 Gb4 G4 Ab4 A4 Bb4 B4 C5");
    EXPECT_EQ(octave(NoteNames::Solfege, Accidentals::Sharps),
              "Do4 Do#4 Re4 Re#4 Mi4 Fa4 Fa#4 Sol4 Sol#4 La4 La#4 Si4 Do5");
    EXPECT_EQ(octave(NoteNames::Solfege, Accidentals::Flats),
              "Do4 Reb4 Re4 Mib4 Mi4 Fa4 Solb4 Sol4 Lab4 La4 Sib4 Si4 Do5");
    EXPECT_EQ(octave(NoteNames::German, Accidentals::Sharps), "C4 Cis4 D4 Dis4 E4 F4 Fis4 G4 Gis4 A4 B4 H4 C5");
    EXPECT_EQ(octave(NoteNames::German, Accidentals::Flats), "C4 Des4 D4 Es4 E4 F4 Ges4 G4 As4 A4 B4 H4 C5");
}

TEST_F(Notations, NotesAndCentsFollowTheReference) {
    notation::current.referenceA = 432;
    EXPECT_NEAR(notation::nearest(432).cents, 0, 0.01);
    EXPECT_NEAR(notation::nearest(440).cents, 31.77, 0.01);
    EXPECT_NEAR(notation::hertzOf(57), 216, 0.001);
    notation::current.referenceA = 415;
    EXPECT_EQ(notation::nameOfNearest(440), "A#4");
    EXPECT_NEAR(notation::noteOf(830), 81, 0.001);
}

TEST_F(Notations, TransposingRenamesNotesAndKeysButMovesNoPitch) {
    notation::current.transposition = 2;
    EXPECT_EQ(notation::nameOf(58), "C4");
    EXPECT_FALSE(notation::isBlackKey(58));
    EXPECT_TRUE(notation::isBlackKey(59));
    EXPECT_EQ(notation::hertzOf(69), 440);
    notation::current.transposition = -12;
    EXPECT_EQ(notation::nameOf(60), "C3");
    EXPECT_EQ(notation::nameOf(11), "B-2");
}

TEST_F(Notations, EachAxisSpacesItsOwnUnitEvenlyAndCanBeInverted) {
    const PlotScale scale{{0, 100, 500, 700}, {0, 1}, {45, 81}};
    EXPECT_NEAR(scale.yOf(63), 450, 0.01);
    pitchAxis = PitchAxis::Linear;
    for (int harmonic = 1; harmonic <= 8; ++harmonic) {
        const Semitones note = notation::noteOf(110.0F * static_cast<float>(harmonic));
        EXPECT_NEAR(scale.yOf(note), 900 - 100 * harmonic, 0.01);
        EXPECT_NEAR(scale.noteAt(scale.yOf(note)), note, 0.001);
    }
    EXPECT_NEAR(scale.pixelsPerNote(69), 2 * scale.pixelsPerNote(57), 0.01);
    EXPECT_TRUE(std::isfinite(scale.noteAt(5000))) << "a drag may go far below 0 Hz";
}

TEST(Palettes, EveryTextHasAContrastOfFourAndAHalfOnEveryGround) {
    // As WCAG 2 defines them.
    const auto luminance = [](Colour colour) {
        const auto channel = [colour](int shift) {
            const double value = (colour >> shift & 0xFF) / 255.0;
            return value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
        };
        return 0.2126 * channel(0) + 0.7152 * channel(8) + 0.0722 * channel(16);
    };
    const auto expectLegible = [&](Colour ink, Colour ground) {
        const double ratio = (luminance(ink) + 0.05) / (luminance(ground) + 0.05);
        EXPECT_GE(std::max(ratio, 1 / ratio), 4.5) << std::hex << ink << " on " << ground;
    };
    const auto over = [](Colour top, Colour ground) {
        const double opacity = (top >> 24) / 255.0;
        Colour mixed = 0;
        for (const int shift : {0, 8, 16})
            mixed |= static_cast<Colour>(std::lround(std::lerp(ground >> shift & 0xFF, top >> shift & 0xFF, opacity)))
                     << shift;
        return mixed;
    };
    for (const Palette& p : {darkPalette, lightPalette}) {
        for (const Colour ink : {p.text, p.quietText, p.faintText, p.accent, p.good, p.warning, p.head, p.chest,
                                 p.unsure, p.mean, p.vibrato, p.comment, p.trace, p.target, p.otherTake}) {
            for (const Colour ground : {p.background, p.panel, p.raised, p.well, p.warningGround, p.onAccent})
                expectLegible(ink, ground);
        }
        for (const Colour ground : {p.background, p.panel})
            expectLegible(p.accent, over(faded(p.accent, 0.16F), ground));
        // The loud end of the spectrogram's colours lies nearer to the ground than the text's colour does.
        theme::palette = p;
        for (const Colour ink : {p.text, p.quietText, p.head, p.chest, p.unsure, p.mean, p.vibrato})
            expectLegible(ink, over(theme::tag(), p.text));
        theme::palette = darkPalette;
        expectLegible(p.text, p.outline);
        expectLegible(p.onRecord, p.record);
    }
}

}  // namespace
}  // namespace cantoscope::ui
