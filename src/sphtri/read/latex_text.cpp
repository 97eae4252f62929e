// LaTeX as plain text. Only what sets type is dropped, so a number with anything else attached stays
// unreadable.
#include <algorithm>
#include <map>
#include <set>

#include "sphtri/read/latex.hpp"
#include "sphtri/runtime/errors.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri {
namespace {

constexpr int deepest_latex = 32;

bool is_latex_letter(char c) { return is_name_character(c) && !is_digit(c) && c != '_'; }

/// What a command without arguments stands for.
std::optional<std::string_view> latex_symbol(std::string_view command) {
  // clang-format off
  static const std::map<std::string_view, std::string_view> symbols = {
      {"times", "*"}, {"cdot", "*"}, {"infty", "inf"}, {"textminus", "-"}, {"le", "<="}, {"ge", ">="},
      {"textbackslash", "\\"}, {"textasciicircum", "^"}, {"textasciitilde", "~"}, {"textless", "<"},
      {"textgreater", ">"}, {"textbar", "|"}, {"dots", "..."}, {"ldots", "..."}, {"cdots", "..."},
      {"vdots", "..."}, {"ddots", "..."}, {"quad", " "}, {"qquad", " "}, {"\\", " "}};
  static const std::set<std::string_view> silent = {
      ",", ";", ":", "!", "(", ")", "thinspace", "left", "right", "bf", "it", "tt", "rm", "bfseries", "itshape",
      "ttfamily", "small", "footnotesize", "scriptsize", "displaystyle", "texttt", "textbf", "textit", "textrm",
      "textsf", "text", "emph", "underline", "mathrm", "mathbf", "mathit", "mathtt", "boldsymbol", "bm", "mbox",
      "operatorname", "ensuremath", "makecell", "thead", "shortstack"};
  // clang-format on
  if (silent.contains(command)) return "";
  const auto found = symbols.find(command);
  return found == symbols.end() ? std::nullopt : std::optional(found->second);
}

/// How many of a command's first arguments are not shown.
int hidden_arguments(std::string_view command) {
  if (command == "multicolumn" || command == "multirow") return 2;
  const bool hides = command.ends_with("phantom") || command.ends_with("color") || command == "hspace";
  return hides ? 1 : 0;
}

std::string bracketed_unless_simple(const std::string& text) {
  const std::string_view size =
      std::string_view(text).substr(text.starts_with('-') || text.starts_with('+') ? 1 : 0);
  return std::ranges::all_of(size, is_digit) || std::ranges::all_of(text, is_latex_letter) ? text
                                                                                           : "(" + text + ")";
}

std::string plain_text(std::string_view text, int depth) {
  if (depth > deepest_latex) throw InputError("a cell's LaTeX nests too deeply");
  const auto argument = [&] { return plain_text(take_latex_argument(text), depth + 1); };
  std::string plain;
  while (!text.empty()) {
    const char c = text.front();
    text.remove_prefix(1);
    if (c == '^' && text.starts_with('{')) {
      plain += "^" + bracketed_unless_simple(argument());
    } else if (c != '\\') {
      if (c != '$' && c != '{' && c != '}') plain += c == '~' ? ' ' : c;
    } else if (const std::string_view command = take_latex_command(text); latex_symbol(command)) {
      plain += *latex_symbol(command);
    } else if (command.ends_with("frac")) {
      const std::string above = bracketed_unless_simple(argument());
      const std::string fraction = above + "/" + bracketed_unless_simple(argument());
      const bool stands_alone =
          (plain.empty() || plain == "-") && text.find_first_not_of("$} ") == std::string::npos;
      // 1\frac{1}{2} is no product.
      plain += stands_alone ? fraction
                            : (!plain.empty() && is_digit(plain.back()) ? "\\frac(" : "(") + fraction + ")";
    } else if (command == "sqrt" && !text.starts_with('[')) {
      plain += "sqrt(" + argument() + ")";
    } else if (command == "num" || command == "tablenum" || command == "numprint") {
      plain += argument();
    } else if (hidden_arguments(command) > 0) {
      for (int i = 0; i < hidden_arguments(command); ++i) take_latex_argument(text);
    } else {
      // A name such as \pi or \sin, or an escaped sign.
      const bool touches = command.size() > 1 && !plain.empty() && is_latex_letter(plain.back());
      plain.append(touches ? " " : "").append(command == "Gamma" ? "gamma" : command);
    }
  }
  return std::string(trimmed(plain));
}

}  // namespace

std::string_view take_latex_command(std::string_view& text) {
  const auto letters = static_cast<std::size_t>(std::ranges::find_if_not(text, is_latex_letter) - text.begin());
  const std::string_view command = text.substr(0, std::max<std::size_t>(letters, 1));
  text.remove_prefix(command.size());
  return command;
}

std::string_view take_latex_argument(std::string_view& text) {
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(' ')));
  if (const std::size_t end = text.find(']'); text.starts_with('[') && end != std::string_view::npos)
    text.remove_prefix(end + 1);
  const std::string_view whole = text;
  if (!take_prefix(text, "{")) {
    if (take_prefix(text, "\\")) {
      take_latex_command(text);
    } else if (!text.empty()) {
      text.remove_prefix(1);
    }
    return whole.substr(0, whole.size() - text.size());
  }
  std::size_t size = 0;
  for (long depth = 1; size < text.size(); size += text[size] == '\\' ? 2U : 1U) {
    if (text[size] == '{') ++depth;
    if (text[size] == '}' && --depth == 0) break;
  }
  const std::string_view inside = text.substr(0, size);
  text.remove_prefix(std::min(text.size(), size + 1));
  return inside;
}

std::string latex_to_text(std::string_view cell) { return plain_text(cell, 0); }

}  // namespace sphtri
