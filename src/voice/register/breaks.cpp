#include "voice/register/breaks.h"

#include "voice/register/reading.h"

namespace cantoscope {
namespace {

/// Sure frames that it takes to establish a register, and unvoiced ones in a row that end a phrase.
constexpr int establishingFrames = 12;
constexpr int breathFrames = 25;

}  // namespace

std::vector<RegisterBreak> findRegisterBreaks(std::span<const Frame> frames) {
    std::vector<RegisterBreak> breaks;
    RegisterReading established = RegisterReading::NotJudged;
    RegisterReading running = RegisterReading::NotJudged;
    size_t lastEstablished = 0;
    size_t runStart = 0;
    int runLength = 0;
    int silentFor = 0;
    for (size_t i = 0; i < frames.size(); ++i) {
        silentFor = frames[i].voiced() ? 0 : silentFor + 1;
        if (silentFor >= breathFrames) established = running = RegisterReading::NotJudged;
        const RegisterReading reading = readRegister(frames[i].registerScore);
        if (reading != RegisterReading::Chest && reading != RegisterReading::Head) continue;

        if (reading != running) {
            running = reading;
            runStart = i;
            runLength = 0;
        }
        if (++runLength >= establishingFrames && running != established) {
            if (established != RegisterReading::NotJudged) {
                const Seconds between = (frameTime(lastEstablished) + frameTime(runStart)) / 2;
                breaks.push_back({between, running == RegisterReading::Head, frames[runStart].f0});
            }
            established = running;
        }
        if (reading == established) lastEstablished = i;
    }
    return breaks;
}

}  // namespace cantoscope
