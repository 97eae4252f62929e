// Any bytes as plain text of another format. The result is valid UTF-8: bytes that are not, and control
// characters that the format cannot hold, become U+FFFD. The controls of writing direction count as such.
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

/// For a message on a terminal. It keeps the line ends before indented lines, as of an excerpt and its caret.
std::string escape_message(std::string_view text);

/// Spells out the control characters that JSON allows in its strings, so that the document is safe to print.
std::string escape_json_controls(std::string_view document);

/// A JSON string, with its quotes.
std::string json_string(std::string_view text);

}  // namespace sphtri
