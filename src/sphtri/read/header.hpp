// The names of a table's columns, and which column a name means.
#pragma once

#include <optional>
#include <string>
#include <unordered_map>

#include "sphtri/read/record.hpp"

namespace sphtri {

/// Case, spaces and underscores in names matter only between columns that differ in nothing else.
class Header {
 public:
  Header() = default;
  /// A column without a name has "".
  explicit Header(Cells names);

  /// A further name, such as the other line of a header of two. It serves where no column has it for its own.
  void add_alias(std::size_t column, const std::string& alias);
  /// The printer left out columns at this one, so the positions after it are not known.
  void elide_at(std::size_t column) { elided_ = column; }

  [[nodiscard]] std::size_t size() const { return names_.size(); }
  [[nodiscard]] const Cells& names() const { return names_; }
  /// Its name, or else c1, c2, …
  [[nodiscard]] std::string label(std::size_t column) const;

  /// The columns that have this name.
  [[nodiscard]] const std::vector<std::size_t>& matches(const std::string& name) const;
  /// The one column of this name, position or alias. Throws InputError.
  [[nodiscard]] std::size_t column(const std::string& name) const;
  [[nodiscard]] bool knows(const std::string& name) const;
  /// For a message.
  [[nodiscard]] std::string listed() const;

 private:
  using Index = std::unordered_map<std::string, std::vector<std::size_t>>;

  [[nodiscard]] std::optional<std::size_t> position(const std::string& name) const;

  Cells names_;
  Index exact_;
  Index loose_;
  Index without_unit_;
  Index aliases_;
  std::optional<std::size_t> elided_;
};

}  // namespace sphtri
