#include "ui/state/sound/take_log.h"

#include <utility>

namespace cantoscope::ui {

TakeLog::TakeLog(std::span<const TimedSound> cues) {
    const auto isTone = [](const TimedSound& cue) { return cue.kind == TimedSound::Kind::Tone; };
    const auto firstClick = std::find_if_not(cues.begin(), cues.end(), isTone);
    for (const TimedSound& cue : cues) {
        if (!isTone(cue) || played_.tones.size() + 1 == Played::mostTones) continue;
        const bool leadIn = firstClick != cues.end() && cue.start < firstClick->start;
        played_.tones.push_back({cue.start, cue.start + cue.length, cue.from, cue.to, leadIn});
    }
}

void TakeLog::change(std::optional<size_t>& sounding, Seconds now, Hertz pitch, Seconds end) {
    std::vector<PlayedTone>& tones = played_.tones;
    if (sounding) tones[*sounding].end = std::min(tones[*sounding].end, now);
    sounding.reset();
    if (pitch == 0 || tones.size() == Played::mostTones) return;
    // The last place stands for every tone to come, so that nothing after it is taken for singing.
    if (tones.size() + 1 == Played::mostTones) return tones.push_back({now, PlayedTone::held, pitch, pitch, true});
    sounding = tones.size();
    tones.push_back({now, end, pitch, pitch});
}

bool TakeLog::update(Seconds now, Delay delay, const Instruments& instruments) {
    const auto& key = instruments.keyTone();
    const int keyNumber = key ? instruments.keysPlayed() : 0;
    const bool newDrone = std::exchange(dronePitch_, instruments.dronePitch()) != instruments.dronePitch();
    const bool newKey = std::exchange(keyNumber_, keyNumber) != keyNumber;
    const bool newDelay = std::exchange(played_.delay, delay) != delay;
    if (newDrone) change(drone_, now, dronePitch_, PlayedTone::held);
    if (newKey) change(key_, now, key ? key->pitch : 0, key && key->length ? now + *key->length : PlayedTone::held);
    return newDrone || newKey || newDelay;
}

}  // namespace cantoscope::ui
