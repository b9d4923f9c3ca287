#include "cli/files.h"

#include <algorithm>
#include <cerrno>
#include <fstream>

#include "cli/input/ffmpeg_source.h"
#include "take/limits.h"

namespace cantoscope {
namespace {

std::string onOneLine(std::string text) {
    std::replace_if(
        text.begin(), text.end(), [](unsigned char letter) { return letter < ' '; }, '?');
    return text;
}

Path partialNameOf(const Path& file) { return file.string() + ".partial"; }

Result<AudioDecoder> openDecoder(const Path& path) {
    const OpenFile file = openInputFile(path, largestAudioFileBytes);
    const FileBytes bytes = contentsOf(file);
    OpenedSource source = openSoundSource(bytes);
    if (!source && bytes.size > 0) source = openWithFfmpeg(file, source.failure());
    if (!source) return source.failure();
    return AudioDecoder::open(std::move(*source));
}

}  // namespace

UserError::UserError(const Path& file, const std::string& reason)
    : std::runtime_error(onOneLine(file.string() + ": " + reason)) {}

std::string readFile(const Path& file) {
    const FileBytes bytes = contentsOf(openInputFile(file, largestFileInMemoryBytes));
    std::string contents = bytes.at(0, bytes.size);
    if (contents.size() < bytes.size) throw UserError(file, "cannot read all of it");
    return contents;
}

void writeFile(const Path& file, std::string_view contents) {
    std::error_code error;
    // A device or a pipe, such as /dev/stdout, is written to and not replaced.
    const bool inPlace = std::filesystem::is_other(file, error);
    const Path target = inPlace ? file : partialNameOf(file);
    std::ofstream stream(target, std::ios::binary);
    stream << contents << std::flush;
    error = stream ? std::error_code() : std::error_code(errno, std::generic_category());
    stream.close();
    if (!error && !inPlace) std::filesystem::rename(target, file, error);
    if (!error) return;
    std::error_code ignored;
    if (!inPlace) std::filesystem::remove(target, ignored);
    throw UserError(file, "cannot write it: " + error.message());
}

void refuseToOverwrite(const Path& input, const Path& output) {
    for (const Path& written : {output, partialNameOf(output)}) {
        std::error_code absent;
        if (std::filesystem::equivalent(input, written, absent))
            throw UserError(output, "writing it would overwrite the input; choose another --output");
    }
}

AudioFile::AudioFile(const Path& file) : decoder_(orThrow(openDecoder(file), file)), block_(1 << 14) {}

std::span<const float> AudioFile::nextBlock() { return std::span(block_).first(decoder_.read(block_)); }

}  // namespace cantoscope
