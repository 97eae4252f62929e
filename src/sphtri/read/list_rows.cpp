#include "sphtri/read/list_rows.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <utility>

#include "sphtri/read/cells.hpp"
#include "sphtri/read/literal.hpp"
#include "sphtri/read/omissions.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri {
namespace {

using ListItems = std::vector<ListItem>;

bool is_bare_word(const ListItem& item) { return !item.is_list() && !item.quoted; }

/// Between commas, words are one scalar. Where blanks alone part the items, only the words of a number are.
void join_words(ListItems& items) {
  const bool has_commas = std::ranges::count(items, ',', &ListItem::separator) > 0;
  Cells words;
  for (const ListItem& item : items) words.push_back(is_bare_word(item) ? item.text : "");
  ListItems joined_items;
  for (std::size_t i = 0; i < items.size();) {
    const std::size_t end = has_commas ? items.size() : i + words_of_number(words, i);
    ListItem item = std::move(items[i]);
    const auto continues = [&](const ListItem& next) {
      return is_bare_word(item) && is_bare_word(next) && next.separator == 0 && !next.key;
    };
    for (++i; i < end && continues(items[i]); ++i) item.text.append(" ").append(items[i].text);
    if (is_bare_word(item)) item.text = plain_literal(item.text);
    joined_items.push_back(std::move(item));
  }
  items = std::move(joined_items);
}

/// Puts the items in a list of their own wherever `starts_row` says so.
void group_rows(ListItem& list, const std::function<bool(const ListItem&, const ListItem&)>& starts_row) {
  ListItems rows;
  for (ListItem& item : list.items) {
    if (rows.empty() || starts_row(rows.back(), item)) rows.push_back({.line = item.line, .bracket = '['});
    rows.back().items.push_back(std::move(item));
  }
  list.items = std::move(rows);
}

/// NumPy's array(…, dtype=…) has such keys after its data. The names in a dtype are those of the columns.
void apply_array_options(ListItem& list) {
  constexpr std::array<std::string_view, 4> options = {"dtype", "shape", "device", "requires_grad"};
  if (list.bracket != '(' || list.items.empty() || !list.items.front().is_list()) return;
  const auto dtype = std::ranges::find(list.items, std::optional<std::string>("dtype"), &ListItem::key);
  if (dtype != list.items.end()) {
    for (ListItem& row : list.items.front().items) {
      if (row.items.size() != dtype->items.size()) continue;
      for (std::size_t i = 0; i < row.items.size(); ++i) {
        if (!dtype->items[i].items.empty()) row.items[i].key = dtype->items[i].items.front().text;
      }
    }
  }
  std::erase_if(list.items,
                [&](const ListItem& item) { return item.key && std::ranges::count(options, *item.key) > 0; });
}

/// Among items without keys, 12:30 and 7 -> 2 are cells.
void restore_numeric_keys(ListItem& list) {
  if (is_object(list)) return;
  for (ListItem& item : list.items) {
    if (!item.is_list() && item.key && holds_numbers(*item.key))
      item.text = std::exchange(item.key, std::nullopt)->append(":").append(item.text);
  }
}

/// Removes what is mere spelling.
void normalise(ListItem& list) {
  for (ListItem& item : list.items) {
    if (item.is_list()) normalise(item);
  }
  join_words(list.items);
  restore_numeric_keys(list);
  apply_array_options(list);
  // Semicolons end the rows of gp's matrices, unless they part all the items.
  const auto semicolons = std::ranges::count(list.items, ';', &ListItem::separator);
  if (semicolons > 0 && semicolons + 1 < std::ssize(list.items))
    group_rows(list, [](const ListItem& /*row*/, const ListItem& item) { return item.separator == ';'; });
  // array([…]) and C++'s {{…}} are the list within.
  if (list.bracket != '[' && list.items.size() == 1 && list.items.front().is_list() &&
      !list.items.front().key && (list.bracket == '(' || list.items.front().bracket == '{')) {
    list.bracket = list.items.front().bracket;
    list.items = ListItems(std::move(list.items.front().items));
  }
}

/// A flat list may be typed with a row on each line. NumPy and Python break a line only at their margin.
bool has_row_on_each_line(const ListItem& list) {
  constexpr std::size_t margin = 72;
  const ListItems& items = list.items;
  const auto second_line =
      std::ranges::find_if(items, [&](const ListItem& item) { return item.line != items.front().line; });
  if (second_line == items.end() || second_line - items.begin() < 2) return false;
  const ListItem& last = second_line[-1];
  const std::size_t field = std::max(last.end - second_line[-2].end, second_line->text.size() + 1);
  return list.bracket == '{' || last.end + 2 * field < margin;
}

}  // namespace

bool is_object(const ListItem& list) {
  return !list.items.empty() &&
         std::ranges::all_of(list.items, [](const ListItem& i) { return i.key.has_value(); });
}

void append_scalars(Record& record, const ListItem& item, const std::string& key) {
  if (!item.is_list()) {
    record.cells.emplace_back(trimmed(item.text));
    record.cell_lines.push_back(item.line);
    record.keys.push_back(key);
  }
  for (std::size_t i = 0; i < item.items.size(); ++i) {
    const ListItem& part = item.items[i];
    const std::string name = part.key.value_or(key.empty() ? "" : std::to_string(i + 1));
    append_scalars(record, part, key.empty() ? name : std::string(key).append(".").append(name));
  }
}

bool ListRows::is_vector(const ListItem& list) {
  if (list.items.size() == 1 && list.items.front().is_list() && list.bracket != '[')
    return is_vector(list.items[0]);
  return std::ranges::none_of(
      list.items, [](const ListItem& item) { return item.is_list() || item.key || item.separator == ';'; });
}

void ListRows::add(ListItem list, bool alone) {
  normalise(list);
  if (is_vector(list) && has_row_on_each_line(list))
    group_rows(list, [](const ListItem& row, const ListItem& item) { return item.line != row.line; });
  add_list(list, alone);
}

void ListRows::add_list(const ListItem& list, bool alone) {
  if (is_object(list)) return add_object(list, alone);
  const auto lists = std::ranges::count_if(list.items, &ListItem::is_list);
  const auto scalars = std::ranges::count_if(
      list.items, [](const ListItem& item) { return !item.is_list() && !is_ellipsis(item.text); });
  // (x, (y, z)) is one row. A scalar among several rows is a broken row.
  const bool starts_with_rows = alone && lists > 1 && list.items.front().is_list();
  if (scalars > 0 && scalars >= lists && !starts_with_rows) return add_row(list);
  for (const ListItem& item : list.items) {
    if (item.is_list()) {
      add_list(item, false);
    } else {
      add_row(item);
    }
  }
}

void ListRows::add_row(const ListItem& row, const Cells& keys) {
  Record record{.line = row.line, .kind = Record::Kind::listed};
  append_scalars(record, row, "");
  if (!is_object(row)) record.keys = keys;
  records_.push_back(std::move(record));
}

void ListRows::add_prose(const ListItem& item) {
  if (item.is_list()) {
    for (const ListItem& part : item.items) add_prose(part);
  } else {
    records_.push_back({item.line, Record::Kind::prose, (item.key ? *item.key + ": " : "") + item.text});
  }
}

}  // namespace sphtri
