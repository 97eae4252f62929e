#include "sphtri/read/list_parser.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <utility>

#include "sphtri/read/list_start.hpp"
#include "sphtri/read/literal.hpp"
#include "sphtri/runtime/errors.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri {
namespace {

constexpr std::size_t deepest_list = 32;

std::string unquoted(std::string_view literal) {
  if (literal.find('\\') != std::string_view::npos) {
    const auto text = nlohmann::json::parse(literal, nullptr, false);
    if (text.is_string()) return text.get<std::string>();
  }
  return std::string(literal.substr(1, literal.size() - 2));
}

/// Whether a bracket opens a list, or belongs to a scalar such as sqrt(2), SC_(1.5) or (1 + pi)/2.
bool opens_list(std::string_view name, std::string_view group) {
  if (group.front() != '(') return name.empty() || group.front() == '{';
  const std::string_view inside = trimmed(group.substr(1));
  if (inside.empty() || inside.starts_with('[') || inside.starts_with('{')) return true;
  if (name.empty()) return group_has_comma(group) || group_size(group) == std::string_view::npos;
  const auto* key_end = std::ranges::find_if_not(inside, is_name_character);
  return (key_end != inside.end() && *key_end == '=') || name.find("pair") != std::string_view::npos ||
         name.find("tuple") != std::string_view::npos;
}

/// The size of "<T, 2>" before a bracket; 0 if the text starts otherwise.
std::size_t template_arguments_size(std::string_view text) {
  if (!text.starts_with('<')) return 0;
  const std::size_t bracket = text.find_first_of("(){}[]");
  return bracket != std::string_view::npos && text[bracket - 1] == '>' ? bracket : 0;
}

/// "* 1e-7" or ".T", but not a dash or dots before a remark.
bool starts_with_operator(std::string_view word) {
  return word.find_first_of("*/+-^.") == 0 && word != "." && !word.starts_with("..") && !word.starts_with("--");
}

bool is_keyed(const ListItem& list) {
  return std::ranges::any_of(list.items, [](const ListItem& item) { return item.key.has_value(); });
}

}  // namespace

ParsedLine ListParser::feed(const Line& line, std::size_t offset) {
  line_ = line.number;
  line_size_ = line.text.size();
  for (std::string_view text = std::string_view(line.text).substr(offset); !text.empty();) {
    if (const std::string_view rest = trimmed(text); rest.data() != text.data() || rest.empty()) {
      text.remove_prefix(rest.empty() ? text.size() : static_cast<std::size_t>(rest.data() - text.data()));
    } else if (!take_comment(text) && !take_punctuation(text)) {
      take_word(text);
    }
  }
  return std::exchange(parsed_, {});
}

ParsedLine ListParser::finish() {
  if (frames_.empty()) return {};
  const Frame& last = frames_.back();
  const bool between_rows =
      std::ranges::all_of(last.list.items, &ListItem::is_list) &&
      std::ranges::none_of(last.list.items, is_keyed) &&
      std::ranges::none_of(frames_, [](const Frame& f) { return f.key || is_keyed(f.list); });
  if (!between_rows) {
    throw InputError(
        fmt::format("the file ends before the '{}' of line {} is closed", last.list.bracket, last.list.line));
  }
  while (!frames_.empty()) close();
  return std::exchange(parsed_, {});
}

/// Whether the rest of the line closes a list that the line has opened, as in [1, #NUM!] and [1, 50 %].
bool ListParser::is_in_one_line_row(std::string_view rest) const {
  if (frames_.empty() || frames_.back().list.line != line_) return false;
  const char bracket = frames_.back().list.bracket;
  const std::size_t closer = rest.find(closer_of(bracket));
  return closer < rest.find(bracket) && rest.find_first_not_of("]}),; \t", closer) == std::string_view::npos;
}

bool ListParser::take_comment(std::string_view& text) {
  if (comment_end_.empty()) {
    if (text.starts_with("//") || text.starts_with('#') || text.starts_with("\\\\") || text.starts_with('%') ||
        text.starts_with('!')) {
      if (is_in_one_line_row(text)) return false;
      parsed_.aside += std::exchange(text, {});
      return true;
    }
    if (!text.starts_with("/*") && !text.starts_with("(*")) return false;
    comment_end_ = text.front() == '/' ? "*/" : "*)";
  }
  const std::size_t end = text.find(comment_end_);
  const std::size_t size = end == std::string_view::npos ? text.size() : end + comment_end_.size();
  parsed_.aside += text.substr(0, size);
  text.remove_prefix(size);
  if (end != std::string_view::npos) comment_end_ = {};
  return true;
}

bool ListParser::take_punctuation(std::string_view& text) {
  const char c = text.front();
  if (is_closer(c)) {
    // A closer too many is what `tail` leaves of a list.
    if (!frames_.empty() && c != closer_of(frames_.back().list.bracket)) {
      throw InputError(fmt::format("line {}: '{}' does not close the '{}' of line {}", line_, c,
                                   frames_.back().list.bracket, frames_.back().list.line));
    }
    if (!frames_.empty()) close();
  } else if (c == ';' || c == ',') {
    if (!frames_.empty()) {
      Frame& frame = frames_.back();
      if (frame.key || (c == ',' && frame.separator == ',')) add({.line = line_});  // an empty cell
      frame.separator = c;
    }
  } else if (c == ':' || c == '=' || text.starts_with("->")) {
    if (frames_.empty() || frames_.back().list.items.empty() || frames_.back().list.items.back().is_list() ||
        frames_.back().list.items.back().key || frames_.back().key)
      return false;
    Frame& frame = frames_.back();
    const ListItem key = std::move(frame.list.items.back());
    frame.list.items.pop_back();
    frame.separator = key.separator;
    frame.key = key.text.substr(c == '=' && key.text.starts_with('.') ? 1 : 0);  // C's {.x = 1}
    if (text.substr(1).starts_with('>')) text.remove_prefix(1);
  } else if (c != '~' && c != '&') {  // gp's column vectors, and Fortran's continued lines
    return false;
  }
  text.remove_prefix(1);
  return true;
}

std::size_t ListParser::word_size(std::string_view text) const {
  const bool in_braces = !frames_.empty() && frames_.back().list.bracket == '{';
  std::size_t size = 0;
  while (size < text.size()) {
    const std::string_view rest = text.substr(size);
    const char c = rest.front();
    if (is_opener(c)) {
      const bool is_outermost = frames_.empty() && size > 0 && c == '(';
      if (is_outermost || opens_list(text.substr(0, size), rest)) break;
      size += std::min(group_size(rest), rest.size());
    } else if (rest.starts_with("::")) {
      size += 2;
    } else if (size > 0 && (c == ' ' || c == '\t' || c == ';' || c == '=' || is_closer(c) ||
                            (c == ',' && commas_part_) || (c == ':' && in_braces) || rest.starts_with("->") ||
                            rest.starts_with("//") || rest.starts_with("/*"))) {
      break;
    } else {
      size += std::max<std::size_t>(template_arguments_size(rest), 1);
    }
  }
  return size;
}

void ListParser::take_word(std::string_view& text) {
  const bool quoted = text.front() == '"' || text.front() == '\'';
  const std::size_t size = quoted ? quoted_size(text) : word_size(text);
  if (size == std::string_view::npos)
    throw InputError(fmt::format("line {} opens a quote that is not closed", line_));
  std::string_view word = text.substr(0, size);
  text.remove_prefix(size);
  const bool opens = !quoted && !text.empty() && is_opener(text.front());
  const bool follows_list = frames_.empty() && !parsed_.lists.empty() && parsed_.aside.empty();
  if ((opens && names_a_function(word)) || (follows_list && starts_with_operator(word))) {
    throw InputError(fmt::format("line {}: {} is applied to a list, and is not worked out; print the result",
                                 line_, quoted_excerpt(word)));
  }
  if (opens) {
    open(text.front());  // a name before the bracket, such as "array", says nothing more
    text.remove_prefix(1);
    return;
  }
  if (frames_.empty()) {
    parsed_.aside.append(word).append(" ");
    return;
  }
  const bool continues = std::exchange(word_continues_, text.empty() && word.ends_with('\\'));
  if (word_continues_) word.remove_suffix(1);
  std::vector<ListItem>& items = frames_.back().list.items;
  if (continues && !items.empty() && !items.back().is_list() && frames_.back().separator == 0) {
    items.back().text += word;
  } else if (!word.empty()) {
    add({line_, quoted ? unquoted(word) : std::string(word), line_size_ - text.size(), quoted});
  }
}

void ListParser::add(ListItem item) {
  Frame& frame = frames_.back();
  parsed_.has_items = true;
  item.separator = std::exchange(frame.separator, 0);
  item.key = std::exchange(frame.key, std::nullopt);
  frame.list.items.push_back(std::move(item));
}

void ListParser::open(char bracket) {
  if (frames_.size() == deepest_list) throw InputError(fmt::format("line {}: lists nest too deeply", line_));
  frames_.push_back({{.line = line_, .bracket = bracket}});
}

void ListParser::close() {
  if (frames_.back().key) add({.line = line_});
  ListItem list = std::move(frames_.back().list);
  frames_.pop_back();
  if (frames_.empty()) {
    parsed_.lists.push_back(std::move(list));
    return;
  }
  add(std::move(list));
  if (frames_.back().list.items.size() % sample_rows == 0) release_rows();
}

/// Hands over the rows so far, unless a key or a scalar makes their meaning depend on what follows.
void ListParser::release_rows() {
  const auto holds_only_lists = [](const Frame& frame) {
    return !frame.key && !is_keyed(frame.list) && std::ranges::all_of(frame.list.items, &ListItem::is_list);
  };
  if (!std::ranges::all_of(frames_, holds_only_lists)) return;
  for (Frame& frame : frames_) {
    parsed_.lists.push_back(
        {.line = frame.list.line, .bracket = frame.list.bracket, .items = std::exchange(frame.list.items, {})});
  }
}

}  // namespace sphtri
