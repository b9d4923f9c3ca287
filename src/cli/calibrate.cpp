#include "cli/calibrate.h"

#include "cli/text.h"
#include "cli/whole_sound.h"
#include "voice/register/calibration.h"

namespace cantoscope {

void runCalibrate(const CalibrateRequest& request, std::ostream& out) {
    for (const Path& take : {request.chest, request.head}) refuseToOverwrite(take, request.output);
    const std::vector<float> chest = readAudio(request.chest);
    const std::vector<float> head = readAudio(request.head);
    const Calibration result =
        orThrow(calibrateRegister(chest, head), request.chest.string() + " and " + request.head.string());
    writeFile(request.output, result.model);
    const auto notesRight = [&result](float share) { return std::lround(share * static_cast<float>(result.notes)); };
    out << format(
               "Tested on notes that it had not heard, the tuned model read %ld of %d rightly; the default read %ld.\n",
               notesRight(result.accuracy), result.notes, notesRight(result.defaultAccuracy))
        << "Wrote " << request.output.string() << '\n';
}

}  // namespace cantoscope
