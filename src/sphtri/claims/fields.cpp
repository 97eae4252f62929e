#include "sphtri/claims/fields.hpp"

#include <fmt/format.h>
#include <toml++/toml.h>

#include <algorithm>

#include "sphtri/claims/toml_limits.hpp"
#include "sphtri/text/escape.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri {
namespace {

/// Turns toml++'s lines and columns, which count characters, into places.
class TomlReader {
 public:
  explicit TomlReader(const LedgerFile& file) : file_(file), line_starts_{0} {
    std::size_t characters = 0;
    for (const char byte : file.text) {
      if ((byte & 0xC0) == 0x80) {
        continuations_.push_back(characters);
      } else {
        ++characters;
      }
      if (byte == '\n') line_starts_.push_back(characters);
    }
  }

  [[nodiscard]] FilePlace place(const toml::source_region& region) const {
    const std::size_t line = std::clamp<std::size_t>(region.begin.line, 1, line_starts_.size());
    const std::size_t characters = line_starts_[line - 1] + std::max<std::size_t>(region.begin.column, 1) - 1;
    const auto further_bytes = std::ranges::upper_bound(continuations_, characters) - continuations_.begin();
    return {&file_, std::min(characters + static_cast<std::size_t>(further_bytes), file_.text.size())};
  }

  [[nodiscard]] Fields table(const toml::table& table) const {
    Fields result{place(table.source()), {}};
    for (const auto& [key, node] : table) {
      result.fields.push_back({std::string(key.str()), place(key.source()), place(node.source()), value(node)});
    }
    std::ranges::sort(result.fields, {}, [](const Fields::Field& field) { return field.key_place.offset; });
    return result;
  }

 private:
  [[nodiscard]] FileText text(const toml::node& node) const {
    return {node.as_string()->get(), place(node.source())};
  }

  [[nodiscard]] decltype(Fields::Field::value) value(const toml::node& node) const {
    if (node.is_string()) return text(node);
    if (node.is_integer()) return static_cast<long>(node.as_integer()->get());
    if (node.is_boolean()) return node.as_boolean()->get();
    if (node.is_table()) return std::make_shared<const Fields>(table(*node.as_table()));
    const toml::array* array = node.as_array();
    if (array && array->is_array_of_tables()) {
      std::vector<Fields> tables;
      for (const toml::node& element : *array) tables.push_back(table(*element.as_table()));
      return tables;
    }
    if (array && (array->empty() || array->is_homogeneous(toml::node_type::string))) {
      std::vector<FileText> texts;
      for (const toml::node& element : *array) texts.push_back(text(element));
      return texts;
    }
    return {};
  }

  const LedgerFile& file_;
  /// How many characters have begun before each line, and before each byte that continues a character.
  std::vector<std::size_t> line_starts_;
  std::vector<std::size_t> continuations_;
};

/// What to do about text that copying from a web page or a word processor has left at a syntax error.
std::string_view advice_at(std::string_view rest) {
  if (rest.starts_with("\u00A0")) return "; replace this no-break space with a plain one";
  if (rest.starts_with("```")) return "; remove the Markdown fence around the claims";
  if (rest.starts_with("“") || rest.starts_with("‘")) return "; use straight quotes";
  return "";
}

/// The bytes in UTF-8 of the character that \uXXXX or \UXXXXXXXX names.
std::size_t escaped_bytes(const std::string& hex_digits) {
  const unsigned long code = std::stoul(hex_digits, nullptr, 16);
  return code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}

}  // namespace

std::string FilePlace::to_string() const {
  const Place place = locate(file->text, offset);
  return fmt::format("{}:{}:{}", file->name, place.line, place.column);
}

void FilePlace::fail(const std::string& message) const {
  throw InputError(fmt::format("{}: {}\n{}", escape_terminal(to_string()), escape_terminal(message),
                               locate(file->text, offset).excerpt));
}

FilePlace FileText::place(std::size_t offset) const {
  const std::string& text = start.file->text;
  const char quote = text[start.offset];
  const bool multiline = text.compare(start.offset, 3, std::string(3, quote)) == 0;
  std::size_t at = start.offset + (multiline ? 3 : 1);
  if (multiline && text[at] == '\n') ++at;
  for (std::size_t passed = 0; at + 1 < text.size();) {
    const char escape = quote == '"' && text[at] == '\\' ? text[at + 1] : '\0';
    if (escape == '\n' || escape == ' ' || escape == '\t') {  // a line continues
      at = std::min(text.find_first_not_of(" \t\n", at + 1), text.size());
    } else if (passed >= offset) {
      break;
    } else if (escape == 'u' || escape == 'U') {
      const std::size_t length = escape == 'u' ? 4 : 8;
      passed += escaped_bytes(text.substr(at + 2, length));
      at += 2 + length;
    } else {
      ++passed;
      at += escape == '\0' ? 1 : 2;
    }
  }
  return {start.file, at};
}

const Fields::Field* Fields::find(std::string_view key) const {
  const auto found = std::ranges::find(fields, key, &Field::key);
  return found == fields.end() ? nullptr : &*found;
}

void Fields::allow_only(const std::vector<std::string>& keys) const {
  for (const Field& field : fields) {
    if (std::ranges::find(keys, field.key) != keys.end()) continue;
    std::string hint = suggestion(field.key, keys);
    if (hint.empty()) hint = fmt::format("; the keys here are {}", fmt::join(keys, ", "));
    field.key_place.fail(fmt::format("unknown key {}{}", quoted_excerpt(field.key), hint));
  }
}

void Fields::forbid(std::initializer_list<std::string_view> keys, std::string_view why) const {
  for (const std::string_view key : keys) {
    if (const Field* field = find(key)) field->key_place.fail(fmt::format("'{}' {}", key, why));
  }
}

std::optional<FileText> Fields::text(std::string_view key) const {
  const Field* field = find(key);
  if (!field) return std::nullopt;
  if (const auto* text = std::get_if<FileText>(&field->value)) return *text;
  field->value_place.fail(fmt::format("'{}' must be a string, in quotes", key));
}

std::string Fields::text_or_empty(std::string_view key) const { return text(key).value_or(FileText{}).value; }

FileText Fields::required_text(std::string_view key, std::string_view noun) const {
  std::optional<FileText> found = text(key);
  if (!found) start.fail(fmt::format("this {} has no '{}'", noun, key));
  return std::move(*found);
}

std::vector<FileText> Fields::texts(std::string_view key) const {
  const Field* field = find(key);
  if (!field) return {};
  if (const auto* text = std::get_if<FileText>(&field->value)) return {*text};
  if (const auto* texts = std::get_if<std::vector<FileText>>(&field->value)) return *texts;
  field->value_place.fail(fmt::format("'{}' must be a list of strings, in quotes", key));
}

std::optional<long> Fields::integer(std::string_view key, long least, long most) const {
  const Field* field = find(key);
  if (!field) return std::nullopt;
  const long* value = std::get_if<long>(&field->value);
  if (value && least <= *value && *value <= most) return *value;
  const std::string_view advice = std::holds_alternative<FileText>(field->value) ? ", without quotes" : "";
  field->value_place.fail(
      least == most ? fmt::format("'{}' must be {}{}", key, least, advice)
                    : fmt::format("'{}' must be an integer from {} to {}{}", key, least, most, advice));
}

bool Fields::is_second_of(std::string_view key, const std::string& first, const std::string& second) const {
  const std::optional<FileText> word = text(key);
  if (!word || word->value == first) return false;
  if (word->value == second) return true;
  word->place().fail(fmt::format(R"('{}' must be "{}" or "{}")", key, first, second));
}

bool Fields::flag(std::string_view key) const {
  const Field* field = find(key);
  if (!field) return false;
  if (const bool* value = std::get_if<bool>(&field->value)) return *value;
  field->value_place.fail(fmt::format("'{}' must be true or false, without quotes", key));
}

const Fields* Fields::table(std::string_view key) const {
  const Field* field = find(key);
  if (!field) return nullptr;
  if (const auto* table = std::get_if<std::shared_ptr<const Fields>>(&field->value)) return table->get();
  field->key_place.fail(fmt::format("'{0}' is a table, which begins with [{0}], in single brackets", key));
}

std::vector<Fields> Fields::tables(std::string_view key, std::string_view parent) const {
  const Field* field = find(key);
  if (!field) return {};
  if (const auto* tables = std::get_if<std::vector<Fields>>(&field->value)) return *tables;
  field->key_place.fail(fmt::format("each {0} begins with [[{1}{0}]], in double brackets", key, parent));
}

Fields read_fields(const LedgerFile& file) {
  check_toml_limits(file);
  const TomlReader reader(file);
  try {
    return reader.table(toml::parse(file.text));
  } catch (const toml::parse_error& error) {
    const FilePlace place = reader.place(error.source());
    place.fail(
        std::string(error.description()).append(advice_at(std::string_view(file.text).substr(place.offset))));
  }
}

std::string suggestion(std::string_view name, const std::vector<std::string>& candidates) {
  const std::string nearest = nearest_name(name, candidates);
  return nearest.empty() ? "" : "; did you mean '" + nearest + "'?";
}

}  // namespace sphtri
