#include "take/archive/trim.h"

namespace cantoscope::archive {
namespace {

/// Drops the items for which `keep`, which may change them, says no. Visits them in order.
template <typename Item, typename Keep>
void keepWhere(std::vector<Item>& items, const Keep& keep) {
    size_t kept = 0;
    for (Item& item : items) {
        if (keep(item)) std::swap(items[kept++], item);
    }
    items.resize(kept);
}

bool confineNote(Note& note, Seconds earliest, Seconds latest) {
    note.start = std::max(note.start, earliest);
    note.end = std::min(note.end, latest);
    if (auto& vibrato = note.vibrato) {
        vibrato->start = std::max(vibrato->start, note.start);
        vibrato->end = std::min(vibrato->end, note.end);
        if (vibrato->end <= vibrato->start || vibrato->rate <= 0) vibrato.reset();
    }
    return note.pitch > 0 && note.end - note.start > frameTime(1) / 2;
}

void dropFirstFrames(Analysis& analysis, size_t count) {
    const Seconds shift = frameTime(count);
    // Notes start and end on frames, and must still do so exactly.
    const auto shifted = [shift](Seconds time) { return std::round((time - shift) * 1e6) / 1e6; };
    auto& frames = analysis.frames;
    frames.erase(frames.begin(), frames.begin() + static_cast<ptrdiff_t>(std::min(count, frames.size())));
    for (Epoch& epoch : analysis.epochs) epoch.time -= shift;
    for (Note& note : analysis.notes) {
        note.start = shifted(note.start);
        note.end = shifted(note.end);
        if (!note.vibrato) continue;
        note.vibrato->start = shifted(note.vibrato->start);
        note.vibrato->end = shifted(note.vibrato->end);
    }
}

}  // namespace

void confine(Analysis& analysis, Seconds duration) {
    analysis.duration = duration;
    // The allowance keeps rounding from adding a frame at the very end of the sound.
    const auto mostFrames = static_cast<size_t>(std::max(std::ceil(duration * framesPerSecond - 1e-6), 0.0));
    analysis.frames.resize(std::min(analysis.frames.size(), mostFrames));
    for (Frame& frame : analysis.frames) {
        if (!frame.voiced()) frame.registerScore = notJudged;
    }
    Seconds reached = 0;
    keepWhere(analysis.epochs, [&](const Epoch& epoch) {
        const bool fits = epoch.time >= reached && epoch.time <= duration;
        if (fits) reached = epoch.time;
        return fits;
    });
    reached = 0;
    keepWhere(analysis.notes, [&](Note& note) {
        const bool fits = confineNote(note, reached, frameTime(analysis.frames.size()));
        if (fits) reached = note.end;
        return fits;
    });
}

void fitToSound(std::optional<Analysis>& analysis, Seconds duration) {
    constexpr Seconds tolerance = 0.5;
    if (analysis && std::abs(frameTime(analysis->frames.size()) - duration) > tolerance) analysis.reset();
    if (analysis) confine(*analysis, duration);
}

uint64_t trim(TakeDetails& details, std::optional<Analysis>& analysis, Seconds start, Seconds end) {
    const auto within = [whole = details.duration()](Seconds time) { return time > 0 ? std::min(time, whole) : 0; };
    const auto sampleAt = [&](Seconds time) {
        return static_cast<uint64_t>(std::llround(within(time) * details.sampleRate));
    };
    const auto firstFrame = static_cast<size_t>(frameAt(within(start)));
    const Seconds shift = frameTime(firstFrame);
    const uint64_t first = sampleAt(shift);
    details.samples = std::max(sampleAt(end), first) - first;
    if (!details.annotations.empty()) details.annotationShift += shift;

    const Seconds duration = details.duration();
    keepWhere(details.comments, [&](Comment& comment) {
        const bool inside =
            comment.end ? *comment.end > start && comment.start < end : comment.start >= start && comment.start <= end;
        comment.start = std::clamp(comment.start - shift, 0.0, duration);
        if (comment.end) comment.end = std::min(*comment.end - shift, duration);
        if (comment.end && *comment.end <= comment.start) comment.end.reset();
        return inside;
    });
    if (analysis) {
        dropFirstFrames(*analysis, firstFrame);
        confine(*analysis, duration);
    }
    return first;
}

}  // namespace cantoscope::archive
