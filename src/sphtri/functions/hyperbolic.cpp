// The hyperbolic functions and their inverses.
#include "sphtri/functions/arguments.hpp"
#include "sphtri/functions/table.hpp"

namespace sphtri {
namespace {

template <auto Function>
Number odd_value(Arguments a) {
  return a[0]->is_zero() ? Number(0) : Real::of(Function, a[0]->ball());
}

template <auto Function, long AtZero>
Number growing_value(Arguments a) {
  if (a[0]->is_zero()) return AtZero;
  check_exponential_growth(abs(a[0]->ball()));
  return Real::of(Function, a[0]->ball());
}

/// From x − 1, so that an exact x near 1 loses nothing.
Number inverse_cosh(const Number& x) {
  const Real excess = (x - 1).ball();
  if (excess.is_negative()) throw DomainError("the argument is below 1");
  if (excess.is_zero()) return 0;
  return 2 * Real::of(arb_asinh, sqrt(half(excess)));
}

Number inverse_tanh(const Number& x) {
  if (x.is_zero()) return 0;
  if (x.ball().is_negative()) return -inverse_tanh(-x);
  const Number gap = 1 - x;
  if (gap.is_zero()) throw DomainError("the argument is a pole", DomainError::Cause::pole);
  if (gap.ball().is_negative()) throw DomainError("the argument lies outside (-1, 1)");
  return half(Real::of(arb_log1p, 2 * x.ball() / gap.ball()));
}

}  // namespace

std::vector<Function> hyperbolic_functions() {
  return {
      {{.name = "sinh",
        .definition = "(exp(x) - exp(-x))/2",
        .derivatives = {"cosh(x)"},
        .about = {"Hyperbolic sine"}},
       {.value = growing_value<arb_sinh, 0>}},
      {{.name = "cosh",
        .definition = "(exp(x) + exp(-x))/2",
        .derivatives = {"sinh(x)"},
        .about = {"Hyperbolic cosine"}},
       {.value = growing_value<arb_cosh, 1>}},
      {{.name = "tanh",
        .definition = "prefer(x < 0, 2/(1 + exp(-2*x)) - 1, 1 - 2/(1 + exp(2*x)))",
        .derivatives = {"1/cosh(x)^2"},
        .about = {"Hyperbolic tangent"}},
       {.value = odd_value<arb_tanh>, .for_proofs = "sinh(x)/cosh(x)"}},
      {{.name = "coth", .definition = "1/tanh(x)", .about = {"Hyperbolic cotangent"}}, {}},
      {{.name = "sech", .definition = "1/cosh(x)", .about = {"Hyperbolic secant"}},
       {.value = [](Arguments a) { return a[0]->is_zero() ? Number(1) : Real::of(arb_sech, a[0]->ball()); }}},
      {{.name = "csch", .definition = "1/sinh(x)", .about = {"Hyperbolic cosecant"}},
       {.value = [](Arguments a) { return a[0]->is_zero() ? 1 / *a[0] : Real::of(arb_csch, a[0]->ball()); }}},
      {{.name = "asinh",
        .definition = "prefer(x < 0, -log(sqrt(1 + x^2) - x), log(x + sqrt(1 + x^2)))",
        .derivatives = {"1/sqrt(1 + x^2)"},
        .about = {"Inverse hyperbolic sine", "x", "arsinh"}},
       {.value = odd_value<arb_asinh>, .for_proofs = "log(x + sqrt(1 + x^2))"}},
      {{.name = "acosh",
        .definition = "log(x + sqrt(x - 1)*sqrt(x + 1))",
        .derivatives = {"1/(sqrt(x - 1)*sqrt(x + 1))"},
        .about = {"Inverse hyperbolic cosine, for x >= 1", "x", "arcosh"}},
       {.value = [](Arguments a) { return inverse_cosh(*a[0]); }}},
      {{.name = "atanh",
        .definition = "(log(1 + x) - log(1 - x))/2",
        .derivatives = {"1/(1 - x^2)"},
        .about = {"Inverse hyperbolic tangent, for -1 < x < 1", "x", "artanh"}},
       {.value = [](Arguments a) { return inverse_tanh(*a[0]); }}},
  };
}

}  // namespace sphtri
