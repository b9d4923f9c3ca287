// The guided range test: a recording in three steps, and the notes held in it.
#pragma once

#include "ui/state/session.h"

namespace cantoscope::ui {

/// A fourth. No exercise fits a narrower range.
inline constexpr int narrowestSingerRange = 5;

class RangeTest {
public:
    enum class Step { Off, Opening, Comfortable, Down, Up, Stopping, Found, TooLittle };

    RangeTest(const CommandSink& send, Session& session) : send_(send), session_(session) {}

    Step step() const { return step_; }
    /// The lowest and highest notes so far.
    const std::optional<Range<int>>& held() const { return held_; }

    void start();
    /// Goes on from Down to Up, and from Up to the result.
    void next();
    /// Ends the test without a result, or puts its result away.
    void close();

    /// Follows the session. True at the moment when a range has been found, which is then `held`.
    bool follow();

private:
    bool underWay() const { return step_ >= Step::Comfortable && step_ <= Step::Stopping; }
    void listen();

    const CommandSink& send_;
    Session& session_;
    Step step_ = Step::Off;
    std::optional<Range<int>> held_;
    int takeNumber_ = 0;
    Seconds heardUpTo_ = 0;
    /// The microphone is still opening for a test that was cancelled.
    bool abandoned_ = false;
};

}  // namespace cantoscope::ui
