#include "voice/pitch/melody/contour.h"

#include <array>

namespace cantoscope {
namespace {

constexpr Semitones largestContourStep = 0.7F;
constexpr float briefContourFrames = 5;
constexpr float longContourFrames = 25;
constexpr float oldestContour = 100;

}  // namespace

CandidateContour::CandidateContour(const ContourPoint& point, std::span<const CandidateContour> before) noexcept {
    const CandidateContour* nearest = nullptr;
    Semitones least = largestContourStep;
    for (const CandidateContour& other : before) {
        const Semitones miss = std::abs(point.note - other.last_.note - other.briefSlope_);
        if (miss >= least) continue;
        least = miss;
        nearest = &other;
    }
    if (nearest != nullptr) {
        *this = *nearest;
        extend(point);
        return;
    }
    last_ = point;
    note_ = point.note;
    briefSalience_ = salience_ = point.salience;
    briefProminence_ = prominence_ = point.prominence;
    briefLevel_ = level_ = point.level;
}

void CandidateContour::extend(const ContourPoint& point) noexcept {
    frames_ = std::min(frames_ + 1, oldestContour);
    const auto follow = [this](float& mean, float value, float memory) {
        mean += (value + 1e-9F - mean) / std::min(frames_, memory);
    };
    const float slope = point.note - last_.note;
    follow(roughness_, std::abs(slope - slope_), 2 * briefContourFrames);
    slope_ = slope;
    follow(briefSlope_, slope, briefContourFrames / 2);
    follow(briefSpeed_, std::abs(briefSlope_), briefContourFrames);
    follow(speed_, std::abs(briefSlope_), longContourFrames);
    follow(note_, point.note, longContourFrames);
    follow(spread_, std::abs(point.note - note_), longContourFrames);
    follow(briefSalience_, point.salience, briefContourFrames);
    follow(salience_, point.salience, longContourFrames);
    follow(briefProminence_, point.prominence, briefContourFrames);
    follow(prominence_, point.prominence, longContourFrames);
    follow(briefLevel_, point.level, briefContourFrames);
    follow(level_, point.level, longContourFrames);
    last_ = point;
}

void CandidateContour::describe(std::span<float, featureCount> features) const noexcept {
    const auto scaled = [](Semitones movement) { return std::log(std::abs(movement) + 0.005F); };
    const auto change = [this](Decibels since) { return std::clamp(last_.level - since, -15.0F, 15.0F); };
    const std::array<float, featureCount> all{
        std::log(frames_),  scaled(slope_),  scaled(briefSlope_),        scaled(briefSpeed_), scaled(speed_),
        scaled(roughness_), scaled(spread_), scaled(last_.note - note_), briefSalience_,      salience_,
        briefProminence_,   prominence_,     change(briefLevel_),        change(level_)};
    std::copy(all.begin(), all.end(), features.begin());
}

}  // namespace cantoscope
