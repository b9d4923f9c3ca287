#include "take/archive/takes.h"
#include "take/archive/trim.h"
#include "voice/pitch/note_name.h"
#include "voice/register/reading.h"

namespace cantoscope::archive {
namespace {

TEST(Link, ShowsWhatTheSenderSaw) {
    TakeDocument take = sungTake();
    Analysis& sent = *take.analysis;
    // Next to the borders between two notes, and between "unsure" and "head".
    sent.frames[50].f0 = toHertz(57.498F);
    sent.frames[51].registerScore = 0.398F;
    const Bytes link = encoded(take, Kind::Link);
    const TakeDocument back = decoded(link);
    EXPECT_LT(link.size(), 4500 * take.details.duration());
    EXPECT_EQ(back.details.title, take.details.title);
    EXPECT_EQ(back.details.comments, take.details.comments);

    const Analysis& seen = *back.analysis;
    ASSERT_EQ(seen.frames.size(), sent.frames.size());
    for (size_t i = 0; i < sent.frames.size(); ++i) {
        const Frame& a = sent.frames[i];
        const Frame& b = seen.frames[i];
        EXPECT_EQ(readRegister(a.registerScore), readRegister(b.registerScore)) << i;
        EXPECT_EQ(a.vowel, b.vowel) << i;
        EXPECT_NEAR(a.level, b.level, 0.5) << i;
        ASSERT_EQ(a.voiced(), b.voiced()) << i;
        if (!a.voiced()) continue;
        EXPECT_EQ(nearestNote(a.f0).midi, nearestNote(b.f0).midi) << i;
        EXPECT_NEAR(centsBetween(a.f0, b.f0), 0, 1) << i;
    }
    ASSERT_EQ(seen.epochs.size(), sent.epochs.size());
    for (size_t i = 0; i < sent.epochs.size(); ++i) EXPECT_NEAR(seen.epochs[i].time, sent.epochs[i].time, 2.1e-5);
    const auto notesOf = [](const Analysis& analysis) { return numbersIn({.notes = analysis.notes}); };
    ASSERT_EQ(notesOf(seen).size(), notesOf(sent).size());
    for (size_t i = 0; i < notesOf(sent).size(); ++i) EXPECT_NEAR(notesOf(seen)[i], notesOf(sent)[i], 1e-3) << i;
}

TEST(Link, KeepsTheWaveformInPlace) {
    const TakeDocument back = decoded(encoded(sungTake(), Kind::Link));
    std::vector<float> original;
    SoundConverter(44100, linkSampleRate, sungTake().sound.size()).convert(sungTake().sound, original);
    ASSERT_EQ(back.sound.size(), 2 * linkSampleRate);
    float signal = 0;
    float error = 0;
    for (size_t i = 0; i < original.size(); ++i) {
        signal += original[i] * original[i];
        error += std::pow(original[i] - fromSixteenBits(back.sound[i]), 2.0F);
    }
    EXPECT_GT(powerToDecibels(signal / error), 12);
}

TEST(Link, KeepsTheLengthOfAnySound) {
    for (const int rate : {8000, 22050, 48000, 192000}) {
        for (const size_t samples : {1, 647, 648, 649, 960, 5000}) {
            const TakeDocument take{{.sampleRate = rate, .samples = samples}, {}, std::vector<int16_t>(samples, 99)};
            EXPECT_NEAR(decoded(encoded(take, Kind::Link)).details.duration(), take.details.duration(), 1 / 48000.0);
        }
    }
}

TEST(Trim, ShiftsSoundAnalysisAndCommentsAlike) {
    TakeDocument part = sungTake();
    EXPECT_EQ(trim(part.details, part.analysis, 1.003, 1.8), 44100);
    EXPECT_EQ(part.details.samples, 35280);
    ASSERT_EQ(part.details.comments.size(), 1);
    EXPECT_EQ(part.details.comments[0].start, 0);
    EXPECT_EQ(part.details.comments[0].end, 0.5);

    const Analysis& whole = *sungTake().analysis;
    ASSERT_EQ(part.analysis->frames.size(), 80);
    EXPECT_EQ(part.analysis->frames[7].f0, whole.frames[107].f0);
    const auto first = std::find_if(whole.epochs.begin(), whole.epochs.end(), [](auto& at) { return at.time >= 1; });
    EXPECT_EQ(part.analysis->epochs.at(0).time, first->time - 1);
    EXPECT_LE(part.analysis->epochs.back().time, 0.8);
    ASSERT_EQ(part.analysis->notes.size(), 1);
    const Note& note = part.analysis->notes[0];
    EXPECT_EQ(note.start, 0);
    EXPECT_EQ(note.end, 0.8);
    ASSERT_TRUE(note.vibrato);
    EXPECT_EQ(note.vibrato->rate, whole.notes[1].vibrato->rate);
}

TEST(Trim, KeepsNothingOfASpanOutsideTheTake) {
    for (const auto& [start, end] : {std::pair{5.0, 9.0}, {1.5, 0.5}, {-3, -1}, {0, notJudged}}) {
        TakeDocument part = sungTake();
        trim(part.details, part.analysis, start, end);
        EXPECT_EQ(part.details.samples, 0) << start;
    }
}

}  // namespace
}  // namespace cantoscope::archive
