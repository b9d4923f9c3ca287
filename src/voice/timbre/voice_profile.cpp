#include "voice/timbre/voice_profile.h"

#include "learn/model_file.h"

namespace cantoscope {
namespace {

constexpr const char* voiceProfileKind = "voice-profile";
/// Of the sketches' meaning and layout; the model file has its own.
constexpr float voiceProfileVersion = 1;
constexpr size_t mostSketchesOfTake = 400;
constexpr size_t mostSketchesOfProfile = 128;
constexpr size_t numbersPerSketch = 2 + mfccCount + 2 * VoiceSketch::delayCount;
/// Far beyond any real number in a sketch, and small enough that no distance overflows.
constexpr float largestSketchNumber = 1e7F;

float toHundredths(float value) { return std::round(value * 100) / 100; }

}  // namespace

Result<VoiceProfile> VoiceProfile::fromTake(const SampleReader& read, std::span<const Frame> frames) {
    VoiceProfile profile;
    profile.sketches_ = sketchTake(read, frames, mostSketchesOfTake);
    std::erase_if(profile.sketches_, [](const VoiceSketch& sketch) { return !(squaredDistance(sketch, sketch) == 0); });
    if (profile.singing() < leastSinging) {
        return Failure{"there is too little singing to know the voice by: it takes 2 seconds of held notes"};
    }
    condense(profile.sketches_, mostSketchesOfProfile);
    return profile;
}

Result<VoiceProfile> VoiceProfile::fromTake(std::span<const float> samples, std::span<const Frame> frames) {
    return fromTake(readerOf(samples), frames);
}

Result<VoiceProfile> VoiceProfile::fromText(std::string_view text) {
    const Result<ModelFile> file = parseModelFile(text);
    if (!file) return file.failure();
    if (file->kind != voiceProfileKind) return Failure{"not a voice profile, but another kind of model"};
    const std::vector<float> version = file->array("version");
    if (version.size() != 1) return Failure{"the voice profile is damaged: it has no version"};
    if (version[0] > voiceProfileVersion)
        return Failure{"the voice profile is from a newer Cantoscope; update the app"};

    const std::vector<float> numbers = file->array("sketches");
    if (numbers.empty() || numbers.size() % numbersPerSketch != 0 ||
        numbers.size() > mostSketchesOfProfile * numbersPerSketch) {
        return Failure{"the voice profile is damaged: it has too few or too many numbers"};
    }
    const Failure outOfRange{"the voice profile is damaged: a number is out of range"};
    if (std::any_of(numbers.begin(), numbers.end(), [](float x) { return std::abs(x) > largestSketchNumber; })) {
        return outOfRange;
    }
    VoiceProfile profile;
    for (auto next = numbers.begin(); next != numbers.end();) {
        VoiceSketch& sketch = profile.sketches_.emplace_back();
        sketch.seconds = *next++;
        sketch.pitch = *next++;
        for (float& coefficient : sketch.mfcc) coefficient = *next++;
        for (Complex& delay : sketch.delays) {
            delay.real(*next++);
            delay.imag(*next++);
        }
        if (sketch.seconds < 0.001F) return outOfRange;
    }
    return profile;
}

std::string VoiceProfile::toText() const {
    std::vector<float> numbers;
    for (const VoiceSketch& sketch : sketches_) {
        numbers.insert(numbers.end(), {sketch.seconds, toHundredths(sketch.pitch)});
        for (const float coefficient : sketch.mfcc) numbers.push_back(toHundredths(coefficient));
        for (const Complex delay : sketch.delays) {
            numbers.insert(numbers.end(), {toHundredths(delay.real()), toHundredths(delay.imag())});
        }
    }
    return formatModelFile({voiceProfileKind, {{"version", {voiceProfileVersion}}, {"sketches", numbers}}});
}

void VoiceProfile::add(const VoiceProfile& other) {
    std::vector<VoiceSketch> both = sketches_;
    both.insert(both.end(), other.sketches_.begin(), other.sketches_.end());
    condense(both, mostSketchesOfProfile);
    sketches_ = std::move(both);
}

Seconds VoiceProfile::singing() const noexcept {
    Seconds sum = 0;
    for (const VoiceSketch& sketch : sketches_) sum += sketch.seconds;
    return sum;
}

}  // namespace cantoscope
