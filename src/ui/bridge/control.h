// One control or read-out, as the DOM mirror gets it. web/src/bridge.ts documents each field.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "ui/geometry.h"

namespace cantoscope::ui {

enum class Role { Button, Toggle, Radio, Slider, Status, Alert, Progress, Image, Text, TextInput, Dialog, Landmark };

struct ControlRange {
    double value;
    double min;
    double max;
    double step;
    bool operator==(const ControlRange&) const = default;
};

struct Lettering {
    float size;
    bool bold;
    /// Red in the lowest byte.
    uint32_t colour;
    bool operator==(const Lettering&) const = default;
};

struct Control {
    std::string id;
    Role role;
    std::string name;
    Rect rect;
    std::optional<std::string> text;
    bool disabled = false;
    std::optional<bool> checked;
    std::optional<ControlRange> range;
    std::optional<Lettering> lettering;
    bool announced = false;
    bool operator==(const Control&) const = default;
};

}  // namespace cantoscope::ui
