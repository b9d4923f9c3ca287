#include "ui/state/progress/singer_range.h"

#include "practice/exercise.h"
#include "ui/state/notation.h"

namespace cantoscope::ui {
namespace {

/// It is in users' databases, so it never changes. The student's name follows it.
constexpr std::string_view rangeKeyStart = "range:";

Hertz hertzOfWholeNote(int note) { return notation::hertzOf(static_cast<Semitones>(note)); }

}  // namespace

RangeRecord SingerRange::recordOf(const std::string& student) const {
    const auto found = records_.find(student);
    return found != records_.end() && found->second ? *found->second : RangeRecord{};
}

void SingerRange::keep(const std::string& student, const RangeRecord& record) {
    if (record == recordOf(student)) return;
    records_.insert_or_assign(student, record);
    storage_.keep(Shelf::Settings, std::string(rangeKeyStart) + student, rangeRecordText(record));
}

std::optional<Range<int>> SingerRange::notes() const {
    const auto range = recordOf(singer_).range;
    if (!range) return std::nullopt;
    return Range<int>{notation::nearest(range->low).midi, notation::nearest(range->high).midi};
}

std::optional<int> SingerRange::passaggio() const {
    const auto pitch = recordOf(singer_).passaggio;
    return pitch ? std::optional(notation::nearest(*pitch).midi) : std::nullopt;
}

void SingerRange::showRange() {
    if (const auto range = notes())
        viewport_.setHome({static_cast<Semitones>(range->low), static_cast<Semitones>(range->high)});
}

void SingerRange::setSinger(const std::string& student) {
    if (student == singer_) return;
    singer_ = student;
    if (test.step() == RangeTest::Step::Found) test.close();
    showRange();
}

void SingerRange::setNotes(Range<int> notes) {
    const auto [lowest, highest] = practice::trackedRange;
    notes.low = std::clamp(notes.low, lowest, highest - narrowestSingerRange);
    notes.high = std::clamp(notes.high, notes.low + narrowestSingerRange, highest);
    RangeRecord record = recordOf(singer_);
    record.range = {hertzOfWholeNote(notes.low), hertzOfWholeNote(notes.high)};
    keep(singer_, record);
    showRange();
}

void SingerRange::notePassaggio(const std::string& student, std::optional<int> note) {
    if (const auto found = records_.find(student); found != records_.end() && !found->second) return;
    RangeRecord record = recordOf(student);
    record.passaggio = note ? std::optional(hertzOfWholeNote(*note)) : std::nullopt;
    keep(student, record);
}

void SingerRange::reconcile() {
    if (!test.follow()) return;
    if (const auto& held = test.held()) setNotes(*held);
}

void SingerRange::restore(const event::Restored& stored) {
    for (const auto& [shelf, key, value] : stored.records) {
        if (shelf != Shelf::Settings || !key.starts_with(rangeKeyStart)) continue;
        const std::string student = key.substr(rangeKeyStart.size());
        const Result<RangeRecord> record = parseRangeRecord(value);
        if (!record) storage_.report("A stored range could not be loaded, because " + record.failure().reason + ".");
        records_.insert_or_assign(student, record);
        if (student == singer_) showRange();
    }
}

}  // namespace cantoscope::ui
