#include "take/archive/column.h"

#include <cmath>
#include <cstring>
#include <limits>

namespace cantoscope::archive {
namespace {

using Form = Coding::Form;

constexpr double octaveOrigin = 440;
constexpr int64_t mostSteps = int64_t{1} << 52;

/// All the lowest bytes, then all the next: the high ones change slowly, and so deflate well.
template <typename Float, typename Bits>
void putPlanes(Bytes& out, std::span<const double> values) {
    const size_t start = out.size();
    out.resize(start + values.size() * sizeof(Bits));
    for (size_t row = 0; row < values.size(); ++row) {
        const auto value = static_cast<Float>(values[row]);
        Bits bits = 0;
        std::memcpy(&bits, &value, sizeof bits);
        for (size_t i = 0; i < sizeof bits; ++i) out[start + i * values.size() + row] = bits >> (8 * i) & 0xFF;
    }
}

template <typename Float, typename Bits>
Fault readPlanes(ByteSpan planes, std::span<double> values) {
    if (planes.size() != values.size() * sizeof(Bits)) return Fault::Damaged;
    for (size_t row = 0; row < values.size(); ++row) {
        Bits bits = 0;
        for (size_t i = 0; i < sizeof bits; ++i) bits |= Bits{planes[i * values.size() + row]} << (8 * i);
        Float value = 0;
        std::memcpy(&value, &bits, sizeof bits);
        values[row] = value;
    }
    return Fault::None;
}

void putSteps(Bytes& out, std::span<const double> values, Coding coding) {
    putVarint(out, coding.scale);
    int64_t last = 0;
    for (const double value : values) {
        const double steps = coding.scale * (coding.form == Form::Octaves ? std::log2(value / octaveOrigin) : value);
        const bool present = std::abs(steps) < mostSteps;
        const int64_t next = present ? std::llround(steps) : last;
        putVarint(out, present ? zigzag(next - last) + 1 : 0);
        last = next;
    }
}

Fault readSteps(ByteReader in, std::span<double> values, Form form) {
    const auto scale = static_cast<double>(in.varint());
    if (scale == 0) return Fault::Damaged;
    int64_t steps = 0;
    for (double& value : values) {
        value = std::numeric_limits<double>::quiet_NaN();
        const uint64_t code = in.varint();
        if (code == 0) continue;
        steps += unzigzag(code - 1);
        if (std::abs(steps) > mostSteps) return Fault::Damaged;
        value = static_cast<double>(steps) / scale;
        if (form == Form::Octaves) value = octaveOrigin * std::exp2(value);
    }
    return in.ok() && in.rest().empty() ? Fault::None : Fault::Damaged;
}

}  // namespace

Bytes encodeColumn(std::span<const double> values, Coding coding) {
    Bytes out{static_cast<uint8_t>(coding.form)};
    switch (coding.form) {
        case Form::Float32: putPlanes<float, uint32_t>(out, values); break;
        case Form::Float64: putPlanes<double, uint64_t>(out, values); break;
        case Form::Steps:
        case Form::Octaves: putSteps(out, values, coding); break;
    }
    return out;
}

Fault decodeColumn(ByteSpan column, std::span<double> values) {
    ByteReader in(column);
    const auto form = static_cast<Form>(in.fixed(1));
    if (!in.ok()) return Fault::Damaged;
    switch (form) {
        case Form::Float32: return readPlanes<float, uint32_t>(in.rest(), values);
        case Form::Float64: return readPlanes<double, uint64_t>(in.rest(), values);
        case Form::Steps:
        case Form::Octaves: return readSteps(in, values, form);
    }
    return Fault::Newer;
}

}  // namespace cantoscope::archive
