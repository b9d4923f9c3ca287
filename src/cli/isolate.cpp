#include "cli/isolate.h"

#include "dsp/resampler.h"
#include "take/wav_writer.h"
#include "voice/frame.h"
#include "voice/isolation/voice_separation.h"

namespace cantoscope {

void runIsolate(const IsolateRequest& request, std::ostream& warnings) {
    std::error_code ignored;
    // `writeFile` goes by way of the second name.
    for (const Path& written : {request.output, Path(request.output.string() + ".partial")}) {
        if (std::filesystem::equivalent(request.file, written, ignored))
            throw UserError(request.output, "that would overwrite the recording; choose another name for the output");
    }
    const auto warn = [&](const char* reason) {
        warnings << "cantoscope: " << UserError(request.file, reason).what() << '\n';
    };

    AudioFile audio(request.file);
    std::vector<float> samples;
    for (auto block = audio.nextBlock(); !block.empty(); block = audio.nextBlock()) {
        samples.insert(samples.end(), block.begin(), block.end());
    }
    samples = resample(samples, audio.sampleRate(), analysisRate);
    samples = request.band ? orThrow(isolateBand(samples, *request.band), "--band") : separateVoice(samples);

    float peak = 0;
    for (const float sample : samples) peak = std::max(peak, std::abs(sample));
    // Filtering can raise the peaks of a loud record past full scale.
    for (float& sample : samples) sample /= std::max(peak, 1.0F);
    writeFile(request.output, encodeWav(samples, analysisRate));
    if (audio.wasCutOff()) warn("the file is cut off; the output holds the part that is there");
    if (peak == 0)
        warn(request.band ? "the band is empty, so the output is silent"
                          : "no voice was found, so the output is silent");
}

}  // namespace cantoscope
