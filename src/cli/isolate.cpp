#include "cli/isolate.h"

#include "cli/whole_sound.h"
#include "take/wav_writer.h"
#include "voice/frame.h"
#include "voice/isolation/voice_separation.h"

namespace cantoscope {

void runIsolate(const IsolateRequest& request, std::ostream& warnings) {
    refuseToOverwrite(request.file, request.output);
    const auto warn = [&](const char* reason) {
        warnings << "cantoscope: " << UserError(request.file, reason).what() << '\n';
    };

    auto [samples, cutOff] = readWholeSound(request.file);
    samples = request.band ? orThrow(isolateBand(samples, *request.band), "--band") : separateVoice(samples);

    float peak = 0;
    for (const float sample : samples) peak = std::max(peak, std::abs(sample));
    // Filtering can raise the peaks of a loud record past full scale.
    for (float& sample : samples) sample /= std::max(peak, 1.0F);
    writeFile(request.output, encodeWav(samples, analysisRate));
    if (cutOff) warn("the file is cut off; the output holds the part that is there");
    if (peak == 0)
        warn(request.band ? "the band is empty, so the output is silent"
                          : "no voice was found, so the output is silent");
}

}  // namespace cantoscope
