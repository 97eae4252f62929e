#include "sphtri/text/utf8.hpp"

#include <array>
#include <bit>

namespace sphtri {
namespace {

/// The least character that takes so many bytes.
constexpr std::array<char32_t, 5> least_of_utf8_length = {0, 0, 0x80, 0x800, 0x10000};

bool is_scalar_value(char32_t character) {
  return character < 0xD800 || (character > 0xDFFF && character <= 0x10FFFF);
}

}  // namespace

std::optional<char32_t> take_character(std::string_view& text) {
  const auto lead = static_cast<unsigned char>(text.front());
  text.remove_prefix(1);
  if (lead < 0x80) return lead;
  const auto length = static_cast<std::size_t>(std::countl_one(lead));
  if (length < 2 || length > 4 || text.size() < length - 1) return std::nullopt;
  char32_t character = lead & (0x7FU >> length);
  for (const char next : text.substr(0, length - 1)) {
    const auto byte = static_cast<unsigned char>(next);
    if ((byte & 0xC0U) != 0x80) return std::nullopt;
    character = character << 6U | (byte & 0x3FU);
  }
  if (character < least_of_utf8_length.at(length) || !is_scalar_value(character)) return std::nullopt;
  text.remove_prefix(length - 1);
  return character;
}

void append_utf8(std::string& text, char32_t character) {
  if (!is_scalar_value(character)) character = replacement_character;
  std::size_t length = 4;
  while (character < least_of_utf8_length.at(length)) --length;
  const char32_t lead = length == 1 ? 0 : 0xF00U >> length;
  text += static_cast<char>(lead | character >> (6 * (length - 1)));
  for (std::size_t i = length - 1; i-- > 0;) text += static_cast<char>(0x80U | (character >> (6 * i) & 0x3FU));
}

bool is_utf8(std::string_view text) {
  while (!text.empty()) {
    if (!take_character(text)) return false;
  }
  return true;
}

}  // namespace sphtri
