#include "ui/state/storage.h"

namespace cantoscope::ui {

void Storage::on(StorageProblem problem) {
    switch (problem) {
        case StorageProblem::Unavailable:
            return report(
                "This browser lets Cantoscope store nothing, so takes, progress and settings last only for this "
                "visit. Allow site data, or leave private browsing, to keep them.");
        case StorageProblem::Full:
            return report(
                "Storage is full, so your last change lasts only for this visit. Free some space on this device, then "
                "make it again.");
        case StorageProblem::Newer:
            return report(
                "Your takes, progress and settings were stored by a newer Cantoscope, and are left as they are. "
                "Reload the page to update the app.");
    }
}

}  // namespace cantoscope::ui
