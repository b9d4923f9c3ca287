#include "ui/state/room/room_memory.h"

#include "ui/bridge/json_fields.h"

namespace cantoscope::ui {
namespace {

// These are in users' databases, so they never change.
constexpr const char* roomRecordKey = "practiceRoom";
constexpr int roomRecordVersion = 1;

/// An assignment goes by its tune (FNV-1a of its notes), so it keeps its key whichever way it arrives.
std::string storedNameOf(const Plan& plan) {
    if (plan.kind) return std::string(practice::entryOf(*plan.kind).id);
    uint32_t hash = 2166136261U;
    for (const practice::TargetNote& note : plan.written.notes) {
        for (const double value : {note.start, static_cast<double>(note.pitch)})
            hash = (hash ^ static_cast<uint32_t>(std::lround(100 * value))) * 16777619U;
    }
    return "assignment-" + std::to_string(hash);
}

std::string storedNameOf(const Plan& plan, const std::string& student) {
    return student.empty() ? storedNameOf(plan) : storedNameOf(plan) + ':' + student;
}

}  // namespace

void RoomMemory::restore(const event::Restored& stored) {
    for (const auto& [shelf, key, value] : stored.records) {
        if (shelf != Shelf::Settings || key != roomRecordKey) continue;
        Json object = Json::parse(value, nullptr, false);
        if (!object.is_object() || !object["version"].is_number()) {
            return storage_.report(
                "The keys and tempos of your exercises could not be loaded, because their record is damaged. They "
                "start afresh.");
        }
        const EventFields in{object};
        storedIsNewer_ = in.precise("version") > roomRecordVersion;
        if (storedIsNewer_) {
            return storage_.report(
                "The keys and tempos of your exercises were stored by a newer Cantoscope, and are left as they are. "
                "Reload the page to update the app.");
        }
        options_ = {in.flag("hearAll"), in.flag("goOn")};
        for (const auto& entry : object["exercises"].items()) {
            if (!entry.value().is_object()) continue;
            const EventFields choice{entry.value()};
            const double reach = practice::trackedRange.span();
            if (std::abs(choice.precise("shift")) > reach || choice.precise("pace") < Plan::paces.low ||
                choice.precise("pace") > Plan::paces.high) {
                continue;
            }
            choices_[entry.key()] = {static_cast<int>(choice.precise("shift")),
                                     static_cast<int>(choice.precise("pace"))};
        }
    }
}

void RoomMemory::setOptions(RoomOptions options) {
    options_ = options;
    keep();
}

bool RoomMemory::recall(Plan& plan, const std::string& student) const {
    const auto found = choices_.find(storedNameOf(plan, student));
    if (found == choices_.end()) return false;
    plan.shift = found->second.shift;
    plan.pace = found->second.pace;
    return true;
}

void RoomMemory::remember(const Plan& plan, const std::string& student) {
    choices_[storedNameOf(plan, student)] = {plan.shift, plan.pace};
    keep();
}

void RoomMemory::keep() {
    if (storedIsNewer_) return;
    Json exercises = Json::object();
    for (const auto& [name, choice] : choices_) exercises[name] = {{"shift", choice.shift}, {"pace", choice.pace}};
    const Json record{{"version", roomRecordVersion},
                      {"hearAll", options_.hearAll},
                      {"goOn", options_.goOn},
                      {"exercises", exercises}};
    storage_.keep(Shelf::Settings, roomRecordKey, record.dump());
}

}  // namespace cantoscope::ui
