#include "ui/screen.h"

namespace cantoscope::ui {
namespace {

using LibraryButtons = Screen;

TEST_F(LibraryButtons, ShareNeedsAFinishedTakeAndCarriesTheSelection) {
    EXPECT_TRUE(control("Share").disabled);
    load(4);
    send(R"({"type":"showSpan","start":1,"end":2.5})");
    press("Share");
    const auto asked = sent<command::Library>();
    ASSERT_EQ(asked.size(), 1U);
    EXPECT_EQ(asked[0].action, command::LibraryAction::Share);
    EXPECT_EQ(asked[0].selection, (TimeRange{1, 2.5}));
}

TEST_F(LibraryButtons, CommentsStandAtTheirTimesAndLeadThere) {
    load(4);
    EXPECT_EQ(control("Save to library").name, "");
    send(R"({"type":"takeDetails","title":"Ария","unsaved":true,
             "comments":[{"start":1,"end":null,"text":"Дыши"},7,{"start":2,"end":3,"text":"Rounder"}]})");
    EXPECT_EQ(textOf("Take"), "Ария");
    EXPECT_EQ(textOf("Comment 1"), "Дыши");
    EXPECT_EQ(control("Save to library").name, "Save to library");
    EXPECT_NEAR(control("Comment 2, at 0:02.0").rect.x, plot().xOf(2), 1);
    press("Comment 2, at 0:02.0");
    ASSERT_EQ(sent<command::Library>().size(), 1U);
    EXPECT_EQ(sent<command::Library>()[0].selection, (TimeRange{2, 3}));
}

TEST_F(LibraryButtons, ATakesOwnModeIsShownButNotStored) {
    send(R"({"type":"showMode","accompanied":true})");
    EXPECT_EQ(control("Mode: Accompanied").checked, true);
    EXPECT_TRUE(sent<command::Store>().empty());
}

}  // namespace
}  // namespace cantoscope::ui
