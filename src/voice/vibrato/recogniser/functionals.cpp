#include "voice/vibrato/recogniser/functionals.h"

#include <iterator>
#include <numeric>

#include "dsp/spectrum.h"

namespace cantoscope {
namespace {

constexpr size_t modulationWindow = 128;

Contour judgedValues(std::span<const float> contour) {
    Contour values;
    std::copy_if(contour.begin(), contour.end(), std::back_inserter(values), isJudged);
    return values;
}

float meanOfContour(const Contour& values) {
    const double sum = std::accumulate(values.begin(), values.end(), 0.0);
    return values.empty() ? 0 : static_cast<float>(sum / static_cast<double>(values.size()));
}

void addExtremes(const Contour& centred, Functionals& result) {
    const auto lowest = std::min_element(centred.begin(), centred.end());
    const auto highest = std::max_element(centred.begin(), centred.end());
    const auto steps = static_cast<float>(centred.size() - 1);
    result.range = *highest - *lowest;
    result.minimumPosition = static_cast<float>(lowest - centred.begin()) / steps;
    result.maximumPosition = static_cast<float>(highest - centred.begin()) / steps;
    result.minimumDistance = -*lowest;
    result.maximumDistance = *highest;
}

void addMoments(const Contour& centred, Functionals& result) {
    const auto moment = [&](int order) {
        double sum = 0;
        for (const double value : centred) sum += std::pow(value, order);
        return sum / static_cast<double>(centred.size());
    };
    const double variance = moment(2);
    if (variance <= 0) return;
    result.deviation = static_cast<float>(std::sqrt(variance));
    result.skewness = static_cast<float>(moment(3) / std::pow(variance, 1.5));
    result.kurtosis = static_cast<float>(moment(4) / (variance * variance));
}

void addEvolution(const Contour& centred, Functionals& result) {
    const auto count = static_cast<float>(centred.size());
    for (size_t i = 0; i < centred.size(); ++i) {
        if (i > 0 && (centred[i] < 0) != (centred[i - 1] < 0)) result.meanCrossingRate += 1 / (count - 1);
        const float angle = static_cast<float>(pi) * (static_cast<float>(i) + 0.5F) / count;
        for (size_t k = 0; k < result.dct.size(); ++k) {
            result.dct[k] += 2 / count * centred[i] * std::cos(static_cast<float>(k + 1) * angle);
        }
    }
}

void addQuartileRanges(Contour values, Functionals& result) {
    std::sort(values.begin(), values.end());
    const auto quartile = [&](size_t number) {
        const size_t quarters = number * (values.size() - 1);
        const float below = values[quarters / 4];
        return below + static_cast<float>(quarters % 4) / 4 * (values[quarters / 4 + 1] - below);
    };
    result.lowerQuartileRange = quartile(2) - quartile(1);
    result.upperQuartileRange = quartile(3) - quartile(2);
    result.interQuartileRange = quartile(3) - quartile(1);
}

}  // namespace

Functionals functionalsOf(const Contour& contour) {
    Contour values = judgedValues(contour);
    Functionals result;
    if (values.size() < 2) return result;
    result.mean = meanOfContour(values);
    for (float& value : values) value -= result.mean;
    addExtremes(values, result);
    addMoments(values, result);
    addEvolution(values, result);
    addQuartileRanges(std::move(values), result);
    return result;
}

std::array<float, 10> modulationSpectrum(const Contour& contour) {
    constexpr size_t stride = modulationWindow / 2;
    const size_t length = std::min(contour.size(), modulationWindow);
    const size_t windows = (contour.size() - length) / stride + 1;
    std::array<float, 10> magnitudes{};
    if (length < 2) return magnitudes;
    // The window spans a short contour itself, not its padding, which would leave little but the contour's end.
    Spectrum spectrum(WindowShape::Hamming, length, modulationWindow);
    for (size_t window = 0; window < windows; ++window) {
        const std::span<const float> part = std::span(contour).subspan(window * stride, length);
        const float mean = meanOfContour(judgedValues(part));
        Contour centred(part.begin(), part.end());
        for (float& value : centred) value = isJudged(value) ? value - mean : 0;
        spectrum.analyze(centred);
        for (size_t k = 0; k < magnitudes.size(); ++k) {
            magnitudes[k] += std::sqrt(spectrum.power()[k + 1]) / static_cast<float>(windows);
        }
    }
    return magnitudes;
}

}  // namespace cantoscope
