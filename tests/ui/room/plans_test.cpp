// Keys, tempos and what is heard before an attempt.
#include <gtest/gtest.h>

#include "ui/state/room/key_steps.h"
#include "ui/state/room/lead_in.h"

namespace cantoscope::ui {
namespace {

using practice::ExerciseKind;

const practice::Singer baritoneSinger{.range = practice::NoteRange{43, 65}};

/// C5, E5, G5, with the teacher's line.
Plan sopranosAssignment() {
    return {{.title = "Triad", .notes = {{0, 1, 72}, {1, 2, 76}, {2, 3, 79}}, .contour = {1, {72.1F, 0, 79}}}};
}

TEST(Plan, MovesAndStretchesTargetsAndLineAlike) {
    Plan plan = sopranosAssignment();
    plan.shift = -12;
    plan.pace = 50;
    const practice::Exercise sung = plan.sung();
    EXPECT_EQ(sung.notes[2], (practice::TargetNote{4, 6, 67}));
    EXPECT_EQ(sung.contour.step, 2);
    EXPECT_EQ(sung.contour.pitches[1], 0);
    EXPECT_EQ(sung.contour.pitches[2], 67);
    EXPECT_EQ(sung.tempo, 40);
    EXPECT_EQ(plan.title(), "Triad from C4");
}

TEST(KeySteps, AnAssignmentStartsInTheSingersOctave) {
    EXPECT_EQ(firstShift(sopranosAssignment(), baritoneSinger), -24);
    EXPECT_EQ(firstShift(sopranosAssignment(), {}), 0);
    EXPECT_TRUE(allowedShifts(sopranosAssignment(), baritoneSinger).contains(0)) << "the teacher's key stays on offer";
}

TEST(KeySteps, NoStepLeavesTheSingersRange) {
    for (const practice::CatalogueEntry& entry : practice::catalogue()) {
        Plan plan = Plan::builtIn(entry.kind);
        plan.shift = firstShift(plan, baritoneSinger);
        for (int i = 0, direction = 1; i < 60; ++i) {
            ASSERT_TRUE(baritoneSinger.range.value_or(practice::NoteRange{}).contains(practice::rangeOf(plan.sung())))
                << plan.title();
            direction = nextStep(plan.shift, direction, steppedShifts(plan, 0, baritoneSinger));
            plan.shift += direction;
        }
    }
}

TEST(KeySteps, WithoutARangeTheyStayNearTheKeyThatWasChosen) {
    Plan plan = Plan::builtIn(ExerciseKind::FiveNoteScale);
    plan.shift = firstShift(plan, {}) - 12;
    EXPECT_EQ(steppedShifts(plan, plan.shift, {}), (Range<int>{-17, -12}));
}

TEST(KeySteps, TurnAtTheEndsAndReturnFromOutside) {
    EXPECT_EQ(nextStep(2, 1, {0, 2}), -1);
    EXPECT_EQ(nextStep(0, -1, {0, 2}), 1);
    EXPECT_EQ(nextStep(5, 1, {0, 2}), -1);
    EXPECT_EQ(nextStep(0, 1, {0, 0}), 0);
}

TEST(LeadIn, FallsSilentBeforeTheFirstTarget) {
    for (const practice::CatalogueEntry& entry : practice::catalogue()) {
        for (const bool wholeTune : {false, true}) {
            Plan plan = Plan::builtIn(entry.kind);
            plan.pace = Plan::paces.high;
            const LeadIn lead = leadInTo(plan.sung(), wholeTune, 0);
            EXPECT_EQ(lead.cues.size(), (wholeTune ? plan.written.notes.size() : 1) + LeadIn::beats);
            EXPECT_EQ(lead.cues.front().from, Plan::writtenKey);
            EXPECT_GE(lead.cues.front().start, earliestCue);
            EXPECT_NEAR(lead.cues.back().start + lead.beat, lead.firstTarget, 1e-9);
            for (const Cue& cue : lead.cues) {
                const Seconds silence = cue.kind == Cue::Kind::Tone ? 1.8 : 0.39;
                EXPECT_LT(cue.start + cue.length, lead.firstTarget - silence) << entry.id;
            }
        }
    }
}

}  // namespace
}  // namespace cantoscope::ui
