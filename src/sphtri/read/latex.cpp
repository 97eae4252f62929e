#include "sphtri/read/latex.hpp"

#include <algorithm>
#include <charconv>
#include <map>
#include <utility>

#include "sphtri/runtime/errors.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri {
namespace {

constexpr std::size_t widest_span = 1000;

/// How many arguments follow the name of an environment that holds rows.
std::optional<int> table_arguments(std::string_view environment) {
  if (environment.ends_with("matrix")) return 0;
  if (environment == "tabular*" || environment == "tabularx" || environment == "tabulary") return 2;
  if (environment.starts_with("longtable") || environment.ends_with("tabular") ||
      environment.ends_with("tblr") || environment == "array")
    return 1;
  return std::nullopt;
}

/// How many arguments a command has that draws or arranges, and shows no text.
std::optional<int> rule_arguments(std::string_view command) {
  static const std::map<std::string_view, int> rules = {
      {"hline", 0},   {"toprule", 0},      {"midrule", 0},  {"bottomrule", 0},  {"addlinespace", 0},
      {"endhead", 0}, {"endfirsthead", 0}, {"endfoot", 0},  {"endlastfoot", 0}, {"hdashline", 0},
      {"cline", 1},   {"cmidrule", 1},     {"noalign", 1},  {"rowcolor", 1},    {"label", 1},
      {"hhline", 1},  {"specialrule", 3},  {"centering", 0}};
  const auto found = rules.find(command);
  return found == rules.end() ? std::nullopt : std::optional(found->second);
}

/// Takes the "[2pt]" after a row's end or a rule, or the "(lr)" of \cmidrule.
void take_option(std::string_view& text, char opener, char closer) {
  const std::size_t end = text.find(closer);
  if (text.starts_with(opener) && end != std::string_view::npos && text[end - 1] >= 'a')
    text.remove_prefix(end + 1);
}

std::size_t latex_comment_start(std::string_view text) {
  for (std::size_t i = 0; i < text.size(); i += text[i] == '\\' ? 2U : 1U) {
    if (text[i] == '%') return i;
  }
  return text.size();
}

bool begins_table(std::string_view text) {
  for (std::size_t at = 0; (at = text.find('\\')) != std::string_view::npos;) {
    text.remove_prefix(at + 1);
    const std::string_view command = take_latex_command(text);
    if ((command.ends_with("matrix") && text.starts_with('{')) ||
        (command == "begin" && table_arguments(take_latex_argument(text))))
      return true;
  }
  return false;
}

}  // namespace

std::optional<LatexRows> LatexRows::detect(const std::deque<Line>& sample) {
  for (const Line& line : sample) {
    const std::string_view text =
        trimmed(std::string_view(line.text).substr(0, latex_comment_start(line.text)));
    if (text.starts_with('#') || text.starts_with('!') || text.starts_with("//")) continue;
    if (begins_table(text)) return LatexRows(false);
    if (text.find('&') < text.rfind("\\\\") && (text.ends_with("\\\\") || text.ends_with("\\hline")))
      return LatexRows(true);
  }
  return std::nullopt;
}

void LatexRows::feed(const Line& line, Records& records) {
  std::string_view text = std::string_view(line.text).substr(0, latex_comment_start(line.text));
  if (text.size() < line.text.size())
    records.push_back({line.number, Record::Kind::prose, line.text.substr(text.size())});
  std::string prose;
  while (!text.empty()) {
    if (take_structure(text, line.number, records)) continue;
    const char c = text.front();
    const std::string_view token = text.substr(0, c == '\\' ? 2 : 1);
    text.remove_prefix(token.size());
    if (open_tables_ == 0) {
      prose += token;
    } else if (c == '&' && open_braces_ == 0) {
      if (cell_line_ == 0) cell_line_ = line.number;
      end_cell();
    } else if (c == '}' && open_braces_ == 0) {  // of TeX's \pmatrix{…}
      end_row(records);
      if (!is_fragment_) --open_tables_;
    } else {
      open_braces_ += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (cell_line_ == 0 && c != ' ' && c != '\t') cell_line_ = line.number;
      cell_ += token;
    }
  }
  if (cell_line_ != 0) cell_ += ' ';
  if (cell_.size() > TextReader::most_line_bytes) throw InputError("a cell exceeds the limit of 64 MiB");
  if (!prose.empty()) records.push_back({line.number, Record::Kind::prose, std::move(prose)});
}

bool LatexRows::take_structure(std::string_view& text, std::size_t line, Records& records) {
  std::string_view rest = text;
  if (open_braces_ > 0 || !take_prefix(rest, "\\")) return false;
  const std::string_view command = take_latex_command(rest);
  std::optional<int> arguments = 0;
  if (command == "begin" || command == "end") {
    arguments = table_arguments(take_latex_argument(rest));
    if (!arguments) return false;
    end_row(records);
    open_tables_ = std::max(0L, open_tables_ + (command == "begin" ? 1 : -1));
    if (command == "end") arguments = 0;
  } else if (command.ends_with("matrix") && take_prefix(rest, "{")) {
    ++open_tables_;
  } else if (open_tables_ > 0 && command == "caption") {
    records.push_back({line, Record::Kind::prose, std::string(take_latex_argument(rest))});
  } else if (command == "\\" || command == "cr" || command == "tabularnewline") {
    take_prefix(rest, "*");
    take_option(rest, '[', ']');
    end_row(records);
  } else {
    arguments = rule_arguments(command);
    if (!arguments) return false;
    take_option(rest, '[', ']');
    take_option(rest, '(', ')');
  }
  for (int i = 0; i < *arguments; ++i) take_latex_argument(rest);
  text = rest;
  return true;
}

void LatexRows::end_cell() {
  std::size_t span = 1;
  if (std::string_view text = trimmed(cell_); take_prefix(text, "\\multicolumn")) {
    const std::string_view count = take_latex_argument(text);
    std::from_chars(count.data(), count.data() + count.size(), span);
    has_span_ |= span > 1;
  }
  row_.cells.push_back(latex_to_text(cell_));
  row_.cells.resize(row_.cells.size() + std::clamp<std::size_t>(span, 1, widest_span) - 1);
  row_.cell_lines.resize(row_.cells.size(), cell_line_);
  if (row_.line == 0) row_.line = cell_line_;
  cell_.clear();
  cell_line_ = 0;
}

void LatexRows::end_row(Records& records) {
  if (cell_line_ != 0) end_cell();
  Record row = std::exchange(row_, {});
  while (!row.cells.empty() && row.cells.back().empty()) row.cells.pop_back();
  // A single cell across the table is a subtitle or a note.
  const bool is_note = std::exchange(has_span_, false) && row.cells.size() == 1;
  row.kind = is_note ? Record::Kind::prose : Record::Kind::listed;
  if (is_note) row.text = row.cells.front();
  if (!row.cells.empty()) records.push_back(std::move(row));
}

void LatexRows::finish(Records& records) {
  if (open_tables_ > 0 && (!is_fragment_ || open_braces_ > 0))
    throw InputError("the file ends before its LaTeX table does");
  end_row(records);
}

}  // namespace sphtri
