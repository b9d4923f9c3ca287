#include "take/decoding/miniaudio_source.h"

#include <miniaudio.h>

#include <algorithm>
#include <cstdio>
#include <vector>

#include "take/decoding/mp3_layout.h"
#include "take/decoding/wave_layout.h"
#include "take/limits.h"

namespace cantoscope {
namespace {

class MiniaudioSource final : public SoundSource {
public:
    /// Null if the file cannot be decoded.
    static std::unique_ptr<MiniaudioSource> open(const FileBytes& file, ma_encoding_format format) {
        auto source = std::make_unique<MiniaudioSource>(file);
        ma_decoder_config config = ma_decoder_config_init(ma_format_f32, 0, 0);
        config.encodingFormat = format;
        source->opened_ = ma_decoder_init(onRead, onSeek, &source->cursor_, &config, &source->decoder_) == MA_SUCCESS;
        if (!source->opened_) return nullptr;
        source->sampleRate = source->decoder_.outputSampleRate;
        source->channels = source->decoder_.outputChannels;
        ma_uint64 frames = 0;
        ma_decoder_get_length_in_pcm_frames(&source->decoder_, &frames);
        source->expectedFrames = frames;
        return source;
    }

    explicit MiniaudioSource(const FileBytes& file) : cursor_(file) {}
    ~MiniaudioSource() override {
        if (opened_) ma_decoder_uninit(&decoder_);
    }

    size_t read(std::span<float> interleaved) override {
        const size_t count = decode(interleaved, expectedFrames - done_);
        done_ += count;
        if (count == 0 && done_ + sampleRate / 10 < expectedFrames) cutOff = true;
        return count;
    }

    /// Decodes and drops up to this many frames. Returns how many there were.
    uint64_t skip(uint64_t frames) {
        std::vector<float> dropped(4096 * channels);
        uint64_t skipped = 0;
        while (const size_t count = decode(dropped, frames - skipped)) skipped += count;
        return skipped;
    }

private:
    size_t decode(std::span<float> interleaved, uint64_t mostFrames) {
        ma_uint64 count = 0;
        const uint64_t wanted = std::min<uint64_t>(interleaved.size() / channels, mostFrames);
        ma_decoder_read_pcm_frames(&decoder_, interleaved.data(), wanted, &count);
        return count;
    }

    static ma_result onRead(ma_decoder* decoder, void* out, size_t wanted, size_t* count) {
        *count = static_cast<ByteCursor*>(decoder->pUserData)->read(out, wanted);
        return *count > 0 ? MA_SUCCESS : MA_AT_END;
    }

    static ma_result onSeek(ma_decoder* decoder, ma_int64 offset, ma_seek_origin origin) {
        const int from = origin == ma_seek_origin_start ? SEEK_SET : origin == ma_seek_origin_end ? SEEK_END : SEEK_CUR;
        return static_cast<ByteCursor*>(decoder->pUserData)->seek(offset, from) ? MA_SUCCESS : MA_BAD_SEEK;
    }

    ByteCursor cursor_;
    ma_decoder decoder_{};
    bool opened_ = false;
    uint64_t done_ = 0;
};

}  // namespace

OpenedSource openWave(const FileBytes& file) {
    const auto layout = findWaveLayout(file);
    if (!layout) return layout.failure();
    auto source = MiniaudioSource::open(layout->plain, ma_encoding_format_wav);
    if (!source) return undecodable();
    source->cutOff = layout->cutOff;
    return {std::move(source)};
}

OpenedSource openFlac(const FileBytes& file) {
    auto source = MiniaudioSource::open(file, ma_encoding_format_flac);
    if (!source) return undecodable();
    // A file that was written to a pipe does not state its length.
    if (source->expectedFrames == 0) {
        const auto counter = MiniaudioSource::open(file, ma_encoding_format_flac);
        if (!counter) return undecodable();
        source->expectedFrames = counter->skip(static_cast<uint64_t>((longestTake + 1) * source->sampleRate));
    }
    return {std::move(source)};
}

OpenedSource openMp3(const FileBytes& file) {
    const auto layout = findMp3Layout(file);
    if (!layout) return undecodable();
    auto source = MiniaudioSource::open(file.part(layout->start), ma_encoding_format_mp3);
    if (!source) return undecodable();
    source->cutOff = source->expectedFrames + source->sampleRate / 4 < layout->statedSamples;
    const uint64_t silence = source->skip(layout->leadingSamples) + (source->cutOff ? 0 : layout->trailingSamples);
    source->expectedFrames -= std::min(silence, source->expectedFrames);
    return {std::move(source)};
}

}  // namespace cantoscope
