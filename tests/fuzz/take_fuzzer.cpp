// libFuzzer's entry points for the take parser; see tests/fuzz/run.
#include "fuzz/fuzz_take.h"

using namespace cantoscope::archive;

// NOLINTBEGIN(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    fuzzTake({data, size});
    return 0;
}

extern "C" size_t LLVMFuzzerCustomMutator(uint8_t* data, size_t size, size_t room, unsigned seed) {
    return mutateTake(Kind::File, data, size, room, seed);
}
// NOLINTEND(readability-identifier-naming)
