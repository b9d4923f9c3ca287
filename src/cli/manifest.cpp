#include "cli/manifest.h"

#include <map>

#include "cli/csv.h"
#include "cli/whole_sound.h"
#include "voice/frame.h"

namespace cantoscope {
namespace {

std::string lowerCase(std::string text) {
    for (char& letter : text) letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
    return text;
}

class ManifestLine {
public:
    ManifestLine(const Path& manifest, const CsvRow& header, const CsvRow& row) : manifest_(manifest), line_(row.line) {
        for (size_t i = 0; i < row.cells.size(); ++i) {
            if (row.cells[i].empty()) continue;
            if (i >= header.cells.size()) fail("it has more cells than the header");
            if (!cells_.emplace(lowerCase(header.cells[i]), row.cells[i]).second && !header.cells[i].empty()) {
                fail("two columns are named \"" + header.cells[i] + "\"");
            }
        }
    }

    ManifestRow parse() {
        ManifestRow row{path("file"), cells_["singer"], lowerCase(cells_["label"]),
                        vowelNamed(lowerCase(cells_["vowel"]))};
        row.start = seconds("start", row.start);
        row.end = seconds("end", row.end);
        row.truth = path("truth");
        if (row.file.empty()) fail("it names no file");
        if (row.vowel == Vowel::None && !cells_["vowel"].empty())
            fail("the vowel \"" + cells_["vowel"] + "\" is not a, e, i, o or u");
        if (row.end <= row.start) fail("its end is not after its start");
        return row;
    }

private:
    [[noreturn]] void fail(const std::string& reason) const {
        throw UserError(manifest_, "line " + std::to_string(line_) + ": " + reason);
    }

    Path path(const std::string& column) {
        std::string name = cells_[column];
        if (name.empty()) return {};
        std::replace(name.begin(), name.end(), '\\', '/');
        Path file = manifest_.parent_path() / name;
        std::error_code ignored;
        if (!std::filesystem::exists(file, ignored)) fail("there is no file \"" + name + "\"");
        return file;
    }

    Seconds seconds(const std::string& column, Seconds whenEmpty) {
        std::string text = cells_[column];
        if (text.empty()) return whenEmpty;
        std::replace(text.begin(), text.end(), ',', '.');
        char* end = nullptr;
        const Seconds value = std::strtod(text.c_str(), &end);
        if (*end != '\0' || !(value >= 0))
            fail(column + " \"" + cells_[column] + "\" is not a number of seconds, such as 2.5");
        return value;
    }

    const Path& manifest_;
    int line_;
    std::map<std::string, std::string> cells_;
};

}  // namespace

std::vector<ManifestRow> readManifest(const Path& file) {
    const std::vector<CsvRow> lines = readCsv(file);
    const auto header = std::find_if(lines.begin(), lines.end(), [](const CsvRow& row) {
        return std::any_of(row.cells.begin(), row.cells.end(),
                           [](const auto& cell) { return lowerCase(cell) == "file"; });
    });
    if (header == lines.end())
        throw UserError(file, "it has no header line such as file,singer,label,vowel,start,end,truth");

    std::vector<ManifestRow> rows;
    for (auto line = header + 1; line != lines.end(); ++line)
        rows.push_back(ManifestLine(file, *header, *line).parse());
    if (rows.empty()) throw UserError(file, "it lists no recordings");
    return rows;
}

std::vector<float> readSegment(const ManifestRow& row) {
    const std::vector<float> samples = readAudio(row.file);
    const auto at = [&](Seconds time) {
        return samples.begin() + static_cast<ptrdiff_t>(std::min<double>(time * analysisRate, samples.size()));
    };
    if (at(row.start) == samples.end()) throw UserError(row.file, "the manifest gives a start after its end");
    return {at(row.start), at(row.end)};
}

}  // namespace cantoscope
