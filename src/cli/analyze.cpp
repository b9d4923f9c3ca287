#include "cli/analyze.h"

#include "cli/analysis_json.h"
#include "cli/analysis_text.h"
#include "cli/recording.h"
#include "cli/take_file.h"
#include "cli/text.h"
#include "take/archive/exports.h"
#include "take/archive/plain_text.h"

namespace cantoscope {
namespace {

using archive::forTerminal;

void printHeading(const archive::TakeDetails& details, std::ostream& out) {
    if (!details.title.empty()) out << "Title     " << forTerminal(details.title) << '\n';
    if (!details.student.empty()) out << "Student   " << forTerminal(details.student) << '\n';
}

void printComments(const archive::TakeDetails& details, std::ostream& out) {
    if (!details.comments.empty()) out << "\n  start      end  comment\n";
    for (const archive::Comment& comment : archive::commentsInOrder(details)) {
        const std::string end = comment.end ? format("%.2f", *comment.end) : "";
        const std::string author = comment.author.empty() ? "" : comment.author + ": ";
        out << format("%7.2f  %7s  ", comment.start, end.c_str()) << forTerminal(author + comment.text) << '\n';
    }
}

}  // namespace

void runAnalyze(const AnalyzeRequest& request, std::ostream& out, std::ostream& warnings) {
    const archive::TakeDocument take = readRecording(request, {}, warnings);
    const bool stored = isTakeFile(request.file);
    if (request.json) return printAnalysisJson(*take.analysis, out, stored ? &take.details : nullptr);
    if (stored) printHeading(take.details, out);
    printAnalysisText(*take.analysis, out);
    printComments(take.details, out);
}

}  // namespace cantoscope
