#include "take/archive/lossless_sound.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdlib>

namespace cantoscope::archive {
namespace {

constexpr size_t blockSamples = 256;
constexpr int orders = 4;
constexpr int orderBits = 2;
constexpr int widthBits = 4;
/// A quotient this large is followed by the whole code instead of its remainder.
constexpr int escapeQuotient = 24;
constexpr int escapeBits = 20;

/// The last three samples, and what the polynomial through the last `order` of them says comes next.
struct Predictor {
    int predict(int order) const noexcept {
        return order == 0 ? 0 : order == 1 ? a : order == 2 ? 2 * a - b : 3 * (a - b) + c;
    }
    void push(int sample) noexcept { *this = {sample, a, b}; }

    int a = 0;
    int b = 0;
    int c = 0;
};

/// Both fill each byte from its lowest bit.
struct BitWriter {
    void put(uint64_t value, int bits) {
        held |= value << count;
        for (count += bits; count >= 8; count -= 8, held >>= 8) out.push_back(static_cast<uint8_t>(held));
    }

    Bytes& out;
    uint64_t held = 0;
    int count = 0;
};

struct BitReader {
    /// Makes 56 bits or more ready, with zeros after the end.
    void fill() noexcept {
        for (; count < 56; count += 8, ++next) held |= uint64_t{next < in.size() ? in[next] : 0U} << count;
    }
    uint32_t take(int bits) noexcept {
        const auto value = static_cast<uint32_t>(held & ((uint64_t{1} << bits) - 1));
        held >>= bits;
        count -= bits;
        return value;
    }
    size_t bytesUsed() const noexcept { return next - count / 8; }

    ByteSpan in;
    size_t next = 0;
    uint64_t held = 0;
    int count = 0;
};

void encodeBlock(std::span<const int16_t> block, Predictor& predictor, BitWriter& bits) {
    std::array<uint32_t, orders> errors{};
    Predictor trial = predictor;
    for (const int sample : block) {
        errors[0] += std::abs(sample);
        errors[1] += std::abs(sample - trial.predict(1));
        errors[2] += std::abs(sample - trial.predict(2));
        errors[3] += std::abs(sample - trial.predict(3));
        trial.push(sample);
    }
    const auto order = static_cast<int>(std::min_element(errors.begin(), errors.end()) - errors.begin());
    int width = 0;
    while (width < (1 << widthBits) - 1 && block.size() << width < errors[order]) ++width;
    bits.put(order, orderBits);
    bits.put(width, widthBits);
    for (const int sample : block) {
        const uint64_t code = zigzag(sample - predictor.predict(order));
        predictor.push(sample);
        const int quotient = static_cast<int>(std::min<uint64_t>(code >> width, escapeQuotient));
        const int tailBits = quotient == escapeQuotient ? escapeBits : width;
        const uint64_t tail = code & ((uint64_t{1} << tailBits) - 1);
        bits.put((tail << 1 | 1) << quotient, quotient + 1 + tailBits);
    }
}

bool decodeBlock(BitReader& bits, Predictor& predictor, std::span<int16_t> block) {
    bits.fill();
    const auto order = static_cast<int>(bits.take(orderBits));
    const auto width = static_cast<int>(bits.take(widthBits));
    for (int16_t& sample : block) {
        bits.fill();
        const int quotient = std::countr_zero(bits.held);
        if (quotient > escapeQuotient) return false;
        bits.take(quotient + 1);
        const uint32_t code = quotient == escapeQuotient ? bits.take(escapeBits) : quotient << width | bits.take(width);
        const int value = predictor.predict(order) + static_cast<int>(unzigzag(code));
        if (value < INT16_MIN || value > INT16_MAX) return false;
        sample = static_cast<int16_t>(value);
        predictor.push(value);
    }
    return true;
}

}  // namespace

Bytes encodeLossless(std::span<const int16_t> samples) {
    Bytes out;
    out.reserve(samples.size_bytes());
    putVarint(out, samples.size());
    BitWriter bits{out};
    Predictor predictor;
    for (size_t first = 0; first < samples.size(); first += blockSamples) {
        encodeBlock(samples.subspan(first, std::min(blockSamples, samples.size() - first)), predictor, bits);
    }
    bits.put(0, 7);
    return out;
}

bool decodeLossless(ByteSpan payload, std::vector<int16_t>& samples) {
    ByteReader in(payload);
    const uint64_t count = in.varint();
    if (count == 0 || count > mostSamplesInChunk) return false;
    samples.resize(count);
    BitReader bits{in.rest()};
    Predictor predictor;
    for (size_t first = 0; first < count; first += blockSamples) {
        const auto block = std::span(samples).subspan(first, std::min(blockSamples, samples.size() - first));
        if (!decodeBlock(bits, predictor, block)) return false;
    }
    return bits.bytesUsed() == in.rest().size();
}

}  // namespace cantoscope::archive
