#include "take/audio_decoder.h"

#include <algorithm>
#include <cmath>

#include "take/limits.h"
#include "voice/analyzer.h"

namespace cantoscope {
namespace {

constexpr size_t decodedBlockFrames = 1 << 14;

}  // namespace

Result<AudioDecoder> AudioDecoder::open(const FileBytes& file) {
    auto source = openSoundSource(file);
    if (!source) return source.failure();
    return open(std::move(*source));
}

Result<AudioDecoder> AudioDecoder::open(std::unique_ptr<SoundSource> source) {
    const uint32_t rate = source->sampleRate;
    if (rate < lowestInputRate || rate > highestInputRate) {
        return Failure{"its sample rate is " + std::to_string(rate) + " Hz; convert it to between 8 and 192 kHz"};
    }
    if (source->channels == 0 || source->channels > mostChannels) {
        return Failure{"it has " + std::to_string(source->channels) + " channels; convert it to between 1 and " +
                       std::to_string(mostChannels)};
    }
    if (static_cast<Seconds>(source->expectedFrames) / rate > longestTake) return takeTooLong();
    AudioDecoder decoder(std::move(source));
    if (!decoder.decodeBlock()) return decoder.wasCutOff() ? cutOffBeforeSound() : Failure{"it holds no sound"};
    return decoder;
}

AudioDecoder::AudioDecoder(std::unique_ptr<SoundSource> source)
    : source_(std::move(source)), mixer_(sampleRate()), interleaved_(decodedBlockFrames * source_->channels) {}

size_t AudioDecoder::read(std::span<float> mono) {
    size_t done = 0;
    while (done < mono.size() && (handedOut_ < block_.size() || decodeBlock())) {
        const size_t count = std::min(mono.size() - done, block_.size() - handedOut_);
        std::copy_n(block_.data() + handedOut_, count, mono.data() + done);
        handedOut_ += count;
        done += count;
    }
    return done;
}

bool AudioDecoder::decodeBlock() {
    // Only a file that understates its length gets this far.
    if (!ended_ && static_cast<Seconds>(decoded_) / sampleRate() > longestTake) ended_ = source_->cutOff = true;
    const size_t channels = source_->channels;
    size_t frames = 0;
    while (!ended_ && frames < decodedBlockFrames) {
        const size_t count = source_->read(std::span(interleaved_).subspan(frames * channels));
        ended_ = count == 0;
        frames += count;
    }

    block_.assign(frames, 0);
    right_.assign(frames, 0);
    // Beyond stereo, the channels count as left and right in turn.
    const size_t pairs = (channels + 1) / 2;
    for (size_t i = 0; i < frames; ++i) {
        for (size_t channel = 0; channel < channels; ++channel) {
            const float sample = interleaved_[i * channels + channel];
            if (std::isfinite(sample)) (channel % 2 == 0 ? block_[i] : right_[i]) += sample / pairs;
        }
    }
    if (channels > 1) {
        // The mixer hears the first block twice, so that it has the balance and the polarity from the first sample.
        if (decoded_ == 0) mixer_.mix(block_, right_, std::span(interleaved_).first(frames));
        mixer_.mix(block_, right_, block_);
    }
    handedOut_ = 0;
    decoded_ += frames;
    return frames > 0;
}

}  // namespace cantoscope
