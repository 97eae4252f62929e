// Evaluation in complex discs. A finite result shows that the formula is analytic on them.
// Formulas must be in primitives (`lower`).
#pragma once

#include "sphtri/evaluate/scope.hpp"
#include "sphtri/functions/table.hpp"

namespace sphtri {

/// A way of bounding formulas while some variables range over a region. The rest is constant, and real.
class Region {
 public:
  Region(Scope& constants, std::vector<Symbol> varying) : constants_(constants), varying_(std::move(varying)) {}
  virtual ~Region() = default;

  /// Holds all values of the formula over the region.
  virtual Disc disc(const Expr& formula) = 0;

  [[nodiscard]] Scope& constants() const { return constants_; }
  [[nodiscard]] const std::vector<Symbol>& varying() const { return varying_; }
  [[nodiscard]] bool is_constant(const Expr& formula) const;
  /// Not finite where the constant is undefined.
  Real constant(const Expr& formula);
  /// The exponent of a power, if it is a rational constant.
  std::optional<Rational> rational_exponent(const Expr& power);

 private:
  Scope& constants_;
  std::vector<Symbol> varying_;
};

/// u^v as exp(v log u).
Expr as_exponential(const Expr& power);

/// One more variable, that ranges over a disc.
class DiscScope : public Region {
 public:
  DiscScope(Scope& constants, Symbol variable) : Region(constants, {variable}), variable_(variable) {}
  DiscScope(Region& parent, Symbol variable);

  void assign(Disc value);
  Disc disc(const Expr& formula) override;

 private:
  Disc compute(const Expr& formula);

  Region* parent_ = nullptr;
  Symbol variable_;
  Disc assigned_;
  long assignments_ = 0;
  std::unordered_map<Expr, std::pair<long, Disc>> slots_;
};

/// The values of an integral or derivative node over the region.
Disc binder_image(const Expr& binder, Region& region);

/// Throws Unsupported if the variable reaches a function that has no image.
void require_images(const Expr& formula, Symbol variable);

/// The image of discs under a function of the table.
Disc call_image(const Function& function, Discs arguments);

}  // namespace sphtri
