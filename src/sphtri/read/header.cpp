#include "sphtri/read/header.hpp"

#include <algorithm>
#include <charconv>

#include "sphtri/formula/parse.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri {
namespace {

/// What is left of a name when its spelling is disregarded.
std::string loose_name(std::string_view name) {
  std::string loose(trimmed(name));
  if (std::ranges::any_of(loose, [](char c) { return c < ' ' || c > '~'; })) {
    try {
      loose = parse_variable(loose).name();  // τ is tau
    } catch (const InputError&) {
      for (std::size_t at = 0; (at = loose.find("\u00A0")) != std::string::npos;) loose.erase(at, 2);
    }
  }
  std::erase_if(loose, [](char c) { return std::string_view(" \t\n_.,-").find(c) != std::string_view::npos; });
  return lower_case(loose);
}

std::string positional_name(std::size_t index) { return "c" + std::to_string(index + 1); }

const std::vector<std::size_t>& columns_under(const auto& index, const std::string& key) {
  static const std::vector<std::size_t> none;
  const auto found = key.empty() ? index.end() : index.find(key);
  return found == index.end() ? none : found->second;
}

}  // namespace

Header::Header(Cells names) : names_(std::move(names)) {
  for (std::size_t i = 0; i < names_.size(); ++i) {
    const std::string& name = names_[i];
    exact_[name].push_back(i);
    loose_[loose_name(name)].push_back(i);
    const std::size_t unit = std::min(name.find(" ("), name.find(" ["));
    if (unit != std::string::npos) without_unit_[loose_name(name.substr(0, unit))].push_back(i);
  }
}

void Header::add_alias(std::size_t column, const std::string& alias) {
  std::vector<std::size_t>& columns = aliases_[loose_name(alias)];
  if (columns.empty() || columns.back() != column) columns.push_back(column);
}

std::string Header::label(std::size_t column) const {
  return names_[column].empty() ? positional_name(column) : names_[column];
}

const std::vector<std::size_t>& Header::matches(const std::string& name) const {
  if (const auto& same = columns_under(exact_, name); !same.empty()) return same;
  const std::string loose = loose_name(name);
  const auto& alike = columns_under(loose_, loose);
  return alike.empty() ? columns_under(without_unit_, loose) : alike;
}

std::optional<std::size_t> Header::position(const std::string& name) const {
  std::size_t number = 0;
  if (name.size() > 1) std::from_chars(name.data() + 1, name.data() + name.size(), number);
  if (number == 0 || number > size() || lower_case(name) != positional_name(number - 1)) return std::nullopt;
  return number - 1;
}

bool Header::knows(const std::string& name) const {
  return !matches(name).empty() || position(name) || !columns_under(aliases_, loose_name(name)).empty();
}

std::size_t Header::column(const std::string& name) const {
  const std::vector<std::size_t>& own = matches(name);
  if (const std::optional<std::size_t> index = position(name); index && own.empty()) {
    if (!elided_ || *index < *elided_) return *index;
    throw InputError("'...' stands for columns that were not printed, so it is not known which is " + name +
                     "; print the table in full");
  }
  const std::vector<std::size_t>& found = own.empty() ? columns_under(aliases_, loose_name(name)) : own;
  if (found.size() == 1) return found.front();
  if (found.size() > 1) {
    throw InputError("several columns are named " + quoted_excerpt(name) + "; in --column, write " +
                     positional_name(found[0]) + " or " + positional_name(found[1]));
  }
  const std::string nearest = nearest_name(name, names_);
  throw InputError("no column is named " + quoted_excerpt(name) +
                   (nearest.empty() ? "" : " (is it " + quoted_excerpt(nearest) + "?)") + "; the columns are " +
                   listed() +
                   ". Give a constant with --let; if that is not how the file is laid out, give --header, "
                   "--delimiter or --orient");
}

std::string Header::listed() const {
  constexpr std::size_t most_listed = 12;
  std::vector<std::string> names;
  for (std::size_t i = 0; i < std::min(size(), most_listed); ++i)
    names.push_back(positional_name(i) + (names_[i].empty() ? "" : " " + quoted_excerpt(names_[i])));
  return joined(names, ", ") + (size() > most_listed ? ", …" : "");
}

}  // namespace sphtri
