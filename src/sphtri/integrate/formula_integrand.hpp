// A piece of a typed integral, as the integrand of adaptive quadrature.
#pragma once

#include <array>

#include "sphtri/integrate/pieces.hpp"
#include "sphtri/integrate/singular_end.hpp"
#include "sphtri/integrate/singular_points.hpp"

namespace sphtri {

/// Thrown by `kind` for an end that no rule can take as it stands.
struct DifficultEnd : std::exception {
  enum class Cause { diverges, oscillates, needs_precision };
  DifficultEnd(Side where, Cause why) : side(where), cause(why) {}
  Side side;
  Cause cause;
};

/// Values come from the integrand as typed, bounds from the same function in primitives.
class FormulaIntegrand : public Integrand {
 public:
  /// With a null `typed`, values too come from the piece's integrand.
  FormulaIntegrand(Expr typed, Symbol variable, Piece piece, Scope& scope);

  /// From now on, an end that oscillates is left to bisection.
  void accept_oscillation(Side side) { accepts_oscillation_.at(index_of(side)) = true; }
  /// For an end that `kind` has found to be singular.
  SingularEnd& singular_end(Side side) { return *ends_.at(index_of(side)); }
  /// The points that `finds_singular_point` has found, in rising order.
  [[nodiscard]] const std::vector<SingularPoint>& singular_points() const { return points_found_; }
  /// The user's variable at a point of the piece; ±∞ at an infinite end.
  Real position_at(const Real& x);

  Real end(Side side) override;
  Real length() override;
  Real at(const Real& x) override { return value(x, Scope::Width::point); }
  Real over(const Real& range) override { return value(range, Scope::Width::range); }
  Bound size_on(const Disc& disc) override;
  Bound refined_size_on(const Disc& disc, Bits loss) override;
  std::function<Bound(const Complex&)> sizes_on_boxes() override;
  EndKind kind(Side side) override;
  std::optional<EndForm> form_at(Side side, const Real& radius, Bits loss) override;
  Envelope envelope(Side side, const Cone& cone) override { return singular_end(side).envelope(cone); }
  Real last_piece(Side side, const Real& distance) override { return singular_end(side).last_piece(distance); }
  void prepare_depths(Side side) override { deep_.at(index_of(side)) = singular_end(side).deep_formula(); }
  Real at_depth(Side side, const Real& distance) override;
  [[nodiscard]] Bits gap_bits() const override;
  bool finds_singular_point(const Real& range) override;
  [[nodiscard]] std::unique_ptr<Integrand> fork() const override;
  [[nodiscard]] double cost() const override;
  std::string place(const Real& x) override;

 private:
  static std::size_t index_of(Side side) { return side == Side::lower ? 0 : 1; }
  Real value(const Real& x, Scope::Width width);
  Bound size_by_expansion(const Disc& disc);
  EndKind examine(Side side);
  void sample_next_to(Side side);
  template <class Attempt>
  std::optional<std::invoke_result_t<Attempt, long, long>> search_models(Bits loss, Attempt attempt);

  /// In a fork, the owner of the scope.
  std::unique_ptr<Scope> forked_scope_;
  Expr typed_;
  Symbol variable_;
  Piece piece_;
  Expr length_;
  Scope& scope_;
  Bits goal_ = precision();
  /// At a point of the piece, and at the user's variable there.
  Scope points_;
  Scope positions_;
  DiscScope discs_;
  std::array<std::optional<EndKind>, 2> kinds_;
  std::array<std::unique_ptr<SingularEnd>, 2> ends_;
  std::array<std::optional<DeepFormula>, 2> deep_;
  std::array<bool, 2> accepts_oscillation_{};
  std::vector<SingularPoint> points_found_;
  long terms_that_served_;
};

}  // namespace sphtri
