#include "ui/state/progress/progress.h"

#include <utility>

#include "take/packet.h"
#include "ui/state/notation.h"
#include "ui/state/progress/take_digest.h"

namespace cantoscope::ui {

void Progress::choose(const std::string& student) {
    student_ = student;
    refresh();
}

void Progress::setPeriod(Period period) {
    period_ = period;
    refresh();
}

void Progress::reconcile() {
    if (std::exchange(referenceA_, notation::referenceA()) != notation::referenceA()) refresh();
    const bool wanted = preferences_.page == Page::Progress && session_.canStartTake();
    if (wanted == watching_) return;
    watching_ = wanted;
    fresh_ = false;
    analysing_.clear();
    analysis_.reset();
    failures_.clear();
    send_(ProgressCommand{command::WatchTakes{wanted}});
}

void Progress::on(const ProgressEvent& event) {
    std::visit([this](const auto& message) { handle(message); }, event);
}

void Progress::onPacket(std::span<const uint8_t> packet) {
    Take take;
    if (!analysing_.empty() && applyPacket(packet, take)) analysis_ = std::move(take.analysis);
}

void Progress::handle(const event::TakesListed& list) {
    today_ = list.today;
    fresh_ = watching_;
    problem_.clear();
    entries_.clear();
    students_.assign(1, {});
    const auto studentNamed = [this](const std::string& name) {
        return std::find_if(students_.begin(), students_.end(), [&](const Student& each) { return each.name == name; });
    };
    for (const ListedTake& take : list.takes) {
        entries_.push_back({{take.id, take.student, take.day}, practice::parseDigest(take.digest)});
        if (studentNamed(take.student) == students_.end()) students_.push_back({take.student});
        ++studentNamed(take.student)->takes;
    }
    if (studentNamed(range_.singer()) == students_.end()) students_.push_back({range_.singer()});
    if (studentNamed(student_) == students_.end()) student_.clear();
    refresh();
}

void Progress::handle(const event::DigestReady& ready) {
    if (ready.id != analysing_) return;
    const auto analysis = std::exchange(analysis_, std::nullopt);
    if (!analysis) return handle(event::DigestFailed{ready.id, "its analysis did not arrive"});
    const auto digest =
        digestOfTake(*analysis, {.annotations = ready.annotations, .annotationShift = ready.annotationShift});
    if (!digest) return handle(event::DigestFailed{ready.id, digest.failure().reason});
    send_(ProgressCommand{command::KeepDigest{ready.id, practice::digestText(*digest)}});
    for (Entry& entry : entries_) {
        if (entry.listing.id == ready.id) entry.digest = *digest;
    }
    analysing_.clear();
    refresh();
}

void Progress::handle(const event::DigestFailed& failure) {
    if (failure.id != analysing_) return;
    failures_[failure.id] = failure.reason;
    analysing_.clear();
    refresh();
}

void Progress::handle(const event::LessonChanged& lesson) {
    range_.setSinger(lesson.student);
    choose(lesson.student);
}

void Progress::refresh() {
    if (!today_) return;
    backlog_ = {.fraction = analysing_.empty() ? 0 : backlog_.fraction};
    std::vector<TakeDigest> digests;
    for (const auto& [take, digest] : entries_) {
        if (take.student != student_) continue;
        if (digest) {
            digests.push_back({take.day, &*digest});
            ++backlog_.done;
        } else if (const auto failure = failures_.find(take.id); failure != failures_.end()) {
            backlog_.failure = failure->second;
            ++backlog_.failed;
        } else {
            ++backlog_.waiting;
            if (!fresh_ || !analysing_.empty()) continue;
            analysing_ = take.id;
            send_(ProgressCommand{command::AnalyseForDigest{take.id}});
        }
    }
    report_ = reportOf(digests, period_, *today_);
    if (!fresh_ || backlog_.waiting > 0) return;
    // The exercises' keys must not depend on the period that happens to be looked at.
    const practice::Passaggio passaggio = reportOf(digests, Period::AllTime, *today_).passaggio;
    range_.notePassaggio(student_, passaggio.found() ? std::optional(passaggio.middle()) : std::nullopt);
}

}  // namespace cantoscope::ui
