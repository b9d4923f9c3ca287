// Chooses whose progress is shown.
#include <cctype>

#include "ui/state/progress/progress_wording.h"
#include "ui/views/progress/progress_views.h"

namespace cantoscope::ui {
namespace {

/// Capitals are ignored only in ASCII.
bool nameHolds(const std::string& name, const std::string& part) {
    const auto alike = [](unsigned char a, unsigned char b) { return std::tolower(a) == std::tolower(b); };
    return std::search(name.begin(), name.end(), part.begin(), part.end(), alike) != name.end();
}

void showStudent(Scene& scene, const std::string& name) {
    scene.progress.choose(name);
    scene.progress.search.clear();
    scene.closeDialog();
}

void drawStudentRow(Scene& scene, Rect rect, const Progress::Student& student) {
    const std::string label = singerLabel(student.name);
    const Rect button = rect.cutRight(80, 8);
    scene.widgets.userText(rect.cutTop(24), "Student " + label, label, Font::Label, theme::text);
    scene.paint.text(rect, takesText(student.takes), Font::Caption, theme::quietText);
    scene.widgets.button(button,
                         {.name = "Show " + label + ", " + takesText(student.takes),
                          .look = student.name == scene.progress.student() ? Look::Accent : Look::Raised,
                          .label = "Show"},
                         [&scene, name = student.name] { showStudent(scene, name); });
}

}  // namespace

void fillStudentsDialog(Scene& scene, Sheet& sheet) {
    constexpr size_t mostWithoutSearch = 6;
    Progress& progress = scene.progress;
    const bool searching = progress.students().size() > mostWithoutSearch;
    std::vector<Progress::Student> found;
    for (const Progress::Student& student : progress.students()) {
        if (!searching || nameHolds(singerLabel(student.name), progress.search)) found.push_back(student);
    }
    if (searching) {
        const auto showFirst = [&scene, found] {
            if (!found.empty()) showStudent(scene, found.front().name);
        };
        sheet.row(theme::touchTarget, [&scene, showFirst](Rect rect) {
            scene.paint.text(rect.cutLeft(44), "Find", Font::Body, theme::quietText);
            scene.widgets.textInput(rect, "Find a student", scene.progress.search, showFirst);
        });
    }
    if (found.empty()) sheet.message(Role::Status, "Students found", "No student has that name.", theme::quietText);
    for (const Progress::Student& student : found)
        sheet.row(
            theme::touchTarget, [&scene, student](Rect rect) { drawStudentRow(scene, rect, student); }, 8);
}

}  // namespace cantoscope::ui
