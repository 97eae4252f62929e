#include "sphtri/integrate/pieces.hpp"

#include <algorithm>
#include <optional>
#include <unordered_set>

#include "sphtri/evaluate/scope.hpp"
#include "sphtri/formula/linear.hpp"
#include "sphtri/formula/rewrite.hpp"
#include "sphtri/functions/table.hpp"
#include "sphtri/integrate/steps.hpp"

namespace sphtri {
namespace {

class Splitter {
 public:
  Splitter(Symbol variable, const std::function<Real(const Expr&)>& value_of)
      : variable_(variable), value_of_(value_of) {}

  std::vector<Piece> split(const Piece& whole) {
    std::vector<Piece> done;
    open_ = {whole};
    while (!open_.empty()) {
      check_deadline();
      const Piece piece = std::move(open_.back());
      open_.pop_back();
      visited_.clear();
      if (done.size() + open_.size() >= most_pieces_ || !split_within(piece.integrand, piece))
        done.push_back(piece);
    }
    return done;
  }

 private:
  /// Splits the piece at the outermost switch in `node` that allows it.
  bool split_within(const Expr& node, const Piece& piece) {
    if (!node->depends_on(variable_) || node->is_binder() || !visited_.insert(node).second) return false;
    if (const Expr test = test_of(node); test && split_at(node, test, piece)) return true;
    for (const Expr& argument : node->args) {
      if (split_within(argument, piece)) return true;
    }
    if (primitive_of(node) != Primitive::step) return false;
    const std::vector<Piece> steps = split_at_steps(piece, node, variable_, value_of_);
    open_.insert(open_.end(), steps.rbegin(), steps.rend());
    most_pieces_ = std::min(most_pieces_ + steps.size(), most_pieces_with_steps);
    return !steps.empty();
  }

  /// The formula whose sign the node turns on, if any.
  static Expr test_of(const Expr& node) {
    if (node->op == Op::conditional && node->relation != Relation::prefer) return node[0] - node[1];
    if (primitive_of(node) == Primitive::absolute_value) return node[0];
    return {};
  }

  static Expr branch(const Expr& node, int sign) {
    if (node->op == Op::conditional) return node[*takes_first_branch(node->relation, sign) ? 2 : 3];
    return sign > 0 ? node[0] : -node[0];
  }

  bool split_at(const Expr& node, const Expr& test, const Piece& piece) {
    const std::optional<Linear> line = test->depends_on(variable_) ? lines_.of(test) : std::nullopt;
    const int slope = line ? sign_of(line->slope).value_or(0) : 0;
    if (slope == 0) return false;
    const Expr root = -line->intercept / line->slope;
    const std::optional<int> from = sign_of(operation(Op::subtract, {piece.lower, root}));
    const std::optional<int> to = sign_of(operation(Op::subtract, {piece.upper, root}));
    if (!from || !to || (*from == 0 && *to == 0)) return false;

    const auto on_side = [&](int side) { return replace(piece.integrand, node, branch(node, slope * side)); };
    if (*from * *to < 0) {
      open_.push_back({on_side(*to), root, piece.upper});
      open_.push_back({on_side(*from), piece.lower, root});
    } else {
      open_.push_back({on_side(*from != 0 ? *from : *to), piece.lower, piece.upper});
    }
    return true;
  }

  std::optional<int> sign_of(const Expr& formula) {
    const Real value = value_of_(formula);
    if (value.is_zero()) return 0;
    if (!value.is_nonzero()) return std::nullopt;
    return value.is_positive() ? 1 : -1;
  }

  Symbol variable_;
  const std::function<Real(const Expr&)>& value_of_;
  /// The steps of floor do not count, up to a far higher limit.
  std::size_t most_pieces_ = 256;
  static constexpr std::size_t most_pieces_with_steps = 200'000;
  std::vector<Piece> open_;
  std::unordered_set<Expr> visited_;
  LinearReader lines_{variable_};
};

}  // namespace

Expr with_own_variable(const Expr& integral, const std::vector<Symbol>& taken) {
  const Symbol name = integral->symbol;
  if (!integral->depends_on(name) && std::ranges::count(taken, name) == 0) return integral;
  std::vector<Expr> formulas = integral->args;
  for (const Symbol other : taken) formulas.push_back(variable(other));
  const Symbol fresh = unused_symbol(name, formulas);
  return sphtri::integral(substitute(integral[0], {{name, variable(fresh)}}), fresh, integral[1], integral[2]);
}

std::vector<Piece> split_at_kinks(const Piece& whole, Symbol variable,
                                  const std::function<Real(const Expr&)>& value_of) {
  return Splitter(variable, value_of).split(whole);
}

std::vector<Piece> finite_pieces(const Piece& piece, Symbol symbol,
                                 const std::function<Real(const Expr&)>& value_of) {
  const Real lower = value_of(piece.lower);
  const Real upper = value_of(piece.upper);
  const Expr u = variable(symbol);
  const auto mapped = [&](const Expr& position, const Expr& weight, const Expr& inverse) -> std::vector<Piece> {
    const Expr integrand = substitute(piece.integrand, {{symbol, sphtri::lower(position)}});
    return {{operation(Op::multiply, {integrand, sphtri::lower(weight)}), 0, 1, position, weight, inverse}};
  };
  if (!lower.is_infinite() && !upper.is_infinite()) {
    const Real length = upper - lower;
    if (!length.is_nonzero() || std::abs(length.magnitude().log2()) < most_length_bits) return {piece};
    return mapped(piece.lower + (piece.upper - piece.lower) * u, piece.upper - piece.lower, {});
  }
  const bool ends_at_infinity = upper.is_infinite();
  const Real& start = ends_at_infinity ? lower : upper;
  const int direction = (ends_at_infinity ? upper : lower).is_positive() ? 1 : -1;
  // A range that crosses 0 is split there, as most integrands live near it.
  if ((start * direction).is_negative() || start.is_infinite()) {
    std::vector<Piece> pieces = finite_pieces({piece.integrand, piece.lower, 0}, symbol, value_of);
    pieces.push_back(finite_pieces({piece.integrand, 0, piece.upper}, symbol, value_of).front());
    return pieces;
  }
  // x = start ± S (1/u − 1), where S is about the size of the start, so that 1/x has no pole near the range of
  // u.
  const Bits scale_bits = start.is_finite() ? start.magnitude().log2() - 1 : 0;
  const Rational stretch = pow(Rational(2), std::clamp<Bits>(scale_bits, 0, most_length_bits));
  const Expr& origin = ends_at_infinity ? piece.lower : piece.upper;
  const Expr step = stretch * direction;
  return mapped(origin + step * (1 / u - 1), (ends_at_infinity ? step : -step) / pow(u, 2),
                sphtri::lower(step / (u - origin + step)));
}

}  // namespace sphtri
