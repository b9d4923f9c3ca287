#include "take/archive/fault.h"

namespace cantoscope::archive {

Failure describe(Fault fault, std::string_view subject) {
    const std::string it = "the " + std::string(subject);
    switch (fault) {
        case Fault::NotOurs: return {it + " is not a Cantoscope take"};
        case Fault::Cut: return {it + " is cut off"};
        case Fault::Damaged: return {it + " is damaged"};
        case Fault::Newer: return {it + " was made by a newer Cantoscope; update the app"};
        case Fault::NoSound: return {"it holds no sound"};
        case Fault::TooLongForFile: return {"the take is too long; the limit is 3 hours, or 2 hours at 192 kHz"};
        case Fault::TooLongForLink: return {"the take is too long for a link; the limit is 20 minutes"};
        case Fault::TooLarge: return {it + " is too large; the limit is 4 GB for a file and 16 MB for a link"};
        case Fault::TooLargeUnpacked: return {it + " would unpack to more than any take needs"};
        case Fault::TooMuchText: return {"the title or the comments are too long, or the comments too many"};
        case Fault::TooMuchAnnotation: return {"the exercise or assignment that is kept with the take is too long"};
        case Fault::NoMemory: return {"there is not enough memory"};
        case Fault::None: break;
    }
    return {};
}

}  // namespace cantoscope::archive
