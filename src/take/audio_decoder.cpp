#include "take/audio_decoder.h"

#include <miniaudio.h>

#include <optional>
#include <string_view>
#include <vector>

#include "dsp/stereo_mixer.h"
#include "voice/analyzer.h"

namespace cantoscope {
namespace {

bool hasTag(std::span<const uint8_t> file, size_t offset, std::string_view tag) noexcept {
    return file.size() >= offset + tag.size() &&
           std::string_view(reinterpret_cast<const char*>(file.data()) + offset, tag.size()) == tag;
}

/// A file's own first bytes are surer than trying each decoder in turn: MP3's finds frames in almost anything.
ma_encoding_format encodingOf(std::span<const uint8_t> file) noexcept {
    for (const std::string_view tag : {"RIFF", "RIFX", "RF64", "riff", "FORM"}) {
        if (hasTag(file, 0, tag)) return ma_encoding_format_wav;
    }
    if (hasTag(file, 0, "fLaC")) return ma_encoding_format_flac;
    return ma_encoding_format_unknown;
}

/// Whether a WAV or AIFF header promises more bytes than there are. Recorders that stream leave 0 or a huge size.
bool isShorterThanDeclared(std::span<const uint8_t> file) noexcept {
    const bool littleEndian = hasTag(file, 0, "RIFF");
    if (file.size() < 8 || (!littleEndian && !hasTag(file, 0, "FORM"))) return false;
    uint64_t declared = 0;
    for (size_t i = 0; i < 4; ++i) declared = declared << 8 | file[littleEndian ? 7 - i : 4 + i];
    return declared < 0x7FFF0000 && declared > file.size() + file.size() / 100 + 64;
}

}  // namespace

struct AudioDecoder::State {
    ~State() {
        if (opened) ma_decoder_uninit(&decoder);
    }

    ma_decoder decoder{};
    bool opened = false;
    bool shorterThanDeclared = false;
    ma_uint64 expected = 0;
    uint64_t decoded = 0;
    std::vector<float> interleaved;
    std::optional<StereoMixer> mixer;
    std::vector<float> right;
};

Result<AudioDecoder> AudioDecoder::open(std::span<const uint8_t> file) {
    if (file.empty()) return Failure{"the file is empty"};
    if (needsPlatformDecoder(file)) return Failure{"this kind of audio cannot be read here; convert it to WAV or FLAC"};

    auto state = std::make_unique<State>();
    ma_decoder_config config = ma_decoder_config_init(ma_format_f32, 0, 0);
    config.encodingFormat = encodingOf(file);
    state->opened = ma_decoder_init_memory(file.data(), file.size(), &config, &state->decoder) == MA_SUCCESS;
    state->shorterThanDeclared = isShorterThanDeclared(file);
    if (!state->opened) {
        if (config.encodingFormat == ma_encoding_format_unknown) return Failure{"it is not an audio file"};
        return Failure{state->shorterThanDeclared ? "the file is cut off before its sound begins"
                                                  : "the file is damaged or cut off, or its encoding is not supported"};
    }

    const ma_uint32 rate = state->decoder.outputSampleRate;
    if (rate < lowestInputRate || rate > highestInputRate) {
        return Failure{"its sample rate is " + std::to_string(rate) + " Hz; convert it to between 8 and 192 kHz"};
    }
    state->mixer.emplace(static_cast<int>(rate));
    ma_decoder_get_length_in_pcm_frames(&state->decoder, &state->expected);
    if (state->expected == 0 && config.encodingFormat == ma_encoding_format_wav) {
        return Failure{state->shorterThanDeclared ? "the file is cut off before its sound begins"
                                                  : "it holds no sound"};
    }
    return AudioDecoder(std::move(state));
}

bool AudioDecoder::needsPlatformDecoder(std::span<const uint8_t> file) noexcept {
    return hasTag(file, 4, "ftyp") || hasTag(file, 0, "\x1A\x45\xDF\xA3") || hasTag(file, 0, "OggS") ||
           hasTag(file, 0, "caff");
}

AudioDecoder::AudioDecoder(std::unique_ptr<State> state) : state_(std::move(state)) {}
AudioDecoder::AudioDecoder(AudioDecoder&&) noexcept = default;
AudioDecoder::~AudioDecoder() = default;

int AudioDecoder::sampleRate() const noexcept { return static_cast<int>(state_->decoder.outputSampleRate); }
uint64_t AudioDecoder::expectedSamples() const noexcept { return state_->expected; }

size_t AudioDecoder::read(std::span<float> mono) {
    const size_t channels = state_->decoder.outputChannels;
    state_->interleaved.resize(mono.size() * channels);
    ma_uint64 count = 0;
    ma_decoder_read_pcm_frames(&state_->decoder, state_->interleaved.data(), mono.size(), &count);
    const std::span left = mono.first(count);
    state_->right.assign(count, 0);
    std::fill(left.begin(), left.end(), 0.0F);
    // Beyond stereo, the channels count as left and right in turn.
    const size_t pairs = (channels + 1) / 2;
    for (size_t i = 0; i < count; ++i) {
        for (size_t channel = 0; channel < channels; ++channel) {
            (channel % 2 == 0 ? left[i] : state_->right[i]) += state_->interleaved[i * channels + channel] / pairs;
        }
    }
    if (channels > 1) state_->mixer->mix(left, state_->right, left);
    state_->decoded += count;
    return static_cast<size_t>(count);
}

bool AudioDecoder::wasCutOff() const noexcept {
    return state_->shorterThanDeclared || state_->decoded + sampleRate() / 10 < state_->expected;
}

}  // namespace cantoscope
