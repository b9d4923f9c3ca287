#include "ui/state/progress/take_digest.h"

#include "take/own_sound/mask.h"
#include "ui/state/room/attempt.h"

namespace cantoscope::ui {

Result<practice::Digest> digestOfTake(const Analysis& analysis, const event::TakeDetails& details) {
    const auto ownSound = readOwnSound(details.annotations, details.annotationShift, analysis.frames);
    if (!ownSound) return ownSound.failure();
    std::optional<practice::Score> score;
    if (const auto text = details.annotations.find(attemptAnnotation); text != details.annotations.end()) {
        const auto attempt = parseAttempt(text->second, details.annotationShift);
        if (!attempt) return attempt.failure();
        score = outcomeOf(*attempt, analysis, *ownSound).score;
    }
    return practice::digestOf(withoutOwnSound(analysis, *ownSound), score);
}

}  // namespace cantoscope::ui
