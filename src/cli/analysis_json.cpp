#include "cli/analysis_json.h"

#include <nlohmann/json.hpp>

#include "voice/pitch/note_name.h"
#include "voice/register/breaks.h"

namespace cantoscope {
namespace {

using OrderedJson = nlohmann::ordered_json;

/// Null for `notJudged`.
OrderedJson rounded(double value, int decimals) {
    const double scale = std::pow(10.0, decimals);
    return std::isnan(value) ? OrderedJson() : OrderedJson(std::round(value * scale) / scale + 0.0);
}

OrderedJson vowelJson(Vowel vowel) { return vowel == Vowel::None ? OrderedJson() : OrderedJson(nameOf(vowel)); }

template <typename Item, typename ValueOf>
OrderedJson columnOf(const std::vector<Item>& items, const ValueOf& valueOf) {
    OrderedJson values = OrderedJson::array();
    for (const Item& item : items) values.push_back(valueOf(item));
    return values;
}

OrderedJson framesJson(const std::vector<Frame>& frames) {
    const auto column = [&frames](const auto& valueOf) { return columnOf(frames, valueOf); };
    OrderedJson json;
    json["time"] = column([&](const Frame& frame) { return frameTime(&frame - frames.data()); });
    json["f0"] = column([](const Frame& frame) { return rounded(frame.f0, 3); });
    json["register"] = column([](const Frame& frame) { return rounded(frame.registerScore, 3); });
    json["vowel"] = column([](const Frame& frame) { return vowelJson(frame.vowel); });
    if (std::any_of(frames.begin(), frames.end(), [](const Frame& frame) { return frame.comingF0 > 0; }))
        json["comingF0"] = column([](const Frame& frame) { return rounded(frame.comingF0, 3); });
    json["level"] = column([](const Frame& frame) { return rounded(frame.level, 1); });
    json["periodicity"] = column([](const Frame& frame) { return rounded(frame.periodicity, 3); });
    json["vibratoRate"] = column([](const Frame& frame) { return rounded(frame.vibratoRate, 2); });
    json["vibratoExtent"] = column([](const Frame& frame) { return rounded(frame.vibratoExtent, 1); });
    return json;
}

OrderedJson vibratoJson(const Vibrato& vibrato) {
    OrderedJson json;
    json["start"] = rounded(vibrato.start, 3);
    json["end"] = rounded(vibrato.end, 3);
    json["rate"] = rounded(vibrato.rate, 2);
    json["extent"] = rounded(vibrato.extent, 1);
    json["delay"] = rounded(vibrato.delay, 3);
    json["regularity"] = rounded(vibrato.regularity, 2);
    return json;
}

OrderedJson noteJson(const Note& note) {
    const NearestNote nearest = nearestNote(note.pitch);
    OrderedJson json;
    json["start"] = rounded(note.start, 3);
    json["end"] = rounded(note.end, 3);
    json["midi"] = nearest.midi;
    json["cents"] = rounded(nearest.cents, 1);
    json["f0"] = rounded(note.pitch, 3);
    json["register"] = rounded(note.registerScore, 3);
    json["vowel"] = vowelJson(note.vowel);
    json["vibrato"] = note.vibrato ? vibratoJson(*note.vibrato) : OrderedJson();
    return json;
}

}  // namespace

void printAnalysisJson(const Analysis& analysis, std::ostream& out, const archive::TakeDetails* details) {
    OrderedJson json;
    json["duration"] = rounded(analysis.duration, 6);
    json["accompanied"] = analysis.accompanied;
    json["frames"] = framesJson(analysis.frames);
    json["epochs"] = columnOf(analysis.epochs, [](const Epoch& epoch) { return rounded(epoch.time, 6); });
    json["epochStrengths"] = columnOf(analysis.epochs, [](const Epoch& epoch) { return rounded(epoch.strength, 6); });
    json["epochF0"] = columnOf(analysis.epochs, [](const Epoch& epoch) { return rounded(epoch.f0, 2); });
    json["registerBreaks"] = columnOf(findRegisterBreaks(analysis.frames), [](const RegisterBreak& change) {
        return OrderedJson{{"time", rounded(change.time, 3)},
                           {"to", change.toHead ? "head" : "chest"},
                           {"f0", rounded(change.pitch, 1)}};
    });
    json["notes"] = columnOf(analysis.notes, noteJson);
    if (details) json["take"] = OrderedJson::parse(archive::formatDetails(*details));
    // Only ASCII, so that nothing in a title or a comment can command a terminal.
    out << json.dump(-1, ' ', true) << '\n';
}

}  // namespace cantoscope
