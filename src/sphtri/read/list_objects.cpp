// The rows of a list with keys: each orient of pandas' JSON, and Python's dictionaries.
#include <fmt/core.h>

#include <algorithm>
#include <unordered_map>

#include "sphtri/read/cells.hpp"
#include "sphtri/read/list_rows.hpp"
#include "sphtri/read/literal.hpp"
#include "sphtri/runtime/errors.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri {
namespace {

constexpr std::string_view label_key = "index";

Cells keys_of(const ListItem& object) {
  Cells keys;
  for (const ListItem& item : object.items) keys.push_back(plain_literal(item.key.value_or("")));
  return keys;
}

bool are_numbers(const Cells& keys) { return std::ranges::all_of(keys, is_number_cell); }

/// 0, 1, 2, …, as pandas names what has no name.
bool count_from_zero(const Cells& keys) {
  std::size_t next = 0;
  return std::ranges::all_of(keys, [&](const std::string& key) { return key == std::to_string(next++); });
}

const ListItem* member(const ListItem& object, std::string_view key) {
  const auto found = std::ranges::find_if(object.items, [&](const ListItem& item) { return item.key == key; });
  return found == object.items.end() ? nullptr : &*found;
}

bool holds_lists(const ListItem& item) { return std::ranges::any_of(item.items, &ListItem::is_list); }
bool is_column(const ListItem& item) { return item.is_list() && !is_object(item); }

/// The member that names the columns of the rows beside it.
const ListItem* column_names(const ListItem& object) {
  for (const std::string_view key : {"columns", "header", "headers", "names", "fields"}) {
    if (const ListItem* names = member(object, key); names && is_column(*names) && !holds_lists(*names))
      return names;
  }
  return nullptr;
}

}  // namespace

/// Whether its scalars are a row, whatever lists it has besides. {"x": "rad", "y": "m"} describes the columns.
bool ListRows::is_record(const ListItem& item) const {
  if (!is_object(item)) return false;
  Cells keys;
  bool has_number = false;
  for (const ListItem& part : item.items) {
    if (part.is_list()) continue;
    keys.push_back(*part.key);
    has_number = has_number || is_number_cell(part.text);
  }
  return has_number && names_a_whole_row(keys, sought_);
}

void ListRows::add_object(const ListItem& object, bool alone) {
  if (holds_lists(object) && is_record(object)) return add_row(object);
  if (std::ranges::any_of(object.items, holds_lists)) return add_wrapped_tables(object);
  const Cells keys = keys_of(object);
  if (std::ranges::all_of(object.items, is_object) &&
      (alone || are_numbers(keys) || are_numbers(keys_of(object.items.front()))))
    return add_object_of_objects(object);
  const auto columns = std::ranges::count_if(
      object.items, [](const ListItem& item) { return is_column(item) && !item.items.empty(); });
  if (are_numbers(keys) && (!count_from_zero(keys) || (alone && columns == 0))) return add_mapping(object);
  if (columns > (alone ? 0 : 1)) return add_columns(object);
  add_row(object);
}

/// {"data": [rows], …}
void ListRows::add_wrapped_tables(const ListItem& object) {
  const ListItem* names = column_names(object);
  const ListItem* labels = names ? member(object, label_key) : nullptr;
  const ListItem* schema = member(object, "schema");
  Record header;
  if (names) append_scalars(header, *names, "");
  for (const ListItem& item : object.items) {
    if (&item == names || &item == labels || &item == schema) continue;
    if (is_record(item)) {
      add_row(item);
    } else if (!holds_lists(item)) {
      add_prose(item);
    } else if (is_object(item) || (!names && !schema)) {
      add_list(item, true);
    } else {
      for (std::size_t i = 0; i < item.items.size(); ++i) {
        ListItem row = item.items[i];
        std::optional<std::string> label;
        if (labels && i < labels->items.size()) label = labels->items[i].text;
        if (schema && !row.items.empty() && row.items.front().key == label_key) {
          label = row.items.front().text;
          row.items.erase(row.items.begin());
        }
        add_row(row, header.cells);
        if (label) add_label(std::move(*label));
      }
    }
  }
}

/// {column: {label: value}} or {label: {column: value}}
void ListRows::add_object_of_objects(const ListItem& object) {
  const Cells outer = keys_of(object);
  const Cells inner = keys_of(object.items.front());
  bool by_column = orient_ == Layout::Orient::columns;
  if (!orient_ && is_header(outer, sought_) != is_header(inner, sought_)) {
    by_column = is_header(outer, sought_);
  } else if (!orient_ && are_numbers(outer) != are_numbers(inner)) {
    by_column = are_numbers(inner);
  } else if (!orient_) {
    throw InputError(
        fmt::format("line {}: the inner objects may be rows or columns; give --orient rows or --orient columns",
                    object.line));
  }
  ListItem rows = by_column ? ListItem() : object;
  if (by_column) {
    std::unordered_map<std::string, std::size_t> row_of_label;
    for (const ListItem& column : object.items) {
      for (ListItem cell : column.items) {
        const auto [row, is_new] = row_of_label.try_emplace(*cell.key, rows.items.size());
        if (is_new) rows.items.push_back({.line = cell.line, .bracket = '{', .key = cell.key});
        cell.key = column.key;
        rows.items[row->second].items.push_back(std::move(cell));
      }
    }
  }
  for (const ListItem& row : rows.items) {
    add_row(row);
    add_label(plain_literal(*row.key));
  }
}

/// {column: [values]}. Any other member has the same value in every row.
void ListRows::add_columns(const ListItem& object) {
  const ListItem& first = *std::ranges::find_if(object.items, is_column);
  for (const ListItem& item : object.items) {
    if (!is_column(item) || item.items.size() == first.items.size()) continue;
    throw InputError(fmt::format("line {}: the column {} has {}, but {} has {}", item.line,
                                 quoted_excerpt(*item.key), counted(item.items.size(), "value"),
                                 quoted_excerpt(*first.key), first.items.size()));
  }
  for (std::size_t i = 0; i < first.items.size(); ++i) {
    Record record{.line = first.items[i].line, .kind = Record::Kind::listed};
    for (const ListItem& item : object.items) {
      if (is_column(item)) append_scalars(record, item.items[i], *item.key);
    }
    for (const ListItem& item : object.items) {
      if (!is_column(item)) append_scalars(record, item, *item.key);
    }
    records_.push_back(std::move(record));
  }
}

/// {x: y} or {x: [y, z]}
void ListRows::add_mapping(const ListItem& object) {
  for (const ListItem& item : object.items) {
    ListItem row{.line = item.line, .bracket = '[', .items = {{item.line, plain_literal(*item.key)}, item}};
    row.items.back().key.reset();
    add_row(row);
  }
}

/// It comes last, so that c1 is the first column of the data in every orient.
void ListRows::add_label(std::string label) {
  Record& record = records_.back();
  if (record.keys.size() != record.cells.size() || std::ranges::count(record.keys, label_key) > 0) return;
  record.keys.emplace_back(label_key);
  record.cells.push_back(std::move(label));
  record.ends_in_label = true;
}

}  // namespace sphtri
