// Measures the delay on request: a few clicks out and back, with no take kept.
#pragma once

#include "take/take.h"
#include "ui/state/sound/sound_settings.h"

namespace cantoscope::ui {

class DelayProbe {
public:
    DelayProbe(CommandSink send, SoundSettings& settings) : send_(std::move(send)), settings_(settings) {}

    bool running() const { return !clicks_.empty(); }
    /// How the last measurement ended, in words. Empty if there is none.
    const std::string& outcome() const { return outcome_; }
    bool failed() const { return failed_; }

    void start();
    void cancel();
    void onPacket(std::span<const uint8_t> packet);
    void on(event::ProbeFailed failure);

private:
    void end(std::string outcome, bool failed);

    CommandSink send_;
    SoundSettings& settings_;
    std::vector<TimedSound> clicks_;
    Take heard_;
    std::string outcome_;
    bool failed_ = false;
};

}  // namespace cantoscope::ui
