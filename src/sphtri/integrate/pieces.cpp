#include "sphtri/integrate/pieces.hpp"

#include <optional>
#include <unordered_map>
#include <unordered_set>

#include "sphtri/evaluate/scope.hpp"
#include "sphtri/formula/rewrite.hpp"
#include "sphtri/functions/table.hpp"

namespace sphtri {
namespace {

/// slope × variable + intercept
struct Line {
  Expr slope;
  Expr intercept;
};

class Splitter {
 public:
  Splitter(Symbol variable, const std::function<Real(const Expr&)>& value_of)
      : variable_(variable), value_of_(value_of) {}

  std::vector<Piece> split(const Piece& whole) {
    constexpr std::size_t most_pieces = 256;
    std::vector<Piece> done;
    open_ = {whole};
    while (!open_.empty()) {
      check_deadline();
      const Piece piece = std::move(open_.back());
      open_.pop_back();
      visited_.clear();
      if (done.size() + open_.size() >= most_pieces || !split_within(piece.integrand, piece))
        done.push_back(piece);
    }
    return done;
  }

 private:
  /// Splits the piece at the outermost switch in `node` that allows it.
  bool split_within(const Expr& node, const Piece& piece) {
    if (!node->depends_on(variable_) || node->is_binder() || !visited_.insert(node).second) return false;
    if (const Expr test = test_of(node); test && (split_at(node, test, piece) || split_at_origin(test, piece)))
      return true;
    for (const Expr& argument : node->args) {
      if (split_within(argument, piece)) return true;
    }
    return false;
  }

  /// The formula whose sign the node turns on, if any.
  static Expr test_of(const Expr& node) {
    if (node->op == Op::conditional && node->relation != Relation::prefer) return node[0] - node[1];
    if (primitive_of(node) == Primitive::absolute_value) return node[0];
    if (node->op == Op::divide) return node[1]->op == Op::power ? node[1][0] : node[1];
    return {};
  }

  static Expr branch(const Expr& node, int sign) {
    if (node->op == Op::conditional) return node[*takes_first_branch(node->relation, sign) ? 2 : 3];
    if (node->op == Op::call) return sign > 0 ? node[0] : -node[0];
    return node;
  }

  bool split_at(const Expr& node, const Expr& test, const Piece& piece) {
    const std::optional<Line> line = test->depends_on(variable_) ? as_line(test) : std::nullopt;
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
    } else if (node->op != Op::divide) {
      open_.push_back({on_side(*from != 0 ? *from : *to), piece.lower, piece.upper});
    } else {
      return false;
    }
    return true;
  }

  /// The one zero of a nonlinear test that is worth a guess: x/sin(x) then has its 0/0 at an end.
  bool split_at_origin(const Expr& test, const Piece& piece) {
    if (!test->depends_on(variable_) || test->quadrature_depth > 0) return false;
    if (sign_of(piece.lower).value_or(0) * sign_of(piece.upper).value_or(0) >= 0) return false;
    if (sign_of(substitute(test, {{variable_, 0}})) != 0) return false;
    open_.push_back({piece.integrand, 0, piece.upper});
    open_.push_back({piece.integrand, piece.lower, 0});
    return true;
  }

  std::optional<int> sign_of(const Expr& formula) {
    const Real value = value_of_(formula);
    if (value.is_zero()) return 0;
    if (!value.is_finite() || !value.is_nonzero()) return std::nullopt;
    return value.is_positive() ? 1 : -1;
  }

  std::optional<Line> as_line(const Expr& f) {
    if (!f->depends_on(variable_)) return Line{0, f};
    if (const auto found = lines_.find(f); found != lines_.end()) return found->second;
    std::optional<Line> line = analyse(f);
    return lines_[f] = std::move(line);
  }

  std::optional<Line> analyse(const Expr& f) {
    if (f->op == Op::variable) return Line{1, 0};
    const bool is_sum = f->op == Op::add || f->op == Op::subtract;
    const bool is_scaled = (f->op == Op::multiply || f->op == Op::divide) && !f[1]->depends_on(variable_);
    if (f->op == Op::multiply && !f[0]->depends_on(variable_))
      return as_line(operation(Op::multiply, {f[1], f[0]}));
    const std::optional<Line> u = is_sum || is_scaled || f->op == Op::negate ? as_line(f[0]) : std::nullopt;
    if (!u) return std::nullopt;
    if (f->op == Op::negate) return Line{-u->slope, -u->intercept};
    if (f->op == Op::multiply) return Line{u->slope * f[1], u->intercept * f[1]};
    if (f->op == Op::divide) return Line{u->slope / f[1], u->intercept / f[1]};
    const std::optional<Line> v = as_line(f[1]);
    if (!v) return std::nullopt;
    if (f->op == Op::add) return Line{u->slope + v->slope, u->intercept + v->intercept};
    return Line{u->slope - v->slope, u->intercept - v->intercept};
  }

  Symbol variable_;
  const std::function<Real(const Expr&)>& value_of_;
  std::vector<Piece> open_;
  std::unordered_set<Expr> visited_;
  std::unordered_map<Expr, std::optional<Line>> lines_;
};

}  // namespace

std::vector<Piece> split_at_kinks(const Piece& whole, Symbol variable,
                                  const std::function<Real(const Expr&)>& value_of) {
  return Splitter(variable, value_of).split(whole);
}

}  // namespace sphtri
