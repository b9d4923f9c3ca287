// What the practice room keeps between visits: its options, and the key and pace of each exercise.
#pragma once

#include "ui/state/room/plan.h"
#include "ui/state/storage.h"

namespace cantoscope::ui {

struct RoomOptions {
    /// Whether the whole exercise is played before the count-in, or only its first note.
    bool hearAll = false;
    /// Whether the next key follows an attempt unasked.
    bool goOn = false;
};

class RoomMemory {
public:
    explicit RoomMemory(Storage& storage) : storage_(storage) {}

    void restore(const event::Restored& stored);

    RoomOptions options() const { return options_; }
    void setOptions(RoomOptions options);
    /// Sets the plan's shift and pace as they were last chosen for this student, or for the user if that is empty.
    /// False if they never were.
    bool recall(Plan& plan, const std::string& student) const;
    void remember(const Plan& plan, const std::string& student);

private:
    struct Choice {
        int shift;
        int pace;
    };

    void keep();

    Storage& storage_;
    RoomOptions options_;
    std::map<std::string, Choice> choices_;
    /// A record from a newer version is never overwritten.
    bool storedIsNewer_ = false;
};

}  // namespace cantoscope::ui
