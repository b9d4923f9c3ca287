#include "cli/evaluation/confusion_table.h"

#include "cli/text.h"

namespace cantoscope {

void printConfusion(const ConfusionMatrix& matrix, const std::vector<std::string>& names, std::ostream& out) {
    int width = 5;
    for (const std::string& name : names) width = std::max(width, static_cast<int>(name.size()));
    out << format("  %-*s", width, "%");
    for (const std::string& name : names) out << format(" %*s", width, name.c_str());
    out << "  F-measure\n";
    for (size_t truth = 0; truth < matrix.classes(); ++truth) {
        if (matrix.examplesOf(truth) == 0) continue;
        out << format("  %-*s", width, names[truth].c_str());
        for (size_t answer = 0; answer < matrix.classes(); ++answer) {
            out << format(" %*.1f", width, 100 * matrix.share(truth, answer));
        }
        out << format("  %9.3f\n", matrix.fMeasure(truth));
    }
}

std::string percentOf(size_t part, size_t whole) {
    return whole == 0 ? "-" : format("%.1f%%", 100.0 * static_cast<double>(part) / static_cast<double>(whole));
}

}  // namespace cantoscope
