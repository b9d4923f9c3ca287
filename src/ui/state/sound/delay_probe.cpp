#include "ui/state/sound/delay_probe.h"

#include "take/packet.h"
#include "ui/state/sound/click.h"
#include "ui/state/wording.h"

namespace cantoscope::ui {

void DelayProbe::start() {
    if (running()) return;
    outcome_.clear();
    // The first waits for a wireless speaker to wake.
    for (const Seconds start : {0.8, 1.2, 1.6, 2.0}) clicks_.push_back({TimedSound::Kind::Click, start});
    send_(command::PlayCues{command::PlayCues::Clock::Probe, clicks_});
}

void DelayProbe::cancel() { end({}, false); }

void DelayProbe::end(std::string outcome, bool failed) {
    if (running()) send_(command::StopProbe{});
    clicks_.clear();
    heard_ = {};
    outcome_ = std::move(outcome);
    failed_ = failed;
}

void DelayProbe::onPacket(std::span<const uint8_t> packet) {
    if (!running()) return;
    if (!applyPacket(packet, heard_)) return on({Problem::AudioFailed});
    if (static_cast<Seconds>(heard_.audio.size()) / analysisRate < clicksReturnedBy(clicks_)) return;
    const auto delay = delayOfClicks(heard_.audio, clicks_);
    if (!delay) {
        return end(
            "The clicks did not reach the microphone. Turn the volume up, or hold an earpiece to the "
            "microphone, and measure again.",
            true);
    }
    settings_.remember(*delay);
    settings_.choose(&SoundSettings::Chosen::delayByHand, std::nullopt);
    end("The clicks came back after " + std::to_string(std::lround(1000 * *delay)) + " ms.", false);
}

void DelayProbe::on(event::ProbeFailed failure) {
    if (running()) end(adviceFor(failure.problem), true);
}

}  // namespace cantoscope::ui
