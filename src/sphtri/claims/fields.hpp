// The TOML of a claims file, as keys and values that know their place in the text.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "sphtri/claims/ledger.hpp"

namespace sphtri {

struct FilePlace {
  const LedgerFile* file = nullptr;
  std::size_t offset = 0;

  /// "file:line:column"
  [[nodiscard]] std::string to_string() const;
  /// Throws InputError with the place, the message, the line and a caret.
  [[noreturn]] void fail(const std::string& message) const;
};

/// A TOML string.
struct FileText {
  std::string value;
  /// Of its opening quote.
  FilePlace start;

  /// Where a byte of the value stands in the file.
  [[nodiscard]] FilePlace place(std::size_t offset = 0) const;

  /// `parser(value)`, with a syntax error moved to its place in the file.
  template <class Parser>
  auto parsed(const Parser& parser) const {
    try {
      return parser(value);
    } catch (const SyntaxError& error) {
      place(error.offset()).fail(error.message());
    } catch (const InputError& error) {
      place().fail(error.what());
    }
  }
};

/// A TOML table. Asking for a value of another type than it has is an error at that value.
struct Fields {
  struct Field {
    std::string key;
    FilePlace key_place;
    FilePlace value_place;
    std::variant<std::monostate, bool, long, FileText, std::vector<FileText>, std::shared_ptr<const Fields>,
                 std::vector<Fields>>
        value;
  };
  FilePlace start;
  /// In the order of the file.
  std::vector<Field> fields;

  [[nodiscard]] const Field* find(std::string_view key) const;
  void allow_only(const std::vector<std::string>& keys) const;
  /// Fails at any of these keys, saying "'key' " and then `why`.
  void forbid(std::initializer_list<std::string_view> keys, std::string_view why) const;

  [[nodiscard]] std::optional<FileText> text(std::string_view key) const;
  [[nodiscard]] std::string text_or_empty(std::string_view key) const;
  /// `noun` is what a message calls this table.
  [[nodiscard]] FileText required_text(std::string_view key, std::string_view noun) const;
  /// A lone string is a list of one.
  [[nodiscard]] std::vector<FileText> texts(std::string_view key) const;
  [[nodiscard]] std::optional<long> integer(std::string_view key, long least, long most) const;
  /// Whether the value is `second` rather than `first`, which is the default.
  [[nodiscard]] bool is_second_of(std::string_view key, const std::string& first,
                                  const std::string& second) const;
  /// False if absent.
  [[nodiscard]] bool flag(std::string_view key) const;
  /// Null if absent.
  [[nodiscard]] const Fields* table(std::string_view key) const;
  /// `parent` is what stands before the key in the tables' headers.
  [[nodiscard]] std::vector<Fields> tables(std::string_view key, std::string_view parent = "") const;
};

/// The result points into the file.
Fields read_fields(const LedgerFile& file);

/// "; did you mean 'x'?", or "" if no candidate is near.
std::string suggestion(std::string_view name, const std::vector<std::string>& candidates);

}  // namespace sphtri
