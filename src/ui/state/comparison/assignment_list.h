// The assignments that this device has received or made, which are kept between visits.
#pragma once

#include "ui/state/comparison/assignment_text.h"
#include "ui/state/storage.h"

namespace cantoscope::ui {

class AssignmentList {
public:
    struct Entry {
        /// Of its record. It follows from the assignment, so a backup never adds one twice.
        std::string key;
        AssignmentText stored;
    };

    explicit AssignmentList(Storage& storage) : storage_(storage) {}

    /// Newest first.
    const std::vector<Entry>& entries() const { return entries_; }
    /// Null if it has been removed.
    const practice::Exercise* find(const std::string& key) const;

    /// One that is there already stays in its place, and keeps the finer of the two contours.
    void add(const practice::Exercise& exercise);
    /// Returns its record, for `bringBack`. Empty if it was not there.
    std::string remove(const std::string& key);
    void bringBack(const std::string& record);
    /// A record that cannot be read is reported, and left as it is.
    void restore(const event::Restored& stored);

private:
    void keep(Entry entry);
    void put(Entry entry);

    Storage& storage_;
    std::vector<Entry> entries_;
};

}  // namespace cantoscope::ui
