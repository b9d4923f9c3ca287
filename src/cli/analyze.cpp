#include "cli/analyze.h"

#include "cli/analysis_json.h"
#include "cli/analysis_text.h"
#include "voice/recording_analyzer.h"

namespace cantoscope {

namespace {

RegisterModel registerModelNamed(const std::string& name) {
    if (name.empty() || name == sixFeatureChoice) return *RegisterModel::choose(name);
    const std::string text = readFile(name);
    if (text.empty()) throw UserError(name, "the file is empty");
    return orThrow(RegisterModel::choose(text), name);
}

}  // namespace

void runAnalyze(const AnalyzeRequest& request, std::ostream& out, std::ostream& warnings) {
    const AnalyzerOptions options{registerModelNamed(request.registerModel), request.accompanied};
    AudioFile audio(request.file);
    RecordingAnalyzer analyzer(audio.sampleRate(), options, request.live ? Pass::Live : Pass::Refined);
    for (auto block = audio.nextBlock(); !block.empty(); block = audio.nextBlock()) analyzer.process(block);
    const Analysis analysis = analyzer.finish();

    std::vector<std::string> faults = inputWarnings(analysis);
    if (audio.wasCutOff()) faults.emplace_back("the file is cut off; only the part that is there was analysed");
    for (const std::string& fault : faults) warnings << "warning: " << UserError(request.file, fault).what() << '\n';
    (request.json ? printAnalysisJson : printAnalysisText)(analysis, out);
}

}  // namespace cantoscope
