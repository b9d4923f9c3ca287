#include "cli/training/augment.h"

#include "dsp/biquad.h"
#include "dsp/fft.h"
#include "dsp/resampler.h"
#include "dsp/vector_math.h"
#include "voice/frame.h"

namespace cantoscope {

std::vector<float> changeSpeed(std::span<const float> samples, float ratio) {
    return resample(samples, static_cast<int>(std::lround(ratio * 100)) * (analysisRate / 100), analysisRate);
}

void addMicrophone(std::span<float> samples, Random& random) {
    Biquad::highPass(random.logUniform(40, 200) / analysisRate).filter(samples);
    for (const auto& [low, high] : {std::pair(150.0F, 1200.0F), std::pair(1200.0F, 8000.0F)}) {
        const Hertz centre = random.logUniform(low, high);
        const float q = random.uniform(0.4F, 1.5F);
        Biquad::peak(centre / analysisRate, q, random.uniform(-5, 5)).filter(samples);
    }
    Biquad::peak(5000.0 / analysisRate, 0.25, random.uniform(-4, 4)).filter(samples);
}

void addReverb(std::span<float> samples, Seconds decay, Decibels level, Random& random) {
    const auto length = static_cast<size_t>(decay * analysisRate);
    size_t size = 1024;
    while (size < 2 * length) size *= 2;

    std::vector<float> block(size);
    const auto firstEcho = static_cast<size_t>(random.uniform(0.002F, 0.02F) * analysisRate);
    const float brightness = random.uniform(0.4F, 1);
    for (size_t i = firstEcho; i < length; ++i) {
        const float echo = random.uniform(-1, 1) * decibelsToGain(-60.0F * i / length);
        block[i] = std::lerp(block[i - 1], echo, brightness);
    }
    const float gain = decibelsToGain(level) / std::sqrt(dot(block, block)) / size;
    RealFft fft(size);
    std::vector<Complex> response(fft.bins());
    std::vector<Complex> spectrum(fft.bins());
    fft.forward(block, response);

    const std::vector<float> dry(samples.begin(), samples.end());
    for (size_t start = 0; start < dry.size(); start += size / 2) {
        std::fill(block.begin(), block.end(), 0.0F);
        std::copy_n(&dry[start], std::min(size / 2, dry.size() - start), block.begin());
        fft.forward(block, spectrum);
        for (size_t k = 0; k < spectrum.size(); ++k) spectrum[k] *= response[k];
        fft.inverse(spectrum, block);
        for (size_t i = 0; i < std::min(size, dry.size() - start); ++i) samples[start + i] += gain * block[i];
    }
}

void addNoise(std::span<float> samples, Decibels level, Random& random) {
    std::vector<float> noise(samples.size());
    const float brightness = random.logUniform(0.02F, 0.6F);
    float state = 0;
    for (float& sample : noise) sample = state += brightness * (random.uniform(-1, 1) - state);
    const float gain = decibelsToGain(level) * std::sqrt(meanPower(samples) / (meanPower(noise) + 1e-20F));
    for (size_t i = 0; i < samples.size(); ++i) samples[i] += gain * noise[i];
}

void addSurroundings(std::span<float> samples, Random& random) {
    if (random.chance(0.6F)) {
        const Seconds decay = random.uniform(0.2F, 0.7F);
        addReverb(samples, decay, random.uniform(-18, -3), random);
    }
    addNoise(samples, random.uniform(-55, -18), random);
    addMicrophone(samples, random);
}

}  // namespace cantoscope
