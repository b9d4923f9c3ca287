// Reading and writing files for the CLI. Everything here throws `UserError`.
#pragma once

#include <filesystem>
#include <stdexcept>
#include <string>
#include <vector>

#include "take/audio_decoder.h"

namespace cantoscope {

using Path = std::filesystem::path;

/// A failure that the user can mend. Its message is one line.
class UserError : public std::runtime_error {
public:
    UserError(const Path& file, const std::string& reason);
};

template <typename T>
T orThrow(Result<T> result, const Path& file) {
    if (!result) throw UserError(file, result.failure().reason);
    return std::move(*result);
}

std::string readFile(const Path& file);
/// Replaces the file only once all of it is written.
void writeFile(const Path& file, std::string_view contents);
/// Throws if `writeFile(output, ...)` would touch `input`, by whatever name.
void refuseToOverwrite(const Path& input, const Path& output);

/// An audio file, read as mono blocks and never held in memory. What `AudioDecoder` cannot read goes to ffmpeg.
class AudioFile {
public:
    explicit AudioFile(const Path& file);
    AudioFile(const AudioFile&) = delete;

    int sampleRate() const { return decoder_.sampleRate(); }
    /// Valid until the next call; empty at the end.
    std::span<const float> nextBlock();
    bool wasCutOff() const { return decoder_.wasCutOff(); }

private:
    AudioDecoder decoder_;
    std::vector<float> block_;
};

}  // namespace cantoscope
