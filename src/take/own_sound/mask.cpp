#include "take/own_sound/mask.h"

#include <utility>

#include "voice/notes/find_notes.h"

namespace cantoscope {
namespace {

Frame withNothingSung(const Frame& frame) { return {.level = frame.level, .peak = frame.peak}; }

Range<size_t> framesUnder(TimeRange span, size_t count) {
    const auto indexOf = [count](Seconds time) { return std::min<size_t>(std::max<int64_t>(frameAt(time), 0), count); };
    return {indexOf(span.low), indexOf(span.high)};
}

}  // namespace

Result<std::vector<TimeRange>> readOwnSound(const std::map<std::string, std::string>& annotations, Seconds shift,
                                            std::span<const Frame> frames) {
    const auto played = readPlayed(annotations, shift);
    if (!played) return played.failure();
    OwnSoundFinder finder;
    finder.extend(*played, frames);
    return finder.spans();
}

Analysis withoutOwnSound(Analysis analysis, std::span<const TimeRange> spans) {
    if (spans.empty()) return analysis;
    for (const TimeRange span : spans) {
        const auto [first, end] = framesUnder(span, analysis.frames.size());
        for (size_t i = first; i < end; ++i) analysis.frames[i] = withNothingSung(analysis.frames[i]);
    }
    std::erase_if(analysis.epochs, [spans](const Epoch& epoch) {
        const auto span =
            std::partition_point(spans.begin(), spans.end(), [&](TimeRange each) { return each.high < epoch.time; });
        return span != spans.end() && span->contains(epoch.time);
    });
    analysis.notes = findNotes(analysis.frames, analysis.accompanied);
    return analysis;
}

std::optional<Failure> removeOwnSound(Analysis& analysis, const std::map<std::string, std::string>& annotations,
                                      Seconds shift) {
    const auto spans = readOwnSound(annotations, shift, analysis.frames);
    if (!spans) return spans.failure();
    analysis = withoutOwnSound(std::move(analysis), *spans);
    return std::nullopt;
}

size_t OwnSoundMask::apply(std::vector<Frame>& frames) {
    const std::vector<TimeRange> before = finder_.spans();
    finder_.extend(played_, frames);
    const std::vector<TimeRange>& spans = finder_.spans();
    auto changed = std::mismatch(spans.begin(), spans.end(), before.begin(), before.end()).first;
    size_t firstChanged = frames.size();
    for (; changed != spans.end(); ++changed) {
        auto [first, end] = framesUnder(*changed, frames.size());
        // A span that has only grown at its end goes on from where it was; one that reaches further back is redone.
        const auto old = static_cast<size_t>(changed - spans.begin());
        if (old < before.size() && before[old].low == changed->low) first = framesUnder(before[old], end).high;
        for (; !taken_.empty() && taken_.back().first >= first; taken_.pop_back())
            frames[taken_.back().first] = taken_.back().second;
        firstChanged = std::min(firstChanged, first);
        for (size_t i = first; i < end; ++i)
            taken_.emplace_back(i, std::exchange(frames[i], withNothingSung(frames[i])));
    }
    return firstChanged;
}

Hertz OwnSoundMask::silencedPitch(int64_t index) const {
    const auto wanted = static_cast<size_t>(index);
    const auto found =
        std::partition_point(taken_.begin(), taken_.end(), [&](const auto& each) { return each.first < wanted; });
    return found != taken_.end() && found->first == wanted ? found->second.f0 : 0;
}

void OwnSoundMask::lift(std::vector<Frame>& frames) {
    for (const auto& [index, frame] : taken_) frames[index] = frame;
    restart();
}

}  // namespace cantoscope
