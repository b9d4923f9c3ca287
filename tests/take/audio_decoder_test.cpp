#include "take/audio_decoder.h"

#include <gtest/gtest.h>

#include <cmath>

#include "support/scratch.h"

namespace cantoscope {
namespace {

std::string littleBytes(uint64_t value, size_t width) { return bytesOfUnsigned(value, width, ByteOrder::Little); }
std::string riffChunk(const std::string& name, const std::string& body) {
    return name + littleBytes(body.size(), 4) + body;
}
std::string riffWave(const std::string& chunks) { return riffChunk("RIFF", "WAVE" + chunks); }

std::string formatChunk(int channels, int encoding = 1) {
    return riffChunk("fmt ", littleBytes(encoding, 2) + littleBytes(channels, 2) + littleBytes(8000, 4) +
                                 littleBytes(16000 * channels, 4) + littleBytes(2 * channels, 2) + littleBytes(16, 2));
}

int toneSample(size_t index) { return static_cast<int>(16000 * std::cos(0.2 * static_cast<double>(index))); }

/// Three seconds in 16 bits, with a channel for each gain.
std::string toneBytes(std::initializer_list<int> gains, ByteOrder order = ByteOrder::Little) {
    std::string bytes;
    for (size_t i = 0; i < 24000; ++i) {
        for (const int gain : gains) bytes += bytesOfUnsigned(gain * toneSample(i), 2, order);
    }
    return bytes;
}

FileBytes fileOf(const std::string& bytes) {
    return {bytes.size(),
            [bytes](uint64_t offset, std::span<char> out) { return bytes.copy(out.data(), out.size(), offset); }};
}

void expectWholeTone(const std::string& file, size_t blockSize = 1000) {
    auto decoder = AudioDecoder::open(fileOf(file));
    ASSERT_TRUE(decoder) << decoder.failure().reason;
    std::vector<float> block(blockSize);
    size_t total = 0;
    while (const size_t count = decoder->read(block)) {
        for (size_t i = 0; i < count; ++i, ++total) ASSERT_NEAR(block[i] * 32768, toneSample(total), 1) << total;
    }
    EXPECT_EQ(total, 24000);
    EXPECT_FALSE(decoder->wasCutOff());
}

std::string refusalOfFile(const std::string& file) { return AudioDecoder::open(fileOf(file)).failure().reason; }

TEST(AudioDecoder, KeepsAVoiceInOneChannelOrInvertedFromTheFirstSample) {
    for (const auto& sound : {toneBytes({1, 1}), toneBytes({1, 0}), toneBytes({0, 1}), toneBytes({1, -1})}) {
        expectWholeTone(riffWave(formatChunk(2) + riffChunk("data", sound)), 7);
    }
}

TEST(AudioDecoder, ReadsAWavWhoseRecorderNeverFilledInTheSizes) {
    for (const uint64_t size : {0U, 0x7FFFFFFFU, 0x7FFFF000U, 0xFFFFFFFFU}) {
        const std::string unknown = littleBytes(size, 4);
        expectWholeTone(std::string("RIFF").append(unknown).append("WAVE" + formatChunk(1)).append("data" + unknown) +
                        toneBytes({1}));
    }
}

TEST(AudioDecoder, ReadsChunksInAnyOrderWithOrWithoutPadding) {
    const std::string sound = riffChunk("data", toneBytes({1}));
    expectWholeTone(riffWave(sound + formatChunk(1)));
    expectWholeTone(riffWave(riffChunk("bext", "odd") + '\0' + formatChunk(1) + sound + riffChunk("LIST", "INFO")));
    expectWholeTone(riffWave(riffChunk("bext", "odd") + formatChunk(1) + sound));
}

TEST(AudioDecoder, ReadsBigEndianWav) {
    const auto big = [](uint64_t value, size_t width) { return bytesOfUnsigned(value, width, ByteOrder::Big); };
    expectWholeTone("RIFX" + big(48036, 4) + "WAVEfmt " + big(16, 4) + big(1, 2) + big(1, 2) + big(8000, 4) +
                    big(16000, 4) + big(2, 2) + big(16, 2) + "data" + big(48000, 4) + toneBytes({1}, ByteOrder::Big));
}

TEST(AudioDecoder, DoesNotPlayTheTagsOfAFinishedEmptyWav) {
    EXPECT_EQ(refusalOfFile(riffWave(formatChunk(1) + riffChunk("data", "") + riffChunk("LIST", "INFOINAMsong"))),
              "it holds no sound");
}

TEST(AudioDecoder, LeavesOtherEncodingsAndContainersToThePlatform) {
    const std::string sound = riffChunk("data", toneBytes({1}));
    EXPECT_FALSE(isForPlatformDecoder(fileOf(riffWave(formatChunk(1) + sound))));
    EXPECT_FALSE(isForPlatformDecoder(fileOf("For free singing lessons")));
    for (const std::string& file : {riffWave(formatChunk(1, 0x31) + sound), littleBytes(0, 4) + "ftypM4A ",
                                    littleBytes(0, 4) + "moov", riffChunk("RIFF", "AVI "), std::string("\xFF\xF1PP")}) {
        EXPECT_TRUE(isForPlatformDecoder(fileOf(file))) << file.substr(0, 12);
    }
}

TEST(AudioDecoder, RefusesTooManyChannels) {
    EXPECT_TRUE(mentions(refusalOfFile(riffWave(formatChunk(33) + riffChunk("data", toneBytes({1})))), "33 channels"));
}

TEST(AudioDecoder, TakesTwoHoursAndRefusesMoreFromTheHeaderAlone) {
    for (const uint64_t minutes : {120, 122}) {
        uint64_t bytesRead = 0;
        const FileBytes silence{minutes * 60 * 16000, [&](uint64_t, std::span<char> out) {
                                    std::fill(out.begin(), out.end(), 0);
                                    bytesRead += out.size();
                                    return out.size();
                                }};
        auto source = openSoundSource(silence.part(0, UINT64_MAX, riffWave(formatChunk(1) + riffChunk("data", ""))));
        ASSERT_TRUE(source);
        const auto decoder = AudioDecoder::open(std::move(*source));
        EXPECT_EQ(mentions(decoder.failure().reason, "longer than two hours"), minutes > 120);
        EXPECT_EQ(static_cast<bool>(decoder), minutes == 120);
        EXPECT_LT(bytesRead, 1 << 20);
    }
}

}  // namespace
}  // namespace cantoscope
