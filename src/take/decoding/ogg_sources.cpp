#include "take/decoding/ogg_sources.h"

#include <opusfile.h>
#include <vorbis/vorbisfile.h>

#include <algorithm>

namespace cantoscope {
namespace {

ByteCursor& cursorIn(void* stream) { return *static_cast<ByteCursor*>(stream); }

/// Many recorders never mark the last page as the last, so only a page that is not whole shows a cut.
bool endsWithinOggPage(const FileBytes& file) {
    constexpr size_t longestPage = 65307;
    constexpr size_t headerBytes = 27;
    const std::string tail = file.at(file.size - std::min<uint64_t>(file.size, longestPage), longestPage);
    const size_t page = tail.rfind(std::string_view("OggS\0", 5));
    if (page == std::string::npos) return false;
    const size_t segments = unsignedAt(tail, page + headerBytes - 1, 1, ByteOrder::Big);
    size_t end = page + headerBytes + segments;
    for (size_t i = 0; i < segments; ++i) end += unsignedAt(tail, page + headerBytes + i, 1, ByteOrder::Big);
    return end > tail.size();
}

class VorbisSource final : public SoundSource {
public:
    explicit VorbisSource(const FileBytes& file) : cursor_(file) {}
    ~VorbisSource() override { ov_clear(&file_); }

    bool open() {
        const ov_callbacks callbacks{
            [](void* out, size_t, size_t count, void* stream) { return cursorIn(stream).read(out, count); },
            [](void* stream, ogg_int64_t offset, int from) { return cursorIn(stream).seek(offset, from) ? 0 : -1; },
            nullptr, [](void* stream) { return static_cast<long>(cursorIn(stream).position()); }};
        if (ov_open_callbacks(&cursor_, &file_, nullptr, 0, callbacks) != 0) return false;
        const vorbis_info& first = *ov_info(&file_, 0);
        for (int link = 1; link < ov_streams(&file_); ++link) {
            const vorbis_info& next = *ov_info(&file_, link);
            if (next.rate != first.rate || next.channels != first.channels) return false;
        }
        sampleRate = first.rate;
        channels = first.channels;
        expectedFrames = std::max<ogg_int64_t>(ov_pcm_total(&file_, -1), 0);
        return true;
    }

    size_t read(std::span<float> interleaved) override {
        float** planes = nullptr;
        long count = OV_HOLE;
        while (count == OV_HOLE) {
            count = ov_read_float(&file_, &planes, static_cast<int>(interleaved.size() / channels), nullptr);
            cutOff = cutOff || count < 0;
        }
        for (long i = 0; i < count; ++i) {
            for (size_t channel = 0; channel < channels; ++channel) {
                interleaved[i * channels + channel] = planes[channel][i];
            }
        }
        return std::max(count, 0L);
    }

private:
    ByteCursor cursor_;
    OggVorbis_File file_{};
};

class OpusFileSource final : public SoundSource {
public:
    explicit OpusFileSource(const FileBytes& file) : cursor_(file) {}
    ~OpusFileSource() override { op_free(file_); }

    bool open() {
        const OpusFileCallbacks callbacks{
            [](void* stream, unsigned char* out, int count) {
                return static_cast<int>(cursorIn(stream).read(out, count));
            },
            [](void* stream, opus_int64 offset, int from) { return cursorIn(stream).seek(offset, from) ? 0 : -1; },
            [](void* stream) { return static_cast<opus_int64>(cursorIn(stream).position()); }, nullptr};
        file_ = op_open_callbacks(&cursor_, &callbacks, nullptr, 0, nullptr);
        if (file_ == nullptr) return false;
        sampleRate = 48000;
        channels = 2;
        expectedFrames = std::max<ogg_int64_t>(op_pcm_total(file_, -1), 0);
        return true;
    }

    size_t read(std::span<float> interleaved) override {
        int count = OP_HOLE;
        while (count == OP_HOLE) {
            count = op_read_float_stereo(file_, interleaved.data(), static_cast<int>(interleaved.size()));
            cutOff = cutOff || count < 0;
        }
        return std::max(count, 0);
    }

private:
    ByteCursor cursor_;
    OggOpusFile* file_ = nullptr;
};

template <typename Source>
OpenedSource openOgg(const FileBytes& file) {
    auto source = std::make_unique<Source>(file);
    if (!source->open()) return undecodable();
    source->cutOff = endsWithinOggPage(file);
    return {std::move(source)};
}

}  // namespace

OpenedSource openVorbis(const FileBytes& file) { return openOgg<VorbisSource>(file); }
OpenedSource openOpus(const FileBytes& file) { return openOgg<OpusFileSource>(file); }

}  // namespace cantoscope
