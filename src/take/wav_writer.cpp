#include "take/wav_writer.h"

#include <algorithm>
#include <cmath>
#include <vector>

namespace cantoscope {

std::string encodeWav(std::span<const float> samples, int sampleRate) {
    std::vector<int16_t> rounded(samples.size());
    std::transform(samples.begin(), samples.end(), rounded.begin(), [](float sample) {
        return static_cast<int16_t>(std::lrint(std::clamp(sample * 32768, -32768.0F, 32767.0F)));
    });
    return encodeSixteenBitWav(rounded, sampleRate);
}

std::string encodeSixteenBitWav(std::span<const int16_t> samples, int sampleRate) {
    std::string file;
    file.reserve(44 + samples.size_bytes());
    const auto put = [&file](uint64_t value, int bytes) {
        for (int i = 0; i < bytes; ++i) file += static_cast<char>(value >> (8 * i));
    };
    file += "RIFF";
    put(36 + 2 * samples.size(), 4);
    file += "WAVEfmt ";
    put(16, 4);  // the size of this chunk
    put(1, 2);   // integer PCM
    put(1, 2);   // channels
    put(sampleRate, 4);
    put(2 * sampleRate, 4);  // bytes a second
    put(2, 2);               // bytes a sample
    put(16, 2);              // bits a sample
    file += "data";
    put(2 * samples.size(), 4);
    for (const int16_t sample : samples) put(static_cast<uint16_t>(sample), 2);
    return file;
}

}  // namespace cantoscope
