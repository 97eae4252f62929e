#include "sphtri/claims/read_claim.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "sphtri/claims/links.hpp"
#include "sphtri/claims/points.hpp"
#include "sphtri/claims/read_population.hpp"
#include "sphtri/formula/names.hpp"
#include "sphtri/formula/print.hpp"
#include "sphtri/sphere/sampling.hpp"

namespace sphtri {
namespace {

constexpr long most_margin = 1000;
constexpr std::size_t most_ranges = 50;

bool is_among(const std::vector<Symbol>& symbols, Symbol symbol) {
  return std::ranges::count(symbols, symbol) > 0;
}

class ClaimReader {
 public:
  ClaimReader(const Fields& table, const FileDefinitions& of_file)
      : table_(table), definitions_(of_file.with_those_of(table)), file_macros_(of_file.macros.size()) {}

  Claim read() {
    read_description();
    claim_.grid = table_.integer("grid", 1, most_test_points);
    claim_.margin = table_.integer("margin", 1, most_margin).value_or(claim_.margin);
    claim_.printed_margin = table_.integer("printed_margin", 1, most_margin);
    read_domain();
    std::vector<Symbol> variables = variables_of(claim_.stated.domain);
    if (table_.find("sample")) {
      variables = read_sampling();
    } else {
      table_.forbid({"given", "count", "test", "steps"},
                    "belongs to a Monte Carlo claim, which needs 'sample'");
    }
    claim_.stated.lhs = formula(required("lhs"), variables);
    for (const FileText& line : table_.texts("via")) claim_.via.push_back(formula(line, variables));
    claim_.stated.rhs = formula(required("rhs"), variables);
    read_relation(variables);
    read_hints();
    for (const Macro& macro : definitions_.macros) {
      if (used_macros_.contains(macro.name)) claim_.macros.push_back(macro);
    }
    return std::move(claim_);
  }

 private:
  [[nodiscard]] FileText required(std::string_view key) const { return table_.required_text(key, "claim"); }

  void read_description() {
    const FileText id = required("id");
    claim_.id = id.value;
    const auto is_control = [](char letter) {
      return static_cast<unsigned char>(letter) < ' ' || letter == 0x7f;
    };
    if (id.value.empty() || std::ranges::any_of(id.value, is_control)) {
      id.place().fail("an id is one line of text, and not empty");
    }
    claim_.title = table_.text_or_empty("title");
    claim_.source = table_.text_or_empty("source");
    claim_.note = table_.text_or_empty("note");
    claim_.corrected = table_.text_or_empty("corrected");
    claim_.headline = table_.flag("headline");
    claim_.expect_refuted = table_.is_second_of("expect", "holds", "refuted");
    if (!claim_.expect_refuted) table_.forbid({"corrected"}, R"(belongs to a claim with expect = "refuted")");
  }

  void read_domain() {
    Domain& domain = claim_.stated.domain;
    const std::vector<FileText> entries = table_.texts("over");
    domain.triangle = std::ranges::count(entries, "triangle", &FileText::value) > 0;
    for (const FileText& entry : entries) {
      if (entry.value == "triangle") continue;
      if (entry.value.find_first_of("([") == std::string::npos && entry.value.find("..") == std::string::npos) {
        entry.place().fail(R"x(expected "triangle", or a range such as "x in (0, pi)" or "n in 1..10")x");
      }
      if (entry.value.find('[') != std::string::npos ||
          (entry.value.find("..") != std::string::npos && entry.value.find("in (") != std::string::npos &&
           entry.value.find(')') > entry.value.find(".."))) {
        entry.place().fail(R"x(a range is open, as in "x in (0, 1)", or of integers, as in "n in 1..10")x");
      }
      const std::vector<Symbol> earlier = variables_of(domain);
      const Range range =
          entry.parsed([&](std::string_view text) { return parse_range(text, definitions_.names(earlier)); });
      if (is_among(earlier, range.variable)) {
        entry.place().fail(fmt::format("'{}' is already a variable of this claim", range.variable.name()));
      }
      if (domain.ranges.size() == most_ranges)
        entry.place().fail(fmt::format("the limit is {} ranges", most_ranges));
      note_macros(range.lower);
      note_macros(range.upper);
      domain.ranges.push_back(range);
      range.is_integer ? check_integers(domain, entry) : check_constant_range(range, entry);
    }
    for (const Symbol variable : variables_of(domain)) {
      for (std::size_t i = file_macros_; i < definitions_.macros.size(); ++i) {
        if (definitions_.macros[i].name != variable.name()) continue;
        definitions_.texts[i].place().fail(
            fmt::format("'{}' is already a variable of this claim", variable.name()));
      }
    }
  }

  static void check_integers(const Domain& domain, const FileText& entry) {
    try {
      const ScopedTimeout timeout(10);
      if (!integer_points(domain).empty()) return;
    } catch (const std::exception& error) {
      entry.place().fail(error.what());
    }
    entry.place().fail("this range is empty; the lower limit comes first");
  }

  static void check_constant_range(const Range& range, const FileText& entry) {
    const Expr width = range.upper - range.lower;
    if (!width->free_variables.empty() || width->quadrature_depth > 0) return;
    try {
      const ScopedTimeout timeout(10);
      if (range_width(range.lower, range.upper).is_positive()) return;
    } catch (const std::exception& error) {
      entry.place().fail(error.what());
    }
    entry.place().fail("this range is empty; the lower limit comes first");
  }

  /// Returns the variables that the sides may use.
  std::vector<Symbol> read_sampling() {
    table_.forbid({"over", "via", "antiderivative", "substitution", "inner", "grid", "margin", "printed_margin",
                   "relation", "tolerance"},
                  "has no meaning in a Monte Carlo claim");
    Sampling sampling = read_population(table_);
    sampling.region = table_.is_second_of("test", "distribution", "region");
    sampling.count = table_.integer("count", 1, 100'000'000).value_or(sampling.count);
    std::vector<Symbol> variables;
    for (const Measurement& measurement : measurements(sampling.population))
      variables.emplace_back(measurement.name);
    if (!sampling.region) variables.emplace_back("x");
    if (const std::optional<FileText> given = table_.text("given")) {
      sampling.given = formula(*given, {});
      variables.emplace_back("kappa");
    }
    claim_.sampling = sampling;
    return variables;
  }

  void read_relation(const std::vector<Symbol>& variables) {
    if (const std::optional<FileText> sign = table_.text("relation"); sign && sign->value != "=") {
      for (const Relation relation :
           {Relation::less, Relation::less_equal, Relation::greater, Relation::greater_equal}) {
        if (sign->value == to_text(relation)) claim_.stated.relation = relation;
      }
      if (sign->value == "≤") claim_.stated.relation = Relation::less_equal;
      if (sign->value == "≥") claim_.stated.relation = Relation::greater_equal;
      if (!claim_.stated.relation) sign->place().fail(R"('relation' must be "=", "<", "<=", ">" or ">=")");
      table_.forbid({"tolerance"}, "cannot stand beside 'relation'; add it to a side");
    }
    const std::optional<FileText> tolerance = table_.text("tolerance");
    if (!tolerance) return;
    table_.forbid({"via"}, "cannot stand beside 'tolerance', as the errors of the steps would add up");
    claim_.stated.tolerance = formula(*tolerance, variables);
    const proof::KnownSign sign = sign_on(claim_.stated.tolerance, {});
    if (sign && sign->direction < 0 && sign->strict) tolerance->place().fail("a tolerance cannot be negative");
  }

  /// The claim's variables, and those of its integrals.
  [[nodiscard]] std::vector<Symbol> variables_for_hints() const {
    std::vector<Symbol> variables = variables_of(claim_.stated.domain);
    std::vector<Expr> lines = claim_.via;
    lines.insert(lines.end(), {claim_.stated.lhs, claim_.stated.rhs});
    for (const Expr& line : lines) {
      transform(line, [&](const Expr& node) {
        if (node->op == Op::integral) variables.push_back(node->symbol);
        return node;
      });
    }
    return variables;
  }

  /// Adds the new variables to `variables`.
  void read_substitution(std::vector<Symbol>& variables) {
    Names scope = definitions_.names(variables);
    scope.any_variable = true;
    Hints& hints = claim_.hints;
    const std::vector<Symbol> old_variables = variables;
    for (const FileText& entry : table_.texts("substitution")) {
      if (entry.value.find('=') == std::string::npos) {
        if (hints.change.size() != 1 || hints.new_range)
          entry.place().fail(
              R"x(expected "x = sin(t)", and after it at most one range such as "t in (0, pi/2)")x");
        hints.new_range = entry.parsed([&](std::string_view text) {
          return parse_range(text, definitions_.names(variables_of(claim_.stated.domain)));
        });
        if (hints.new_range->is_integer || !hints.change[0].second->depends_on(hints.new_range->variable))
          entry.place().fail("expected the interval of the new variable");
        continue;
      }
      Macro change = entry.parsed([&](std::string_view text) { return parse_macro(text, scope); });
      change.body = with_constants(change.body, [&](Symbol name) { return is_among(old_variables, name); });
      if (!change.parameters.empty() || !is_among(old_variables, Symbol(change.name)))
        entry.place().fail(
            fmt::format("'{}' is not the variable of an integral in this claim; the old variable comes first",
                        change.name));
      if (hints.change.size() == 2 || hints.new_range)
        entry.place().fail("a substitution changes one variable, or two");
      if (change.body->free_variables.empty()) entry.place().fail("a substitution needs a new variable");
      if (!hints.change.empty() && hints.change[0].first == Symbol(change.name))
        entry.place().fail("this variable is changed twice");
      note_macros(change.body);
      hints.change.emplace_back(Symbol(change.name), expand_macros(change.body));
      variables.insert(variables.end(), change.body->free_variables.begin(), change.body->free_variables.end());
    }
  }

  void read_hints() {
    std::vector<Symbol> variables = variables_for_hints();
    read_substitution(variables);
    const std::vector<FileText> antiderivatives = table_.texts("antiderivative");
    const std::optional<FileText> inner = table_.text("inner");
    if (inner) {
      read_links(*inner, {});
    } else if (!antiderivatives.empty() && claim_.hints.change.empty()) {
      read_links(antiderivatives.front(),
                 {.is_antiderivative = true, .is_one_of_several = antiderivatives.size() > 1});
    } else {
      link_claim(claim_, std::nullopt);
    }
    for (const FileText& text : antiderivatives)
      claim_.hints.antiderivatives.push_back(formula(text, variables));
  }

  void read_links(const FileText& offered, Discharge discharge) {
    bool reading = false;  // the formula's own errors already have their place
    discharge.formula = [&](const std::vector<Symbol>& variables) {
      reading = true;
      Expr result = formula(offered, variables);
      reading = false;
      return result;
    };
    try {
      link_claim(claim_, discharge);
    } catch (const InputError& error) {
      if (reading) throw;
      offered.place().fail(error.what());
    }
  }

  Expr formula(const FileText& text, const std::vector<Symbol>& variables) {
    Names scope = definitions_.names(variables);
    scope.any_variable = true;
    const auto parser = [&](std::string_view source) { return parse(source, scope); };
    Expr result = with_constants(text.parsed(parser), [&](Symbol name) { return is_among(variables, name); });
    note_macros(result);
    for (const Symbol free : result->free_variables) {
      if (is_among(variables, free)) continue;
      blame_macro(free, variables);
      scope.any_variable = false;
      text.parsed(parser);
      text.place().fail(fmt::format("unknown name '{}'", free.name()));
    }
    return result;
  }

  /// Fails at the definition, if a macro brought the unknown name in.
  void blame_macro(Symbol unknown, const std::vector<Symbol>& variables) const {
    for (std::size_t i = 0; i < definitions_.macros.size(); ++i) {
      const Macro& macro = definitions_.macros[i];
      if (!used_macros_.contains(macro.name) || is_among(macro.parameters, unknown) ||
          !macro.body->depends_on(unknown))
        continue;
      // Parsed as a formula that may name everything else, the body fails at that name.
      Names scope = definitions_.names(variables);
      for (const Symbol free : macro.body->free_variables) {
        if (free != unknown) scope.variables.push_back(free);
      }
      const FileText& text = definitions_.texts[i];
      const std::size_t body = text.value.find('=') + 1;
      text.parsed([&](std::string_view source) {
        return parse(std::string(body, ' ').append(source.substr(body)), scope);
      });
    }
  }

  void note_macros(const Expr& formula) {
    transform(formula, [&](const Expr& node) {
      if (node->op == Op::abbreviation) used_macros_.insert(node->text);
      return node;
    });
  }

  const Fields& table_;
  FileDefinitions definitions_;
  std::size_t file_macros_;
  std::set<std::string> used_macros_;
  Claim claim_;
};

}  // namespace

FileDefinitions FileDefinitions::with_those_of(const Fields& table) const {
  FileDefinitions all = *this;
  for (const FileText& text : table.texts("let")) {
    const Names scope{.macros = all.macros, .any_variable = true};
    all.macros.push_back(text.parsed([&](std::string_view source) { return parse_macro(source, scope); }));
    all.texts.push_back(text);
  }
  return all;
}

Names FileDefinitions::names(const std::vector<Symbol>& variables) const {
  Names result{variables, macros};
  std::erase_if(result.macros, [&](const Macro& macro) { return is_among(variables, Symbol(macro.name)); });
  return result;
}

Claim read_claim(const Fields& table, const FileDefinitions& of_file) {
  table.allow_only({"id",        "title",    "source",    "note",         "over",
                    "let",       "lhs",      "via",       "rhs",          "expect",
                    "corrected", "requires", "grid",      "margin",       "antiderivative",
                    "inner",     "sample",   "given",     "count",        "test",
                    "headline",  "relation", "tolerance", "substitution", "printed_margin",
                    "steps"});
  return ClaimReader(table, of_file).read();
}

}  // namespace sphtri
