// Roots, exponentials, logarithms and hyperbolic functions.
#include <cmath>

#include "sphtri/functions/table.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri {
namespace {

Number square_root(const Number& x) {
  if (x.ball().is_negative()) throw DomainError("the argument is negative");
  if (!x.ball().is_nonnegative()) return Real::indeterminate();
  if (const auto root = x.rational() ? exact_root(*x.rational(), 2) : std::nullopt) return *root;
  return sqrt(x.ball());
}

Number logarithm(const Number& x) {
  if (x.is_zero()) throw DomainError("the argument is not positive", DomainError::Cause::pole);
  if (x.ball().is_nonpositive()) throw DomainError("the argument is not positive");
  if (!x.exact()) return log(x.ball());
  if (x.equals(Exact(1))) return 0;
  return certainly_less(x.ball(), half(1)) ? log(x.ball()) : Real::of(arb_log1p, (x - 1).ball());
}

/// f(x) for an f that grows like e^|x|, or like e^x if `one_sided`.
Number exponential(Real (*f)(const Real&), const Number& x, long at_zero, bool one_sided) {
  if (x.is_zero()) return at_zero;
  check_exponential_growth(one_sided ? x.ball() : abs(x.ball()));
  return f(x.ball());
}

}  // namespace

std::vector<Function> elementary_functions() {
  return {

      {{.name = "sqrt", .definition = "x^(1/2)", .derivatives = {"1/(2*sqrt(x))"}},
       {.value = [](Arguments a) { return square_root(*a[0]); },
        .in_doubles = [](double u, double) { return std::sqrt(u); }}},
      {{.name = "abs", .derivatives = {"x/abs(x)"}},
       {.value =
            [](Arguments a) {
              return a[0]->ball().is_negative() ? -*a[0] : a[0]->exact() ? *a[0] : abs(a[0]->ball());
            },
        .image = [](Discs a) { return abs(a[0]); },
        .in_doubles = [](double u, double) { return std::abs(u); },
        .primitive = Primitive::absolute_value}},
      {{.name = "between", .arity = 2, .internal = true},
       {.value = [](Arguments a) { return Number(hull(a[0]->ball(), a[1]->ball())); }}},
      {{.name = "exp", .derivatives = {"exp(x)"}},
       {.value = [](Arguments a) { return exponential(exp, *a[0], 1, true); },
        .image = [](Discs a) { return exp(a[0]); },
        .series = Series::of<arb_poly_exp_series>,
        .in_doubles = [](double u, double) { return std::exp(u); },
        .primitive = Primitive::exponential}},
      {{.name = "log", .derivatives = {"1/x"}},
       {.value = [](Arguments a) { return logarithm(*a[0]); },
        .image = [](Discs a) { return log(a[0]); },
        .series = Series::of<arb_poly_log_series>,
        .in_doubles = [](double u, double) { return std::log(u); },
        .primitive = Primitive::logarithm}},
      {{.name = "sinh", .definition = "(exp(x) - exp(-x))/2", .derivatives = {"cosh(x)"}},
       {.value = [](Arguments a) { return exponential(sinh, *a[0], 0, false); }}},
      {{.name = "cosh", .definition = "(exp(x) + exp(-x))/2", .derivatives = {"sinh(x)"}},
       {.value = [](Arguments a) { return exponential(cosh, *a[0], 1, false); }}},
      {{.name = "tanh",
        .definition = "prefer(x < 0, 2/(1 + exp(-2*x)) - 1, 1 - 2/(1 + exp(2*x)))",
        .derivatives = {"1/cosh(x)^2"}},
       {.value =
            [](Arguments a) { return a[0]->is_zero() ? Number(0) : Number(Real::of(arb_tanh, a[0]->ball())); },
        .for_proofs = "sinh(x)/cosh(x)"}},
  };
}

}  // namespace sphtri
