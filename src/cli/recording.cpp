#include "cli/recording.h"

#include "cli/analysis_text.h"
#include "cli/take_file.h"
#include "take/own_sound/mask.h"
#include "voice/recording_analyzer.h"

namespace cantoscope {
namespace {

using archive::TakeDetails;
using archive::TakeDocument;

RegisterModel registerModelNamed(const std::string& name) {
    if (name.empty() || name == sixFeatureChoice) return *RegisterModel::choose(name);
    const std::string text = readFile(name);
    if (text.empty()) throw UserError(name, "the file is empty");
    return orThrow(RegisterModel::choose(text), name);
}

Pass passOf(const AnalyzeRequest& request) { return request.live ? Pass::Live : Pass::Refined; }

TakeDocument readStoredTake(const AnalyzeRequest& request, AnalyzerOptions options, RecordingParts parts) {
    std::vector<int16_t> sound;
    TakeDocument take = readTakeFile(request.file, [&](const TakeDetails&, std::span<const int16_t> samples) {
        if (parts.sound) sound.insert(sound.end(), samples.begin(), samples.end());
    });
    take.sound = std::move(sound);
    const bool storedWillDo = take.analysis && !request.reanalyze && !request.live && request.registerModel.empty() &&
                              (take.analysis->accompanied || !request.accompanied);
    if (storedWillDo || !parts.analysis) return take;

    options.accompanied = take.details.accompanied = take.details.accompanied || request.accompanied;
    RecordingAnalyzer analyzer(take.details.sampleRate, options, passOf(request));
    readTakeFile(request.file, [&analyzer](const TakeDetails&, std::span<const int16_t> samples) {
        std::vector<float> block(samples.size());
        std::transform(samples.begin(), samples.end(), block.begin(), archive::fromSixteenBits);
        analyzer.process(block);
    });
    take.analysis = analyzer.finish();
    return take;
}

TakeDocument readSoundFile(const AnalyzeRequest& request, const AnalyzerOptions& options, RecordingParts parts,
                           bool& cutOff) {
    AudioFile audio(request.file);
    TakeDocument take{
        {.title = request.file.stem().string(), .accompanied = options.accompanied, .sampleRate = audio.sampleRate()}};
    RecordingAnalyzer analyzer(audio.sampleRate(), options, passOf(request));
    for (auto block = audio.nextBlock(); !block.empty(); block = audio.nextBlock()) {
        take.details.samples += block.size();
        if (parts.analysis) analyzer.process(block);
        if (parts.sound)
            std::transform(block.begin(), block.end(), std::back_inserter(take.sound), archive::toSixteenBits);
    }
    if (parts.analysis) take.analysis = analyzer.finish();
    cutOff = audio.wasCutOff();
    return take;
}

}  // namespace

TakeDocument readRecording(const AnalyzeRequest& request, RecordingParts parts, std::ostream& warnings) {
    const AnalyzerOptions options{registerModelNamed(request.registerModel), request.accompanied};
    bool cutOff = false;
    TakeDocument take = isTakeFile(request.file) ? readStoredTake(request, options, parts)
                                                 : readSoundFile(request, options, parts, cutOff);
    std::vector<std::string> faults = parts.analysis ? inputWarnings(*take.analysis) : std::vector<std::string>();
    if (parts.analysis && !parts.ownSound) {
        if (const auto failure = removeOwnSound(*take.analysis, take.details.annotations, take.details.annotationShift))
            faults.push_back("the app's own tones may be read as singing, because " + failure->reason);
    }
    if (cutOff) faults.emplace_back("the file is cut off; only the part that is there was analysed");
    for (const std::string& fault : faults) warnings << "warning: " << UserError(request.file, fault).what() << '\n';
    return take;
}

}  // namespace cantoscope
