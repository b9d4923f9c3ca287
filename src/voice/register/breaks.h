// Where a voice changes register.
#pragma once

#include <span>
#include <vector>

#include "voice/frame.h"

namespace cantoscope {

struct RegisterBreak {
    Seconds time = 0;
    bool toHead = false;
    /// The pitch at which the new register was first sure.
    Hertz pitch = 0;
};

/// A break lies between two stretches that surely differ in register, with no breath between them.
std::vector<RegisterBreak> findRegisterBreaks(std::span<const Frame> frames);

}  // namespace cantoscope
