// Whether a line opens a list, or merely has brackets in its cells.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace sphtri {

struct ListStart {
  /// After any declaration or prompt.
  std::size_t offset = 0;
  /// The variable that the list is assigned to, if any.
  std::string name{};
};

std::optional<ListStart> list_start(std::string_view line);

/// The size of the quoted string that the text starts with; npos if it is not closed.
std::size_t quoted_size(std::string_view text);

/// The size of the bracketed group that the text starts with; npos if it is not closed.
std::size_t group_size(std::string_view text);

/// Whether the group that the text starts with has a comma of its own.
bool group_has_comma(std::string_view text);

inline bool is_opener(char c) { return c == '[' || c == '{' || c == '('; }
inline char closer_of(char opener) { return opener == '[' ? ']' : opener == '{' ? '}' : ')'; }
inline bool is_closer(char c) { return c == ']' || c == '}' || c == ')'; }

}  // namespace sphtri
