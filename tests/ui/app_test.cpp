// Recording, loading, playing and moving about a take.
#include "ui/screen.h"

namespace cantoscope::ui {

TEST_F(Screen, RecordSendsItsCommandInsideTheEventAndReadsTheVoice) {
    EXPECT_TRUE(control("Play").disabled);
    app.handle(event::Activate{control("Record").id});
    ASSERT_EQ(commands.size(), 1U);
    EXPECT_EQ(toJson(commands[0]), R"({"type":"startRecording"})");

    send(R"({"type":"recordingStarted","sampleRate":48000,"processingKept":["noiseSuppression"]})");
    Analysis sung = chestThenHead(2);
    sung.frames.back().inputProblem = InputProblem::Clipping;
    app.handlePacket(packAnalysis(sung));
    draw();
    EXPECT_EQ(textOf("Current note"), "A4 +6 cents");
    EXPECT_EQ(textOf("Current register"), "head");
    EXPECT_NE(textOf("Message").find("noise suppression"), std::string::npos);
    EXPECT_NE(textOf("Microphone warning").find("clipping"), std::string::npos);
    press("Stop");
    EXPECT_EQ(toJson(commands.back()), R"({"type":"stopRecording"})");
}

TEST_F(Screen, ARefusedMicrophoneOrAFailedFileLosesNothing) {
    load(4);
    press("Record");
    send(R"({"type":"problem","problem":"microphoneRefused"})");
    EXPECT_NE(textOf("Message").find("blocked"), std::string::npos);
    EXPECT_FALSE(control("Record").disabled);

    send(R"({"type":"loadStarted","source":"file","name":"%s.txt"})");
    app.handlePacket(packAnalysis(chestThenHead(1)));
    send(R"({"type":"loadFailed","name":"%s.txt","reason":"it is not audio"})");
    EXPECT_NE(textOf("Message").find("%s.txt: Could not open this file: it is not audio."), std::string::npos);
    EXPECT_EQ(textOf("Take"), "scale.wav");
    EXPECT_EQ(textOf("Position"), "0:00.0 / 0:04.0");
}

TEST_F(Screen, TheStartOfALongFileShowsWhileTheRestIsAnalysed) {
    load(4);
    send(R"({"type":"loadStarted","source":"file","name":"lesson.wav"})");
    PacketWriter writer(10);
    writer.onAudio(std::vector<float>(size_t{10} * analysisRate));
    for (int seconds = 10; seconds <= 40; seconds += 10) {
        EXPECT_NE(plot().time, arrivingTime);
        app.handlePacket(writer.bytes());
        draw();
    }
    EXPECT_EQ(plot().time, arrivingTime);
    EXPECT_TRUE(control("Play").disabled);
    EXPECT_EQ(textOf("Current note"), "absent") << "it would be the last take's";
    EXPECT_EQ(textOf("Position"), "0:00.0") << "and so would a length";
    send(R"({"type":"loadCancelled"})");
    EXPECT_EQ(textOf("Position"), "0:00.0 / 0:04.0");
}

TEST_F(Screen, GaugesFollowTheCursorAndThePointerReadsAnyMoment) {
    load(4);
    EXPECT_EQ(textOf("Current register"), "chest");
    handle(event::SetValue{control("Playback position").id, 3});
    EXPECT_EQ(textOf("Current register"), "head");
    point(PointerPhase::Move, 1);
    EXPECT_EQ(textOf("Pointer reading"), "A3 0 cents, 220.0 Hz, chest, at 0:01.00");
}

TEST_F(Screen, LoopsADraggedSelection) {
    load(4);
    point(PointerPhase::Down, 3);
    point(PointerPhase::Move, 1);
    point(PointerPhase::Up, 1);
    press("Loop");
    press("Play");
    const auto play = std::get<command::Play>(commands.back());
    EXPECT_NEAR(play.from, 1, 0.01);
    EXPECT_NEAR(play.loop.value_or(TimeRange{}).high, 3, 0.01);
    EXPECT_EQ(control("Pause").name, "Pause");
    EXPECT_EQ(toJson(command::Play{1.5, TimeRange{1, 3}}), R"({"from":1.5,"loop":[1.0,3.0],"type":"play"})");
}

TEST_F(Screen, WheelAndPinchZoomAboutThePointer) {
    load(20);
    const Point at{plot().xOf(5), plot().rect.centre().y};
    handle(event::Wheel{at, {0, -100}, false, false});
    const Seconds span = plot().time.size();
    EXPECT_LT(span, 18);
    EXPECT_NEAR(plot().timeAt(at.x), 5, 0.01);

    handle(event::Pointer{PointerPhase::Down, 1, at, true});
    handle(event::Pointer{PointerPhase::Down, 2, {at.x + 100, at.y}, true});
    handle(event::Pointer{PointerPhase::Move, 2, {at.x + 200, at.y}, true});
    EXPECT_NEAR(plot().time.size(), span / 2, 0.01);
    EXPECT_NEAR(plot().timeAt(at.x), 5, 0.01);
}

TEST_F(Screen, TheViewFollowsABassAndASoprano) {
    send(R"({"type":"recordingStarted","processingKept":[]})");
    Analysis sung;
    for (const Hertz pitch : {65.0F, 1400.0F}) {
        appendNote(sung.frames, pitch, notJudged, 2);
        app.handlePacket(packAnalysis(sung));
        settle();
        EXPECT_TRUE(plot().notes.contains(toSemitones(pitch))) << pitch;
    }
}

TEST_F(Screen, AnHourDrawsNoMoreThanAMinute) {
    const auto verticesFor = [&](Seconds length) {
        load(length);
        press("Show the whole take");
        return ImGui::GetDrawData()->TotalVtxCount;
    };
    const int minute = verticesFor(60);
    EXPECT_LT(verticesFor(3600), 1.2 * minute);
}

TEST_F(Screen, ButtonsStayOnScreenAndApartOnPhones) {
    load(4);
    for (const Point size : {Point{390, 844}, Point{320, 568}, Point{844, 390}}) {
        handle(event::Resize{size.x, size.y, 1, true});
        for (const Control& button : controls) {
            if (button.role != Role::Button && button.role != Role::Toggle) continue;
            EXPECT_TRUE(button.rect.x >= 0 && button.rect.right() <= size.x && button.rect.bottom() <= size.y)
                << button.name;
            const auto covers = [&](const Control& other) {
                return other.role != Role::Landmark && other.rect.contains(button.rect.centre());
            };
            EXPECT_EQ(std::count_if(controls.begin(), controls.end(), covers), 1) << button.name << " at " << size.x;
        }
    }
}

TEST(Bridge, ToleratesMalformedEvents) {
    for (const char* json : {"", "[1]", R"({"type":7})", R"({"type":"pointer","phase":"sideways"})"}) {
        EXPECT_FALSE(parseEvent(json)) << json;
    }
    EXPECT_TRUE(parseEvent(R"({"type":"hover","id":null})"));
}

}  // namespace cantoscope::ui
