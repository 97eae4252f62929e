#include "sphtri/text/escape.hpp"

#include <array>
#include <cstdio>

#include "sphtri/text/utf8.hpp"

namespace sphtri {
namespace {

/// The marks, embeddings and isolates that reorder the text around them, and Unicode's own line ends.
bool is_layout_control(char32_t c) {
  return c == 0x061C || c == 0x200E || c == 0x200F || (c >= 0x2028 && c <= 0x202E) ||
         (c >= 0x2066 && c <= 0x206F);
}
bool is_control_character(char32_t c) {
  return c < 0x20 || (c >= 0x7F && c < 0xA0) || c == 0xFFFE || c == 0xFFFF || is_layout_control(c);
}
bool is_tab_or_line_end(char32_t c) { return c == '\t' || c == '\n' || c == '\r'; }

/// `spell` gives a character's escape, or "" if it has none.
template <class Spell>
std::string escape_with(std::string_view text, Spell spell) {
  std::string result;
  result.reserve(text.size() + 2);
  while (!text.empty()) {
    const char32_t c = take_character(text).value_or(replacement_character);
    if (const auto escape = spell(c); !escape.empty()) {
      result += escape;
    } else if (c >= ' ' && c <= '~') {
      result += static_cast<char>(c);
    } else if (is_tab_or_line_end(c)) {
      result += ' ';
    } else {
      append_utf8(result, is_control_character(c) ? replacement_character : c);
    }
  }
  return result;
}

std::string backslash_if_among(std::u32string_view special, char32_t c) {
  if (special.find(c) == std::u32string_view::npos) return {};
  return {'\\', static_cast<char>(c)};
}

std::string json_code(char32_t c) {
  std::array<char, 16> code{};
  std::snprintf(code.data(), code.size(), "\\u%04x", static_cast<unsigned>(c));
  return code.data();
}

}  // namespace

std::string escape_xml(std::string_view text) {
  return escape_with(text, [](char32_t c) -> std::string {
    if (c == '&') return "&amp;";
    if (c == '<') return "&lt;";
    if (c == '>') return "&gt;";
    if (c == '"') return "&quot;";
    if (c == '\'' || is_tab_or_line_end(c) || is_layout_control(c)) return "&#" + std::to_string(c) + ";";
    return {};
  });
}

std::string escape_markdown(std::string_view text) {
  return escape_with(text, [](char32_t c) { return backslash_if_among(U"\\`*_[]<>|&~$#", c); });
}

std::string escape_latex(std::string_view text) {
  return escape_with(text, [](char32_t c) -> std::string {
    if (c == '\\') return "\\textbackslash{}";
    if (c == '^') return "\\textasciicircum{}";
    if (c == '~') return "\\textasciitilde{}";
    if (c == '<') return "\\textless{}";
    if (c == '>') return "\\textgreater{}";
    if (c == '|') return "\\textbar{}";
    return backslash_if_among(U"&%$#_{}", c);
  });
}

std::string escape_terminal(std::string_view text) {
  return escape_with(text, [](char32_t /*c*/) { return std::string_view(); });
}

std::string escape_message(std::string_view text) {
  constexpr std::string_view continuation = "\n  ";
  std::string result;
  for (std::size_t end = 0; (end = text.find(continuation)) != std::string_view::npos;
       text.remove_prefix(end + 1)) {
    result += escape_terminal(text.substr(0, end)) + "\n";
  }
  return result + escape_terminal(text);
}

std::string escape_json_controls(std::string_view document) {
  return escape_with(document, [](char32_t c) -> std::string {
    if (c == '\n') return "\n";
    return is_control_character(c) ? json_code(c) : "";
  });
}

std::string json_string(std::string_view text) {
  return '"' +
         escape_with(text,
                     [](char32_t c) -> std::string {
                       if (c == '\n') return "\\n";
                       return is_control_character(c) ? json_code(c) : backslash_if_among(U"\"\\", c);
                     }) +
         '"';
}

}  // namespace sphtri
