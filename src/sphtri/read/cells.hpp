// Delimited text as cells, which delimiter a file has, and what a cell looks like.
#pragma once

#include <string>
#include <string_view>

#include "sphtri/read/record.hpp"

namespace sphtri {

/// Also NaN and its like.
bool is_number_cell(const std::string& cell);
/// A number in digits. "inf" and "nan" are none, and may as well be names.
bool is_finite_cell(const std::string& cell);
/// A word, as in a title or a header; not a number, nor a formula such as pi/2.
bool is_word_cell(const std::string& cell);
/// As in a row of units: "[rad]", "(1/rad)", "rad", "-", "[1]"; but not "2 rad" or "[1.5]".
bool is_unit_cell(const std::string& cell);
/// "..." and its like.
bool is_ellipsis(std::string_view cell);

/// Where the remark after " # " starts; the size of the text if it has none.
std::size_t remark_start(std::string_view text, char delimiter);

/// Whether the cell `next` would change a number before it, as "%", "E-7" and the "/" of "2 / 3" would.
bool may_continue_number(const Cells& cells, std::size_t next);
/// As in "1.41421 35623", which is how printed tables group their digits.
bool is_digit_group(const std::string& number, const std::string& next);

/// The cells, unquoted and trimmed, without empty ones at the end. Blank rows and rules have none.
/// The delimiter ' ' stands for any run of blanks, and '|' reads Markdown. Throws InputError for too many.
Cells split_cells(std::string_view text, char delimiter);

/// The same, with a second reading if that gives the row `width` cells and the first does not.
Cells split_to_width(std::string_view text, char delimiter, std::size_t width);

/// The pieces between runs of two or more blanks.
Cells split_at_gaps(std::string_view text);

/// How many of the words from `first` on are one number, such as "1.5 E-7", "1.5 × 10^-7" or "1.5 + 2*I".
std::size_t words_of_number(const Cells& words, std::size_t first);

/// The delimiter under which the most digits belong to numbers.
char detect_delimiter(const Records& sample);
/// The delimiter of a line that stands alone.
char delimiter_of_line(std::string_view text);

}  // namespace sphtri
