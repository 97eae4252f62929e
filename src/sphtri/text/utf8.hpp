// Characters to and from UTF-8.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace sphtri {

constexpr char32_t replacement_character = 0xFFFD;

/// Removes the first character of a text that is not empty. At invalid UTF-8 it removes one byte and gives
/// nothing.
std::optional<char32_t> take_character(std::string_view& text);

/// What is no Unicode scalar value becomes the replacement character.
void append_utf8(std::string& text, char32_t character);

bool is_utf8(std::string_view text);

}  // namespace sphtri
