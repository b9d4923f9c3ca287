#include "cli/files.h"

#include <cerrno>
#include <cstring>
#include <fstream>
#include <sstream>

#include "dsp/resampler.h"
#include "voice/frame.h"

namespace cantoscope {
namespace {

std::string onOneLine(std::string text) {
    std::replace_if(
        text.begin(), text.end(), [](unsigned char letter) { return letter < ' '; }, '?');
    return text;
}

}  // namespace

UserError::UserError(const Path& file, const std::string& reason)
    : std::runtime_error(onOneLine(file.string() + ": " + reason)) {}

std::string readFile(const Path& file) {
    std::error_code ignored;
    if (std::filesystem::is_directory(file, ignored)) throw UserError(file, "it is a folder, not a file");
    std::ifstream stream(file, std::ios::binary);
    if (!stream) throw UserError(file, std::string("cannot open it: ") + std::strerror(errno));
    std::ostringstream contents;
    contents << stream.rdbuf();
    return std::move(contents).str();
}

void writeFile(const Path& file, std::string_view contents) {
    std::error_code error;
    // A device or a pipe, such as /dev/stdout, is written to and not replaced.
    const bool inPlace = std::filesystem::is_other(file, error);
    const Path target = inPlace ? file : Path(file.string() + ".partial");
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

AudioFile::AudioFile(const Path& file)
    : file_(file),
      bytes_(readFile(file)),
      decoder_(orThrow(AudioDecoder::open({reinterpret_cast<const uint8_t*>(bytes_.data()), bytes_.size()}), file)),
      block_(1 << 14) {}

std::span<const float> AudioFile::nextBlock() {
    const size_t count = decoder_.read(block_);
    heardSound_ = heardSound_ || count > 0;
    if (!heardSound_)
        throw UserError(file_, wasCutOff() ? "the file is cut off before its sound begins" : "it holds no sound");
    return std::span(block_).first(count);
}

std::vector<float> readAudio(const Path& file) {
    AudioFile audio(file);
    std::vector<float> samples;
    for (auto block = audio.nextBlock(); !block.empty(); block = audio.nextBlock()) {
        samples.insert(samples.end(), block.begin(), block.end());
    }
    return resample(samples, audio.sampleRate(), analysisRate);
}

}  // namespace cantoscope
