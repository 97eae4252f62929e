// Which parts of a nested list are rows.
#pragma once

#include "sphtri/read/columns.hpp"
#include "sphtri/read/layout.hpp"
#include "sphtri/read/list_parser.hpp"
#include "sphtri/read/record.hpp"

namespace sphtri {

/// Throws InputError where that is in doubt.
class ListRows {
 public:
  /// What is sought tells which keys are those of columns.
  ListRows(Records& records, std::optional<Layout::Orient> orient, const SoughtColumns& sought)
      : records_(records), orient_(orient), sought_(sought) {}

  /// Appends the rows of an outermost list to the records. It is `alone` if the file holds no other.
  void add(ListItem list, bool alone);

  /// Whether the list holds nothing but scalars without keys, in one row.
  static bool is_vector(const ListItem& list);

 private:
  void add_list(const ListItem& list, bool alone);
  void add_row(const ListItem& row, const Cells& keys = {});
  void add_prose(const ListItem& item);
  // In list_objects.cpp.
  [[nodiscard]] bool is_record(const ListItem& item) const;
  void add_object(const ListItem& object, bool alone);
  void add_wrapped_tables(const ListItem& object);
  void add_object_of_objects(const ListItem& object);
  void add_columns(const ListItem& object);
  void add_mapping(const ListItem& object);
  void add_label(std::string label);

  Records& records_;
  std::optional<Layout::Orient> orient_;
  const SoughtColumns& sought_;
};

/// Appends the scalars of an item to a record, each under its own key or else under `key`.
void append_scalars(Record& record, const ListItem& item, const std::string& key);

/// Whether every item of the list has a key.
bool is_object(const ListItem& list);

}  // namespace sphtri
