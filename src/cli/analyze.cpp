#include "cli/analyze.h"

#include "cli/analysis_json.h"
#include "cli/analysis_text.h"
#include "voice/recording_analyzer.h"

namespace cantoscope {

void runAnalyze(const AnalyzeRequest& request, std::ostream& out, std::ostream& warnings) {
    AudioFile audio(request.file);
    RecordingAnalyzer analyzer(audio.sampleRate(), {}, request.live ? Pass::Live : Pass::Refined);
    for (auto block = audio.nextBlock(); !block.empty(); block = audio.nextBlock()) analyzer.process(block);
    const Analysis analysis = analyzer.finish();

    std::vector<std::string> faults = inputWarnings(analysis);
    if (audio.wasCutOff()) faults.emplace_back("the file is cut off; only the part that is there was analysed");
    for (const std::string& fault : faults) warnings << "warning: " << UserError(request.file, fault).what() << '\n';
    (request.json ? printAnalysisJson : printAnalysisText)(analysis, out);
}

}  // namespace cantoscope
