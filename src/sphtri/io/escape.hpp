// Any bytes as plain text of another format. The result is valid UTF-8: bytes that are not, and control
// characters that the format cannot hold, become U+FFFD.
#pragma once

#include <string>
#include <string_view>

namespace sphtri {

/// For XML and HTML, in text and in quoted attributes.
std::string escape_xml(std::string_view text);

/// For one line of Markdown, a table cell included.
std::string escape_markdown(std::string_view text);

/// For LaTeX's text mode.
std::string escape_latex(std::string_view text);

/// For one line of a terminal.
std::string escape_terminal(std::string_view text);

/// A JSON string, with its quotes.
std::string json_string(std::string_view text);

}  // namespace sphtri
