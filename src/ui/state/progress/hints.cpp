#include "ui/state/progress/hints.h"

namespace cantoscope::ui {
namespace {

/// It is in users' databases, so it never changes. Its value is the edition of the hints that was seen.
constexpr const char* hintsSeenKey = "hintsSeen";

}  // namespace

void Hints::noteShown() {
    if (!seen_) storage_.keep(Shelf::Settings, hintsSeenKey, "1");
    seen_ = true;
}

void Hints::next() {
    if (!current_ || current_ == Hint::RangeOffer) return dismiss();
    current_ = static_cast<Hint>(static_cast<int>(*current_) + 1);
}

void Hints::reconcile() {
    const TakeSource source = session_.origin().source;
    if (!seen_ && (source == TakeSource::Microphone || source == TakeSource::Demo)) showAgain();
}

void Hints::restore(const event::Restored& stored) {
    for (const StoredRecord& record : stored.records) {
        if (seen_ || record.shelf != Shelf::Settings || record.key != hintsSeenKey) continue;
        seen_ = true;
        dismiss();
    }
}

}  // namespace cantoscope::ui
