#include "voice/isolation/voice_separation.h"

#include <optional>

#include "voice/isolation/melody.h"
#include "voice/isolation/separation_frames.h"

namespace cantoscope {
namespace {

/// In frames: a chunk lasts up to 15 s, and its model also hears a second on either side.
constexpr size_t longestChunk = 750;
constexpr size_t chunkContext = 50;
constexpr size_t unconstrainedRounds = 15;
constexpr size_t constrainedRounds = 20;

}  // namespace

struct VoiceSeparation::State {
    State(std::span<const float> samples, MelodySource source)
        : mixture(samples),
          melody(source),
          frames(samples),
          chunks((frames.count() + longestChunk - 1) / longestChunk),
          voice(samples.size()) {}

    size_t chunkStart(size_t index) const noexcept {
        return static_cast<size_t>(uint64_t{index} * frames.count() / chunks);
    }
    size_t firstHeard() const noexcept { return chunkStart(chunk) - std::min(chunkStart(chunk), chunkContext); }
    /// The steps of a chunk: begin it; if the melody is not tracked, fit freely and constrain; fit; mask.
    size_t melodyStep() const noexcept { return melody == MelodySource::Tracker ? 0 : unconstrainedRounds + 1; }
    size_t stepsPerChunk() const noexcept { return melodyStep() + constrainedRounds + 2; }

    void beginChunk() {
        model.reset();
        magnitudes = frames.magnitudes(firstHeard(), std::min(chunkStart(chunk + 1) + chunkContext, frames.count()));
        const size_t count = magnitudes.count();
        const std::span<const float> rest = mixture.subspan(firstHeard() * separationHop);
        const std::span<const float> heard = rest.first(std::min(rest.size(), count * separationHop));
        model.emplace(dictionaries, magnitudes,
                      melody == MelodySource::Tracker ? trackedMelody(heard, count) : anyMelody(count));
    }

    void constrain() {
        SourceGains sources = strongestMelody(*model, magnitudes.count());
        model.emplace(dictionaries, magnitudes, std::move(sources));
    }

    void endChunk() {
        for (size_t frame = chunkStart(chunk); frame < chunkStart(chunk + 1); ++frame) {
            frames.addMasked(frame, model->voiceShare(frame - firstHeard()), voice);
        }
    }

    std::span<const float> mixture;
    MelodySource melody;
    SeparationFrames frames;
    size_t chunks;
    std::vector<float> voice;
    VoiceDictionaries dictionaries;
    Rows magnitudes{0, separationBins};
    std::optional<SourceFilterModel> model;
    size_t chunk = 0;
    size_t stepInChunk = 0;
};

VoiceSeparation::VoiceSeparation(std::span<const float> mixture, MelodySource melody)
    : state_(std::make_unique<State>(mixture, melody)) {}

VoiceSeparation::~VoiceSeparation() = default;

void VoiceSeparation::step() {
    if (done()) return;
    State& state = *state_;
    const size_t current = state.stepInChunk++;
    if (current == 0) {
        state.beginChunk();
    } else if (current == state.melodyStep()) {
        state.constrain();
    } else if (state.stepInChunk < state.stepsPerChunk()) {
        state.model->improve();
    } else {
        state.endChunk();
        state.stepInChunk = 0;
        ++state.chunk;
    }
}

bool VoiceSeparation::done() const noexcept { return state_->chunk == state_->chunks; }

float VoiceSeparation::progress() const noexcept {
    if (done()) return 1;
    const size_t steps = state_->stepsPerChunk();
    return static_cast<float>(state_->chunk * steps + state_->stepInChunk) / static_cast<float>(state_->chunks * steps);
}

std::vector<float> VoiceSeparation::takeVoice() noexcept { return std::move(state_->voice); }

std::vector<float> separateVoice(std::span<const float> mixture, MelodySource melody) {
    VoiceSeparation separation(mixture, melody);
    while (!separation.done()) separation.step();
    return separation.takeVoice();
}

}  // namespace cantoscope
