// Assignments as they arrive, in a take or a link, and the teachers' takes that go with them.
#pragma once

#include "ui/state/comparison/assignment_list.h"
#include "ui/state/comparison/part_player.h"
#include "ui/state/room/room.h"

namespace cantoscope::ui {

class Assignments {
public:
    Assignments(const CommandSink& send, Session& session, Storage& storage, Room& room, PartPlayer& player,
                const event::TakeDetails& details)
        : list(storage), send_(send), session_(session), room_(room), player_(player), details_(details) {}

    AssignmentList list;

    /// Null unless the take on screen is a teacher's model.
    const practice::Exercise* onScreen() const { return onScreen_ && !session_.isolated() ? &*onScreen_ : nullptr; }
    /// Whether the teacher's take of this exercise is at hand.
    bool hasModel(const practice::Exercise& exercise) const { return modelOf(exercise) != nullptr; }
    bool hearingModel() const { return player_.sounding() == PartSource::Model; }

    /// Takes it off the list, and offers to undo that. The teacher's take stays in the library.
    void remove(const std::string& key);
    void toggleHearing(const practice::Exercise& exercise);
    void compareWithModel(const practice::Exercise& exercise);
    void showInstructions(const practice::Exercise& exercise);
    /// Offers the link without sound, and for the model on screen also the ways to share it.
    void send(const practice::Exercise& exercise);

    void reconcile();
    void on(const event::ExerciseLink& link);
    void on(const event::AssignmentBack& back) { list.bringBack(back.record); }
    void on(const event::Models& models);

private:
    /// Its annotation, or null.
    const std::string* modelOf(const practice::Exercise& exercise) const;
    void warn(std::string sentence) { send_(ComparisonCommand{command::Warn{std::move(sentence)}}); }

    const CommandSink& send_;
    Session& session_;
    Room& room_;
    PartPlayer& player_;
    const event::TakeDetails& details_;
    /// What `onScreen_` was read from.
    std::string annotation_;
    std::optional<practice::Exercise> onScreen_;
    /// By their annotations, without their contours.
    std::map<std::string, practice::Exercise> models_;
};

}  // namespace cantoscope::ui
