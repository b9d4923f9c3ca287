#include "ui/state/sound/click.h"

#include "dsp/biquad.h"
#include "dsp/vector_math.h"
#include "take/own_sound/delay.h"

namespace cantoscope::ui {
namespace {

constexpr Seconds clickLength = 0.016;
constexpr size_t samplesInMillisecond = analysisRate / 1000;
constexpr auto longestLag = static_cast<size_t>(1000 * longestDelay);

std::vector<TimedSound> clicksToMeasure(std::span<const TimedSound> cues) {
    std::vector<TimedSound> clicks;
    for (const TimedSound& cue : cues) {
        if (cue.kind != TimedSound::Kind::Tone && clicks.size() < 4) clicks.push_back(cue);
    }
    if (clicks.size() < 3) clicks.clear();
    return clicks;
}

/// Leaves out most of a voice.
std::vector<float> inClickBand(std::vector<float> samples) {
    for (int section = 0; section < 2; ++section) Biquad::highPass(1800.0 / analysisRate).filter(samples);
    return samples;
}

/// For each millisecond after the click was made, how like it the take is there: 0 to 1, in either polarity.
std::vector<float> likenessByLag(const TakeAudio& audio, const TimedSound& cue) {
    const std::vector<float> click = inClickBand(clickSamples(cue.kind == TimedSound::Kind::AccentedClick));
    std::vector<float> heard(longestLag * samplesInMillisecond + click.size());
    audio.read(std::llround(cue.start * analysisRate), heard);
    heard = inClickBand(std::move(heard));
    const float clickEnergy = dot(click, click);
    std::vector<float> likeness(longestLag);
    for (size_t at = 0; at < longestLag * samplesInMillisecond; ++at) {
        const auto part = std::span(heard).subspan(at, click.size());
        float& best = likeness[at / samplesInMillisecond];
        best = std::max(best, std::abs(dot(click, part)) / std::sqrt(clickEnergy * (dot(part, part) + 1e-8F)));
    }
    return likeness;
}

}  // namespace

std::vector<float> clickSamples(bool accented) {
    const double top = accented ? 6500 : 4500;
    const double fall = 2500;
    std::vector<float> samples(static_cast<size_t>(clickLength * analysisRate));
    for (size_t i = 0; i < samples.size(); ++i) {
        const double part = static_cast<double>(i) / static_cast<double>(samples.size());
        const double envelope = std::min({1.0, 12 * part, 2.5 * (1 - part)});
        samples[i] = static_cast<float>(envelope * std::sin(2 * pi * clickLength * part * (top - fall * part / 2)));
    }
    return samples;
}

std::optional<Seconds> clicksReturnedBy(std::span<const TimedSound> cues) {
    const auto clicks = clicksToMeasure(cues);
    return clicks.empty() ? std::nullopt : std::optional(clicks.back().start + longestDelay + clickLength);
}

std::optional<Seconds> delayOfClicks(const TakeAudio& audio, std::span<const TimedSound> cues) {
    constexpr float leastLikeness = 0.45F;
    const auto clicks = clicksToMeasure(cues);
    if (clicks.empty()) return std::nullopt;
    // The worst click counts, so a lag that is one beat out, which suits all the others, does not win.
    std::vector<float> worst(longestLag - 1, 1);
    for (const TimedSound& click : clicks) {
        const std::vector<float> likeness = likenessByLag(audio, click);
        for (size_t lag = 0; lag < worst.size(); ++lag)
            worst[lag] = std::min(worst[lag], std::max(likeness[lag], likeness[lag + 1]));
    }
    const auto best = std::max_element(worst.begin(), worst.end());
    if (*best < leastLikeness) return std::nullopt;
    return static_cast<Seconds>(best - worst.begin() + 1) / 1000;
}

}  // namespace cantoscope::ui
