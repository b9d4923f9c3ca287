#include "ui/state/comparison/assignments.h"

#include "practice/exercise_text.h"

namespace cantoscope::ui {

const std::string* Assignments::modelOf(const practice::Exercise& exercise) const {
    for (const auto& [annotation, modelled] : models_) {
        if (sameAssignment(modelled, exercise)) return &annotation;
    }
    return nullptr;
}

void Assignments::remove(const std::string& key) {
    const practice::Exercise* exercise = list.find(key);
    if (exercise == nullptr) return;
    command::OfferUndo undo{exercise->title};
    undo.record = list.remove(key);
    send_(ComparisonCommand{std::move(undo)});
}

void Assignments::toggleHearing(const practice::Exercise& exercise) {
    if (hearingModel()) return player_.stop();
    if (const std::string* model = modelOf(exercise)) player_.play({.source = PartSource::Model, .annotation = *model});
}

void Assignments::compareWithModel(const practice::Exercise& exercise) {
    if (const std::string* model = modelOf(exercise)) send_(ComparisonCommand{command::CompareWithModel{*model}});
}

void Assignments::showInstructions(const practice::Exercise& exercise) {
    send_(ComparisonCommand{command::ShowInstructions{exercise.title, exercise.instructions}});
}

void Assignments::send(const practice::Exercise& exercise) {
    session_.pause();
    const auto text = practice::linkText(exercise);
    const bool withSound = onScreen() != nullptr && sameAssignment(*onScreen(), exercise);
    send_(ComparisonCommand{command::SendExercise{exercise.title, text ? *text : "", withSound}});
}

void Assignments::reconcile() {
    if (hearingModel() && !room_.active()) player_.stop();
    const auto found = details_.annotations.find(assignmentAnnotation);
    const std::string_view text = found == details_.annotations.end() ? std::string_view() : found->second;
    if (text == annotation_) return;
    annotation_ = text;
    onScreen_.reset();
    if (text.empty()) return;
    auto assignment = parseAssignment(text);
    if (!assignment)
        return warn("This take opened without its assignment, because " + assignment.failure().reason + ".");
    onScreen_ = std::move(assignment->exercise);
    list.add(*onScreen_);
    send_(ComparisonCommand{command::ComparisonStep::KeepModel});
}

void Assignments::on(const event::ExerciseLink& link) {
    const auto exercise = practice::parseExercise(link.text);
    if (!exercise) return warn("This link could not be opened, because " + exercise.failure().reason + ".");
    list.add(*exercise);
    if (!session_.canStartTake()) return warn("An exercise has arrived. It is waiting under Exercises.");
    room_.open(*exercise);
}

void Assignments::on(const event::Models& models) {
    auto known = std::exchange(models_, {});
    for (const std::string& annotation : models.annotations) {
        if (models_.contains(annotation) || models_.insert(known.extract(annotation)).inserted) continue;
        auto model = parseAssignment(annotation);
        if (!model) continue;
        model->exercise.contour = {};
        models_.emplace(annotation, std::move(model->exercise));
    }
}

}  // namespace cantoscope::ui
