// The five vowels.
#pragma once

#include <cstdint>
#include <string_view>

namespace cantoscope {

enum class Vowel : uint8_t { A, E, I, O, U, None };
inline constexpr int vowelCount = 5;
inline constexpr std::string_view vowelLetters = "aeiou";

/// Empty for `Vowel::None`.
inline std::string_view nameOf(Vowel vowel) noexcept { return vowelLetters.substr(static_cast<size_t>(vowel), 1); }

/// `Vowel::None` for anything but one of the five letters.
inline Vowel vowelNamed(std::string_view name) noexcept {
    const size_t index = name.size() == 1 ? vowelLetters.find(name) : std::string_view::npos;
    return index == std::string_view::npos ? Vowel::None : static_cast<Vowel>(index);
}

}  // namespace cantoscope
