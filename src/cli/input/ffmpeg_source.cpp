#include "cli/input/ffmpeg_source.h"

#include <algorithm>
#include <bit>
#include <cerrno>
#include <cstdlib>
#include <cstring>

#include "cli/input/child_process.h"
#include "take/limits.h"

namespace cantoscope {
namespace {

/// Containers that hold their own sound. Playlists and scripts, which would open other files, are not among them.
constexpr const char* ffmpegContainers =
    "aac,ac3,aiff,amr,ape,asf,au,avi,caf,dts,dv,eac3,flac,flv,ircam,loas,matroska,mov,mp3,mpc,mpc8,mpeg,mpegts,mxf,"
    "nistsphere,ogg,rm,tak,tta,voc,w64,wav,wv";

/// ffmpeg gets the file already open and never sees its name, so no name can be taken for an option or an address,
/// and no extension can mislead it. Unlike `pipe:`, this form can seek, which MP4 needs.
std::vector<std::string> ffmpegCommand(std::initializer_list<std::string> output) {
    std::vector<std::string> command{"ffmpeg", "-nostdin", "-loglevel", "error", "-protocol_whitelist", "file"};
    command.insert(command.end(), {"-format_whitelist", ffmpegContainers, "-i", "file:/dev/fd/0", "-map", "0:a:0"});
    command.insert(command.end(), output);
    return command;
}

/// Browsers' WebM states no length, so this counts the packets, which is quick as it decodes none. 0 if unknown.
Seconds lengthByFfmpeg(const OpenFile& file) {
    const std::string enough = std::to_string(2 * longestTake);
    ChildProcess ffmpeg(ffmpegCommand({"-c", "copy", "-t", enough, "-progress", "pipe:1", "-f", "null", "-"}), file);
    const std::string report = ffmpeg.read(1 << 20);
    const std::string_view field = "out_time_us=";
    const size_t last = report.rfind(field);
    if (last == std::string::npos) return 0;
    return std::clamp(std::strtod(report.c_str() + last + field.size(), nullptr) / 1e6, 0.0, 2 * longestTake);
}

/// Reads Sun audio, the simplest stream that states its rate and channels. Both stay as the file has them, since
/// ffmpeg's own mix to mono would cancel channels of opposite polarity.
class FfmpegSource final : public SoundSource {
public:
    explicit FfmpegSource(const OpenFile& file)
        : ffmpeg(ffmpegCommand({"-map_metadata", "-1", "-c:a", "pcm_f32be", "-f", "au", "pipe:1"}), file) {}

    bool readHeader() {
        constexpr size_t fixedBytes = 24;
        const std::string header = ffmpeg.read(fixedBytes);
        const uint64_t soundStart = unsignedAt(header, 4, 4, ByteOrder::Big);
        if (!header.starts_with(".snd") || soundStart < fixedBytes || soundStart > 4096) return false;
        ffmpeg.read(soundStart - fixedBytes);
        sampleRate = unsignedAt(header, 16, 4, ByteOrder::Big);
        channels = unsignedAt(header, 20, 4, ByteOrder::Big);
        return true;
    }

    size_t read(std::span<float> interleaved) override {
        const std::string bytes = ffmpeg.read(interleaved.size_bytes());
        const size_t frames = bytes.size() / sizeof(float) / channels;
        for (size_t i = 0; i < frames * channels; ++i) {
            interleaved[i] = std::bit_cast<float>(static_cast<uint32_t>(unsignedAt(bytes, 4 * i, 4, ByteOrder::Big)));
        }
        if (frames == 0) cutOff = !ffmpeg.finish() || !ffmpeg.complaints().empty();
        return frames;
    }

    ChildProcess ffmpeg;
};

}  // namespace

OpenedSource openWithFfmpeg(const OpenFile& file, const Failure& ownFailure) {
    const Seconds length = lengthByFfmpeg(file);
    auto source = std::make_unique<FfmpegSource>(file);
    if (const int error = source->ffmpeg.startError()) {
        const std::string cause =
            error == ENOENT ? "is not installed" : std::string("cannot be started (") + std::strerror(error) + ")";
        if (!isForPlatformDecoder(contentsOf(file))) {
            return Failure{ownFailure.reason + " (ffmpeg, which reads more kinds of file, " + cause + ")"};
        }
        return Failure{"this kind of file needs ffmpeg, which " + cause +
                       "; install it, or convert the file to WAV or FLAC"};
    }
    if (!source->readHeader()) {
        const bool isSilentVideo = source->ffmpeg.complaints().find("matches no streams") != std::string::npos;
        return isSilentVideo ? Failure{"it has no sound track"} : ownFailure;
    }
    source->expectedFrames = static_cast<uint64_t>(length * source->sampleRate);
    return {std::move(source)};
}

}  // namespace cantoscope
