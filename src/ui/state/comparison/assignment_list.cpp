#include "ui/state/comparison/assignment_list.h"

namespace cantoscope::ui {
namespace {

constexpr std::string_view assignmentKeyStart = "assignment ";

/// FNV-1a of the words and the notes.
std::string assignmentKeyOf(const practice::Exercise& exercise) {
    std::string identity = exercise.title + '\0' + exercise.instructions;
    for (const practice::TargetNote& note : exercise.notes) {
        const double endPitch = note.endPitch.value_or(0);
        for (const double value : {note.start, note.end, static_cast<double>(note.pitch), endPitch})
            identity += ' ' + std::to_string(std::lround(100 * value));
    }
    uint64_t hash = 0xCBF29CE484222325;
    for (const char byte : identity) hash = (hash ^ static_cast<uint8_t>(byte)) * 0x100000001B3;
    return std::string(assignmentKeyStart) + std::to_string(hash);
}

}  // namespace

const practice::Exercise* AssignmentList::find(const std::string& key) const {
    for (const Entry& entry : entries_) {
        if (entry.key == key) return &entry.stored.exercise;
    }
    return nullptr;
}

void AssignmentList::add(const practice::Exercise& exercise) {
    Entry entry{assignmentKeyOf(exercise), {entries_.empty() ? 0 : entries_.front().stored.number + 1, exercise}};
    for (const auto& [key, held] : entries_) {
        if (key != entry.key) continue;
        if (held.exercise.contour.pitches.size() >= exercise.contour.pitches.size()) return;
        entry.stored.number = held.number;
    }
    keep(std::move(entry));
}

void AssignmentList::keep(Entry entry) {
    const auto text = formatAssignment(entry.stored);
    if (!text) return storage_.report("This assignment cannot be kept, because " + text.failure().reason + ".");
    storage_.keep(Shelf::Settings, entry.key, *text);
    put(std::move(entry));
}

std::string AssignmentList::remove(const std::string& key) {
    const auto found =
        std::find_if(entries_.begin(), entries_.end(), [&key](const Entry& entry) { return entry.key == key; });
    if (found == entries_.end()) return "";
    const auto record = formatAssignment(found->stored);
    storage_.forget(Shelf::Settings, key);
    entries_.erase(found);
    return record ? *record : "";
}

void AssignmentList::bringBack(const std::string& record) {
    if (const auto stored = parseAssignment(record)) keep({assignmentKeyOf(stored->exercise), *stored});
}

void AssignmentList::restore(const event::Restored& stored) {
    for (const StoredRecord& record : stored.records) {
        if (record.shelf != Shelf::Settings || !record.key.starts_with(assignmentKeyStart)) continue;
        if (auto assignment = parseAssignment(record.value)) {
            put({record.key, std::move(*assignment)});
        } else {
            storage_.report("A stored assignment cannot be shown, because " + assignment.failure().reason + ".");
        }
    }
}

void AssignmentList::put(Entry entry) {
    std::erase_if(entries_, [&entry](const Entry& held) { return held.key == entry.key; });
    const auto older = [&entry](const Entry& held) { return held.stored.number <= entry.stored.number; };
    const auto place = std::find_if(entries_.begin(), entries_.end(), older);
    entries_.insert(place, std::move(entry));
}

}  // namespace cantoscope::ui
