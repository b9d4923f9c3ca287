#include "dsp/lpc.h"

#include <gtest/gtest.h>

#include <vector>

namespace cantoscope {
namespace {

TEST(LinearPrediction, RecoversAResonanceAndTheImpulseThatRangIt) {
    const auto pole = std::polar(0.9, 0.7);
    std::vector<float> ringing(200);
    for (size_t n = 0; n < ringing.size(); ++n) {
        ringing[n] = static_cast<float>(std::pow(pole, static_cast<int>(n) + 1).imag() / pole.imag());
    }
    const Predictor predictor = fitPredictor(ringing, 2);
    const std::complex<double> found = predictor.poles()[0];
    EXPECT_NEAR(found.real(), pole.real(), 1e-4);
    EXPECT_NEAR(std::abs(found.imag()), pole.imag(), 1e-4);

    std::vector<float> residual(ringing.size());
    predictor.residual(ringing, residual);
    for (size_t n = 0; n < residual.size(); ++n) EXPECT_NEAR(residual[n], n == 0 ? 1 : 0, 1e-3);
}

TEST(LinearPrediction, LeavesSilenceAlone) { EXPECT_EQ(fitPredictor(std::vector<float>(50), 8).a, Predictor().a); }

}  // namespace
}  // namespace cantoscope
