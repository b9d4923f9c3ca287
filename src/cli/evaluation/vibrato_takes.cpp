#include "cli/evaluation/vibrato_takes.h"

#include <map>
#include <set>

#include "dsp/random.h"
#include "dsp/vector_math.h"
#include "voice/frame.h"

namespace cantoscope {

std::optional<int> VibratoTake::labelOfNote(Seconds start, Seconds end) const {
    // Counted in frames, because rows may overlap or repeat.
    const auto shareOf = [&](int label) {
        const int64_t frames = frameAt(end - start);
        int inside = 0;
        for (long frame = 0; frame < frames; ++frame) {
            const Seconds time = start + (static_cast<double>(frame) + 0.5) / framesPerSecond;
            inside += std::any_of(spans.begin(), spans.end(), [&](const LabelledSpan& span) {
                return span.label == label && span.start <= time && time < span.end;
            });
        }
        return inside / static_cast<double>(frames);
    };
    const double vibratoShare = shareOf(vibratoLabel);
    if (vibratoShare > leastVibratoShare) return vibratoLabel;
    if (vibratoShare == 0 && shareOf(straightLabel) > 0.5) return straightLabel;
    return std::nullopt;
}

std::vector<VibratoTake> vibratoTakes(const std::vector<ManifestRow>& rows) {
    std::map<Path, std::vector<ManifestRow>> rowsOfFile;
    std::set<std::string> singers;
    for (const ManifestRow& row : rows) {
        if (row.label != "vibrato" && row.label != "straight") continue;
        const std::string name = row.file.filename().string();
        if (row.singer.empty()) throw UnusableData(name + " has no singer, which the folds need");
        std::vector<ManifestRow>& ofFile = rowsOfFile[row.file];
        ofFile.push_back(row);
        if (ofFile.front().singer != row.singer) throw UnusableData(name + " has more than one singer");
        singers.insert(row.singer);
    }
    if (rowsOfFile.empty()) throw UnusableData("no row is labelled vibrato or straight");

    std::vector<VibratoTake> takes;
    for (const auto& [file, ofFile] : rowsOfFile) {
        VibratoTake take{file, static_cast<int>(std::distance(singers.begin(), singers.find(ofFile.front().singer)))};
        for (const ManifestRow& row : ofFile) {
            take.spans.push_back({row.start, row.end, row.label == "vibrato" ? vibratoLabel : straightLabel});
        }
        takes.push_back(std::move(take));
    }
    return takes;
}

std::vector<std::vector<float>> readBackingTracks(const std::vector<ManifestRow>& rows) {
    std::vector<std::vector<float>> tracks;
    for (const ManifestRow& row : rows) {
        tracks.push_back(readSegment(row));
        if (meanPower(tracks.back()) == 0) throw UserError(row.file, "it is silent, so it cannot serve as backing");
    }
    return tracks;
}

std::vector<float> mixWithBacking(std::span<const float> voice, const std::vector<std::vector<float>>& tracks,
                                  uint32_t seed) {
    Random random(seed);
    const std::vector<float>& track = tracks[random.below(tracks.size())];
    const auto offset = static_cast<size_t>(random.uniform(2, 10) * analysisRate);
    std::vector<float> mix(voice.size());
    for (size_t i = 0; i < mix.size(); ++i) mix[i] = track[(offset + i) % track.size()];
    const float gain = std::sqrt(meanPower(voice) / (meanPower(mix) + 1e-12F));
    for (size_t i = 0; i < mix.size(); ++i) mix[i] = voice[i] + gain * mix[i];
    return mix;
}

}  // namespace cantoscope
