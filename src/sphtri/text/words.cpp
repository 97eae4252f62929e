#include "sphtri/text/words.hpp"

#include <array>

#include "sphtri/text/escape.hpp"

namespace sphtri {

std::string_view trimmed(std::string_view text) {
  constexpr std::array<std::string_view, 8> blanks = {" ",      "\t",     "\n",     "\r",
                                                      "\u00A0", "\u202F", "\u2009", "\u200B"};
  const auto is_visible = [](char c) { return c > ' ' && c <= '~'; };
  for (std::size_t size = 0; size != text.size();) {
    size = text.size();
    if (size > 0 && is_visible(text.front()) && is_visible(text.back())) break;
    for (const std::string_view blank : blanks) {
      take_prefix(text, blank);
      if (text.ends_with(blank)) text.remove_suffix(blank.size());
    }
  }
  return text;
}

std::string lower_case(std::string_view text) {
  std::string result(text);
  for (char& c : result) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return result;
}

bool take_prefix(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

std::string excerpt(std::string_view text) {
  constexpr std::size_t most_bytes = 80;
  return escape_terminal(text.substr(0, most_bytes)) + (text.size() > most_bytes ? "…" : "");
}

std::string quoted_excerpt(std::string_view text) { return "'" + excerpt(text) + "'"; }

std::string counted(std::size_t count, std::string_view noun) {
  return std::to_string(count).append(" ").append(noun).append(count == 1 ? "" : "s");
}

std::string json_strings(const std::vector<std::string>& texts) {
  std::string list;
  for (const std::string& text : texts) list.append(list.empty() ? "" : ", ").append(json_string(text));
  return "[" + list + "]";
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
  std::string text;
  for (const std::string& part : parts) text.append(&part == parts.data() ? "" : separator).append(part);
  return text;
}

}  // namespace sphtri
