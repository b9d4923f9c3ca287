#include "take/archive/exports.h"
#include "take/archive/plain_text.h"
#include "voice/pitch/note_name.h"
#include "voice/register/reading.h"

namespace cantoscope::archive {
namespace {

/// Whether a spreadsheet would make a formula, a number or a date of it, even in quotes.
bool needsApostrophe(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(" \n"), text.size()));
    for (const std::string_view sign : {"=", "+", "-", "@", "＝", "＋", "－", "＠"}) {
        if (text.starts_with(sign)) return true;
    }
    return text.find_first_of("0123456789") != std::string_view::npos &&
           text.find_first_not_of("0123456789 .,:/-+%$()eE") == std::string_view::npos && text[0] != 'e' &&
           text[0] != 'E';
}

std::string textCell(std::string_view text) {
    const std::string plain = withoutControls(text);
    return plain.empty() ? "" : inQuotes(needsApostrophe(plain) ? '\'' + plain : plain);
}

std::string_view problemCell(InputProblem problem) {
    switch (problem) {
        case InputProblem::Silent: return "silent";
        case InputProblem::TooQuiet: return "too quiet";
        case InputProblem::Clipping: return "clipping";
        case InputProblem::NarrowBand: return "narrow band";
        case InputProblem::Accompaniment: return "accompaniment";
        case InputProblem::None: break;
    }
    return "";
}

std::string frameCells(size_t index, const Frame& frame) {
    std::string cells;
    const auto add = [&cells](std::string_view cell) { cells.append(cell) += ','; };
    add(decimal(frameTime(index), 2));
    if (frame.voiced()) {
        const NearestNote nearest = nearestNote(frame.f0);
        add(decimal(frame.f0, 2));
        add(noteName(nearest.midi));
        add(decimal(nearest.cents, 1));
    } else {
        cells += ",,,";
    }
    add(decimal(frame.level, 1));
    add(decimal(frame.registerScore, 3));
    add(isJudged(frame.registerScore) ? nameOf(readRegister(frame.registerScore)) : "");
    add(nameOf(frame.vowel));
    add(decimal(frame.vibratoRate, 2));
    add(decimal(frame.vibratoExtent, 1));
    add(problemCell(frame.inputProblem));
    return cells;
}

}  // namespace

std::vector<Comment> commentsInOrder(const TakeDetails& details) {
    std::vector<Comment> comments = details.comments;
    std::stable_sort(comments.begin(), comments.end(), [](const auto& a, const auto& b) { return a.start < b.start; });
    return comments;
}

std::string exportCsv(const TakeDetails& details, const Analysis& analysis) {
    std::string csv =
        "\xEF\xBB\xBFtime_s,f0_hz,note,cents,level_db,register_score,register,vowel,vibrato_rate_hz,"
        "vibrato_extent_cents,input_problem,comment,comment_author,comment_end_s\r\n";
    const std::vector<Comment> comments = commentsInOrder(details);
    auto next = comments.begin();
    const size_t rows = std::max<size_t>(analysis.frames.size(), 1);
    for (size_t row = 0; row < rows; ++row) {
        const std::string cells = frameCells(row, analysis.frames.empty() ? Frame() : analysis.frames[row]);
        const auto startsHere = [&] {
            return next != comments.end() && (row + 1 == rows || next->start < frameTime(row) + frameTime(1) / 2);
        };
        if (!startsHere()) csv.append(cells) += ",,\r\n";
        for (; startsHere(); ++next) {
            csv += cells + textCell(next->text) + ',' + textCell(next->author) + ',';
            csv += (next->end ? decimal(*next->end, 3) : "") + "\r\n";
        }
    }
    return csv;
}

}  // namespace cantoscope::archive
