#include "cli/export.h"

#include "cli/recording.h"
#include "take/archive/exports.h"
#include "take/wav_writer.h"

namespace cantoscope {
namespace {

enum class ExportFormat { Wav, Csv, TextGrid, Take };

ExportFormat exportFormatOf(const Path& output) {
    std::string extension = output.extension().string();
    for (char& letter : extension) letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
    if (extension == ".wav") return ExportFormat::Wav;
    if (extension == ".csv") return ExportFormat::Csv;
    if (extension == ".textgrid") return ExportFormat::TextGrid;
    if (extension == ".cantoscope") return ExportFormat::Take;
    throw UserError(output, "its name must end in .wav, .csv, .TextGrid or .cantoscope");
}

}  // namespace

void runExport(const ExportRequest& request, std::ostream& warnings) {
    const Path& output = request.output;
    const ExportFormat form = exportFormatOf(output);
    refuseToOverwrite(request.source.file, output);
    const RecordingParts parts{.sound = form == ExportFormat::Wav || form == ExportFormat::Take,
                               .analysis = form != ExportFormat::Wav,
                               .ownSound = form == ExportFormat::Take};
    const archive::TakeDocument take = readRecording(request.source, parts, warnings);
    switch (form) {
        case ExportFormat::Wav: return writeFile(output, encodeSixteenBitWav(take.sound, take.details.sampleRate));
        case ExportFormat::Csv: return writeFile(output, archive::exportCsv(take.details, *take.analysis));
        case ExportFormat::TextGrid: return writeFile(output, archive::exportTextGrid(take.details, *take.analysis));
        case ExportFormat::Take:
            return writeFile(output,
                             archive::textOf(orThrow(encodeTake(take, archive::Kind::File), request.source.file)));
    }
}

}  // namespace cantoscope
