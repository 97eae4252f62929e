// The function table. A function of the language is one entry in it.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "sphtri/ball/number.hpp"
#include "sphtri/formula/expr.hpp"

namespace sphtri {

class Disc;
class Series;

using Arguments = std::span<const Number* const>;

/// In the formulas of an entry, the arguments are called x, y, z, w.
struct Function {
  std::string_view name;
  std::size_t arity = 1;
  /// The real value at finite arguments; throws DomainError where it certainly has none.
  /// Null: the definition is evaluated.
  Number (*value)(Arguments) = nullptr;
  /// The function in simpler terms, for bounds, derivatives and proofs.
  std::string_view definition{};
  /// One formula for each argument. Empty: through the definition, or else by Cauchy's bound.
  std::vector<std::string_view> derivatives{};
  /// The image of complex discs. It must not be finite unless the function is analytic on them.
  Disc (*image)(std::span<const Disc>) = nullptr;
  /// The composition with a power series, to a length.
  Series (*series)(const Series&, long) = nullptr;
  /// An enclosure for 0 ≤ x ≤ 1, for a function whose value fails on a ball that reaches x = 1.
  /// It must be undefined wherever another argument leaves the function undefined.
  std::string_view up_to_one{};
  /// How deeply quadratures nest in one evaluation.
  int quadrature_depth = 0;
  /// Serves other entries only.
  bool internal = false;
};

const std::vector<Function>& function_table();
/// Null if there is none.
const Function* find_function(std::string_view name, std::size_t arity);

/// One of an entry's formulas, at the given arguments. Macros may precede it: "s = x/2; sin(s)".
Expr instantiate(std::string_view formula, const std::vector<Expr>& arguments);

// The parts of the table.
std::vector<Function> elementary_functions();
std::vector<Function> special_functions();
std::vector<Function> law_functions();

}  // namespace sphtri
