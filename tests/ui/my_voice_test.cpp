// The choice of register model, voice profiles, their storage, and the dialogs that hold them.
#include "ui/screen.h"

namespace cantoscope::ui {

class MyVoice : public Screen {
protected:
    void enrolAs(const std::string& name) {
        press("My voice");
        press("Voice profiles");
        handle(event::SetText{"Singer's name", name});
        press("Enrol take");
    }
};

TEST_F(MyVoice, TheModelChoiceIsStoredAndPassedOn) {
    press("My voice");
    press("Register model: Six-feature");
    EXPECT_EQ(toJson(sent<command::Store>().at(0)),
              R"({"key":"registerChoice","shelf":"settings","type":"store","value":"six-feature"})");
    EXPECT_EQ(toJson(commands.back()),
              R"({"options":{"accompanied":false,"registerModel":"six-feature"},"type":"analysisOptions"})");
}

TEST_F(MyVoice, AStoredModelThatFailsToLoadIsReportedKeptAndNotUsed) {
    send(R"({"type":"restored","records":[{"shelf":"settings","key":"personalRegisterModel","value":"{broken"},
        {"shelf":"settings","key":"registerChoice","value":"personal"}, 7]})");
    EXPECT_TRUE(says("Storage message", "could not be loaded"));
    EXPECT_EQ(textOf("Model in use"), "default");
    EXPECT_TRUE(commands.empty());
}

TEST_F(MyVoice, ADialogKeepsKeysAndControlsToItself) {
    press("My voice");
    EXPECT_EQ(controls.front().role, Role::Dialog);
    handle(event::Key{"r", false, false});
    handle(event::Activate{"record"});
    EXPECT_TRUE(commands.empty());
    handle(event::Key{"Escape", false, false});
    EXPECT_EQ(control("Record").name, "Record");
}

TEST_F(MyVoice, ADialogTallerThanTheScreenScrolls) {
    handle(event::Resize{844, 300, 1, true});
    press("My voice");
    EXPECT_GT(control("Voice profiles").rect.bottom(), 300);
    handle(event::Wheel{{400, 100}, {0, 1000}, false, false});
    EXPECT_LT(control("Voice profiles").rect.bottom(), 300);
}

TEST_F(MyVoice, EnrolsSuggestsAndForgetsASinger) {
    load(sungPacket({{.pitch = 220, .length = 3}}));
    EXPECT_EQ(textOf("Singer"), "absent");
    enrolAs(" Аня ");
    const command::Store stored = sent<command::Store>().at(0);
    EXPECT_EQ(stored.key, "Аня");
    press("Close");
    EXPECT_EQ(textOf("Singer"), "Sounds like Аня");
    EXPECT_TRUE(control("Singer").lettering);

    load(sungPacket({{.pitch = 440, .length = 3, .source = headSource, .tract = tractFor(Vowel::I, 1.3F)}}));
    EXPECT_EQ(textOf("Singer"), "Unknown voice");

    press("My voice");
    press("Voice profiles");
    press("Forget Аня");
    EXPECT_EQ(sent<command::Store>().size(), 1U);
    press("Forget for good: Аня");
    EXPECT_FALSE(sent<command::Store>().at(1).value);
    press("Close");
    EXPECT_EQ(textOf("Singer"), "absent");
}

TEST_F(MyVoice, RefusesNoNameTooLittleSingingAndOverwritingAnUnreadableProfile) {
    handle(event::Restored{{{Shelf::Profiles, "Ben", "{broken"}}});
    load(sungPacket({{.pitch = 220, .length = 0.5}}));
    enrolAs("  ");
    EXPECT_TRUE(says("Enrolment refused", "name"));
    enrolAs("Anna");
    EXPECT_TRUE(says("Enrolment refused", "too little singing"));
    load(sungPacket({{.pitch = 220, .length = 3}}));
    enrolAs("Ben");
    EXPECT_TRUE(says("Enrolment refused", "cannot be read"));
    EXPECT_TRUE(sent<command::Store>().empty());
}

}  // namespace cantoscope::ui
