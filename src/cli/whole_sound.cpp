#include "cli/whole_sound.h"

#include "cli/take_file.h"
#include "dsp/resampler.h"
#include "voice/frame.h"

namespace cantoscope {

WholeSound readWholeSound(const Path& file) {
    std::vector<float> samples;
    if (isTakeFile(file)) {
        const auto take = readTakeFile(file, [&samples](const archive::TakeDetails&, std::span<const int16_t> block) {
            std::transform(block.begin(), block.end(), std::back_inserter(samples), archive::fromSixteenBits);
        });
        return {resample(samples, take.details.sampleRate, analysisRate)};
    }
    AudioFile audio(file);
    for (auto block = audio.nextBlock(); !block.empty(); block = audio.nextBlock()) {
        samples.insert(samples.end(), block.begin(), block.end());
    }
    return {resample(samples, audio.sampleRate(), analysisRate), audio.wasCutOff()};
}

}  // namespace cantoscope
