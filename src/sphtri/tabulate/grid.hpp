// The exact points at which a table is computed.
#pragma once

#include <string>
#include <vector>

#include "sphtri/evaluate/definitions.hpp"

namespace sphtri {

/// A variable's value for a formula, given the variables in it: q + rπ where it is that, else a closed formula.
Binding bind_formula(Symbol variable, const Expr& formula, const Bindings& earlier = {});

/// The value as a closed formula.
Expr formula_of(const Binding& binding);

/// The value of a formula without variables that must be rational, such as a count. Throws InputError.
Rational parse_rational(const std::string& text);

/// The product of some axes. No row is stored; the last axis runs fastest.
class Grid {
 public:
  static constexpr std::size_t most_rows = 1'000'000'000;

  struct Point {
    Bindings bindings;
    /// A closed formula for each variable.
    std::vector<std::string> exact;
  };

  /// An axis is "x=" and a comma list of formulas and ranges A:B:N, which may use the axes before it.
  /// Throws InputError.
  explicit Grid(const std::vector<std::string>& axes, const Definitions& definitions = {});

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] const std::vector<Symbol>& variables() const { return variables_; }
  [[nodiscard]] Point at(std::size_t row) const;

 private:
  /// Equally spaced points. A single point is a run of one.
  struct Run {
    Expr first;
    Expr last;
    std::size_t count = 1;
    /// The index after its last point, on its axis.
    std::size_t end = 0;
    /// The ends, if they depend on no other axis.
    Bindings fixed_ends{};
  };

  void add_axis(std::string_view text, const Definitions& definitions);
  [[nodiscard]] Run read_run(Symbol variable, std::string_view text, const Definitions& definitions) const;
  static void extend(Point& point, Symbol variable, const Run& run, std::size_t index);

  std::vector<Symbol> variables_;
  std::vector<std::vector<Run>> axes_;
  std::size_t size_ = 1;
};

}  // namespace sphtri
