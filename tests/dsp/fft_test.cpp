#include "dsp/fft.h"

#include <gtest/gtest.h>

#include "dsp/random.h"
#include "dsp/units.h"

namespace cantoscope {
namespace {

TEST(RealFft, AgreesWithTheDefinitionAndComesBack) {
    Random random(3);
    for (const size_t size : {24, 32, 40, 72, 120, 512, 600}) {
        std::vector<float> samples(size);
        for (float& sample : samples) sample = random.normal();
        RealFft fft(size);
        std::vector<Complex> spectrum(fft.bins());
        fft.forward(samples, spectrum);
        for (size_t bin = 0; bin < spectrum.size(); ++bin) {
            std::complex<double> sum;
            for (size_t n = 0; n < size; ++n) sum += std::polar(1.0, -2 * pi * bin * n / size) * double{samples[n]};
            ASSERT_LT(std::abs(sum - std::complex<double>(spectrum[bin])), 1e-4) << size << " " << bin;
        }
        std::vector<float> back(size);
        fft.inverse(spectrum, back);
        for (size_t n = 0; n < size; ++n) ASSERT_NEAR(back[n] / size, samples[n], 1e-5) << size << " " << n;
    }
}

}  // namespace
}  // namespace cantoscope
