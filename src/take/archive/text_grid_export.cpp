#include "take/archive/exports.h"
#include "take/archive/plain_text.h"
#include "voice/pitch/note_name.h"
#include "voice/register/reading.h"

namespace cantoscope::archive {
namespace {

/// Times are compared as they will be printed, since Praat drops an interval or a point that coincides with another.
using Microseconds = int64_t;
Microseconds microseconds(Seconds time) { return std::llround(time * 1e6); }
std::string timeText(Microseconds time) { return decimal(static_cast<double>(time) / 1e6, 6); }

struct Label {
    Microseconds start;
    Microseconds end;
    std::string text;
};

/// Its labels are in order and do not overlap.
struct Tier {
    std::string name;
    std::vector<Label> labels;
    bool ofPoints = false;
};

std::vector<Tier> noteTiers(const std::vector<Note>& notes) {
    std::vector<Tier> tiers{{"notes"}, {"vowel"}, {"vibrato"}};
    for (const Note& note : notes) {
        const NearestNote nearest = nearestNote(note.pitch);
        const std::string cents = (std::lround(nearest.cents) < 0 ? " " : " +") + decimal(nearest.cents, 0);
        const Microseconds start = microseconds(note.start);
        const Microseconds end = microseconds(note.end);
        tiers[0].labels.push_back({start, end, noteName(nearest.midi) + cents});
        if (note.vowel != Vowel::None) tiers[1].labels.push_back({start, end, std::string(nameOf(note.vowel))});
        if (const auto& vibrato = note.vibrato) {
            const std::string figures = decimal(vibrato->rate, 1) + " Hz, ±" + decimal(vibrato->extent, 0) + " cents";
            tiers[2].labels.push_back({microseconds(vibrato->start), microseconds(vibrato->end), figures});
        }
    }
    return tiers;
}

Tier registerTier(const std::vector<Frame>& frames) {
    const auto readingAt = [&frames](size_t index) {
        const bool drownedOut = frames[index].inputProblem == InputProblem::Accompaniment;
        return drownedOut ? RegisterReading::NotJudged : readRegister(frames[index].registerScore);
    };
    Tier tier{"register"};
    for (size_t first = 0, end = 0; first < frames.size(); first = end) {
        const RegisterReading reading = readingAt(first);
        while (end < frames.size() && readingAt(end) == reading) ++end;
        if (reading == RegisterReading::NotJudged) continue;
        tier.labels.push_back(
            {microseconds(frameTime(first)), microseconds(frameTime(end)), std::string(nameOf(reading))});
    }
    return tier;
}

/// Spans that overlap go on further tiers, and comments at the same moment share a point.
std::vector<Tier> commentTiers(const TakeDetails& details) {
    std::vector<Tier> tiers{{"comments"}};
    Tier points{.name = "moments", .ofPoints = true};
    for (const Comment& comment : commentsInOrder(details)) {
        const std::string text =
            withoutControls(comment.author.empty() ? comment.text : comment.author + ": " + comment.text);
        const Label label{microseconds(comment.start), microseconds(comment.end.value_or(comment.start)), text};
        if (label.end > label.start) {
            size_t free = 0;
            const auto isBusy = [&](const Tier& tier) {
                return !tier.labels.empty() && tier.labels.back().end > label.start;
            };
            while (free < tiers.size() && isBusy(tiers[free])) ++free;
            if (free == tiers.size()) tiers.push_back({"comments" + std::to_string(free + 1)});
            tiers[free].labels.push_back(label);
        } else if (!points.labels.empty() && points.labels.back().start == label.start) {
            points.labels.back().text += '\n' + text;
        } else {
            points.labels.push_back(label);
        }
    }
    tiers.push_back(std::move(points));
    return tiers;
}

/// Praat's intervals cover the whole tier.
std::vector<Label> withGapsFilled(const std::vector<Label>& labels, Microseconds duration) {
    std::vector<Label> filled;
    Microseconds reached = 0;
    for (const Label& label : labels) {
        const Microseconds end = std::min(label.end, duration);
        if (end <= label.start) continue;
        if (label.start > reached) filled.push_back({reached, label.start, ""});
        filled.push_back({label.start, end, label.text});
        reached = end;
    }
    if (reached < duration) filled.push_back({reached, duration, ""});
    return filled;
}

std::string tierText(const Tier& tier, Microseconds duration) {
    std::string text;
    const auto line = [&text](size_t depth, const std::string& words) { text.append(4 * depth, ' ') += words + " \n"; };
    const std::vector<Label> labels = tier.ofPoints ? tier.labels : withGapsFilled(tier.labels, duration);
    const std::string items = tier.ofPoints ? "points" : "intervals";
    line(2, "class = " + inQuotes(tier.ofPoints ? "TextTier" : "IntervalTier"));
    line(2, "name = " + inQuotes(tier.name));
    line(2, "xmin = 0");
    line(2, "xmax = " + timeText(duration));
    line(2, items + ": size = " + std::to_string(labels.size()));
    for (size_t i = 0; i < labels.size(); ++i) {
        text += "        " + items + " [" + std::to_string(i + 1) + "]:\n";
        line(3, (tier.ofPoints ? "number = " : "xmin = ") + timeText(labels[i].start));
        if (!tier.ofPoints) line(3, "xmax = " + timeText(labels[i].end));
        line(3, (tier.ofPoints ? "mark = " : "text = ") + inQuotes(labels[i].text));
    }
    return text;
}

}  // namespace

std::string exportTextGrid(const TakeDetails& details, const Analysis& analysis) {
    std::vector<Tier> tiers = noteTiers(analysis.notes);
    tiers.insert(tiers.begin() + 1, registerTier(analysis.frames));
    for (Tier& tier : commentTiers(details)) tiers.push_back(std::move(tier));

    const Microseconds duration = microseconds(details.duration());
    std::string text =
        "File type = \"ooTextFile\"\nObject class = \"TextGrid\"\n\nxmin = 0 \nxmax = " + timeText(duration) +
        " \ntiers? <exists> \nsize = " + std::to_string(tiers.size()) + " \nitem []: \n";
    for (size_t i = 0; i < tiers.size(); ++i) {
        text += "    item [" + std::to_string(i + 1) + "]:\n" + tierText(tiers[i], duration);
    }
    return text;
}

}  // namespace cantoscope::archive
