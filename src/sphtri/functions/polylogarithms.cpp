// The polylogarithm, and Lambert's function.
#include "sphtri/functions/arguments.hpp"
#include "sphtri/functions/table.hpp"

namespace sphtri {
namespace {

/// Up to this size, a polylogarithm of order ≤ 0 is written out as a rational function.
constexpr long highest_rational_order = 64;

constexpr long highest_polylogarithm = 500;

bool is_tractable_order(const Real& s) { return s.magnitude() < Bound(highest_polylogarithm + 1); }

/// The step (x d/dx) takes order s to s − 1. With u = x/(1 − x), it maps uᵏ to k (uᵏ + uᵏ⁺¹).
template <class Value>
Value rational_polylogarithm(long order, const Value& x) {
  std::vector<Rational> coefficients = {0, 1};
  for (long step = 0; step > order; --step) {
    coefficients.emplace_back(0);
    for (std::size_t k = coefficients.size() - 1; k > 0; --k)
      coefficients[k] = coefficients[k] * k + coefficients[k - 1] * (k - 1);
  }
  const Value u = x / (Value(1) - x);
  Value sum = 0;
  for (std::size_t k = coefficients.size() - 1; k > 0; --k) sum = (sum + Value(coefficients[k])) * u;
  return sum;
}

Real polylogarithm(const Real& s, const Real& x) {
  return Complex::of(acb_polylog, Complex(s), Complex(x)).real();
}

Number polylogarithm_value(const Number& s, const Number& x) {
  if (certainly_less(highest_polylogarithm, abs(s.ball())))
    throw InputError("the order of polylog exceeds the limit of " + std::to_string(highest_polylogarithm));
  if (!is_tractable_order(s.ball()) || !require_within_reach(x)) return Real::indeterminate();
  if (x.is_zero()) return 0;
  if (is_nonpositive_integer(s) && *s.rational() >= -highest_rational_order)
    return rational_polylogarithm(*s.rational()->to_long(), x);
  const Number gap = 1 - x;
  if (gap.is_zero() && (s - 1).ball().is_positive()) return Real::of(arb_zeta, s.ball());
  if (gap.is_zero() && (s - 1).ball().is_nonpositive())
    throw DomainError("the series diverges", DomainError::Cause::pole);
  if (gap.ball().is_negative() && !may_be_nonpositive_integer(s.ball()))
    throw DomainError("the argument exceeds 1");
  const bool is_real = gap.ball().is_positive() || (gap.ball().is_nonzero() && is_nonpositive_integer(s));
  return is_real ? polylogarithm(s.ball(), x.ball()) : Real::indeterminate();
}

/// Within the unit disc the series has positive terms. For s > 0 so has the Taylor series about any x < 1, by
/// DLMF 25.12.11. What is left goes to Arb.
Disc polylogarithm_image(Discs z) {
  const Disc& s = z[0];
  const Disc& x = z[1];
  if (!is_tractable_order(s.diameter()) || !is_within_reach(x.diameter())) return Disc::indeterminate();
  if (is_whole_point(s.diameter()) && s.diameter().is_nonpositive() &&
      certainly_less(-highest_rational_order, s.diameter()) && !x.diameter().contains(1)) {
    return Disc(Complex::of(acb_polylog, s.box(), x.box()));
  }
  if (!certainly_less(x.diameter(), 1)) return Disc::indeterminate();
  const Real value = polylogarithm(s.centre(), x.centre());
  if (s.radius().is_zero() && s.centre().is_positive())
    return {value, (polylogarithm(s.centre(), x.diameter().upper()) - value).magnitude()};
  if (!(x.magnitude() < Bound(1))) return Disc(Complex::of(acb_polylog, s.box(), x.box()));
  const Real size = abs(x.centre());
  return {
      value,
      (polylogarithm(s.diameter().lower(), Real(x.magnitude())) - polylogarithm(s.centre(), size)).magnitude()};
}

/// Euler's reflection for the dilogarithm. Other orders are only bounded, by the sum at 1 or by its integral.
Expr polylogarithm_near_one(const Expr& call, const IntegerTest& integer_value) {
  const std::optional<long> order = integer_value(call[0]);
  if (order && *order <= 0 && *order >= -highest_rational_order) return rational_polylogarithm(*order, call[1]);
  if (order == 1) return instantiate("-log(1 - y)", call);
  if (order == 2) return instantiate("pi^2/6 - log(y)*log(1 - y) - polylog(2, 1 - y)", call);
  return instantiate(
      "between(0, 1, sqrt(y*(1 - y)))*if(x > 1, zeta(x), gamma(1 - x)*(-log(y))^(x - 1) + 0*sqrt(x))", call);
}

Real lambert(const Real& x, int branch) {
  Real result;
  arb_lambertw(result.raw(), x.raw(), branch == 0 ? 0 : 1, precision());
  return result;
}

template <int Branch>
Number lambert_value(Arguments a) {
  const Number& x = *a[0];
  if (certainly_less(x.ball(), -exp(Real(-1)))) throw DomainError("the argument is below -1/e");
  if (Branch == 0 && x.is_zero()) return 0;
  if (Branch != 0 && x.ball().is_nonnegative())
    throw DomainError("the lower branch needs a negative argument",
                      x.is_zero() ? DomainError::Cause::pole : DomainError::Cause::outside);
  return lambert(x.ball(), Branch);
}

/// W′ is a Stieltjes function, so the Taylor terms of the principal branch toward −1/e have one sign.
Disc lambert_image(Discs z) {
  if (!certainly_less(-exp(Real(-1)), z[0].diameter())) return Disc::indeterminate();
  return image_by_rim([](const Real& x) { return lambert(x, 0); }, z[0].centre(), z[0].diameter().lower());
}

}  // namespace

std::vector<Function> polylogarithmic_functions() {
  return {
      {{.name = "polylog",
        .arity = 2,
        .derivatives = {"", "if(abs(y) > 0, polylog(x - 1, y)/y, 1)"},
        .about = {"The sum of x^k/k^s, for x <= 1", "s, x", "Li_"}},
       {.value = [](Arguments a) { return polylogarithm_value(*a[0], *a[1]); },
        .image = polylogarithm_image,
        .facts = {.domain = {"1 - y"}, .values = {{"0", "0", 1}, {"1", "-log(1 - y)"}, {"0", "y/(1 - y)"}}},
        .near = {{"0", "y + y^2/2^x + y^3/3^x + y^4*bounded(16*polylog(x, 1/2), y)", 1},
                 {.place = "1", .argument = 1, .make = polylogarithm_near_one},
                 {"-inf", "if(abs(x - 2) > 0, sqrt(-1), -pi^2/6 - log(-y)^2/2 - polylog(2, 1/y))", 1}}}},
      // The coefficients of the series in p (DLMF 4.13.9) fall in size from 11/72 on. For x ≥ e,
      // W − log x + log log x = log(1 + log W/W) lies between 0 and 1/3.
      {{.name = "lambertw",
        .notation = "p = sqrt(2*(1 + exp(1)*x))",
        .derivatives = {"exp(-lambertw(x))/(1 + lambertw(x))"},
        .about = {"The w >= -1 with w*exp(w) = x", "x", "W"}},
       {.value = lambert_value<0>,
        .image = lambert_image,
        .facts = {.domain = {"1 + exp(1)*x"}, .values = {{"0", "0"}, {"exp(1)", "1"}}},
        .near = {{"-exp(-1)", "-1 + p - p^2/3 + p^3*bounded(1/3, p)"},
                 {"inf", "log(x) - log(log(x)) + between(0, 1/3, sqrt(1 - exp(1)/x))"}},
        .edge = {"1 + exp(1)*x", "-1"}}},
      {{.name = "lambertw",
        .arity = 2,
        .definition = "if(abs(y) > 0, if(abs(y + 1) > 0, sqrt(-1), lower_lambertw(x)), lambertw(x))",
        .about = {"The same for k = 0, and the w <= -1 for k = -1", "x, k", "W"}},
       {}},
      {{.name = "lower_lambertw",
        .derivatives = {"exp(-lower_lambertw(x))/(1 + lower_lambertw(x))"},
        .internal = true},
       {.value = lambert_value<-1>,
        .edge = {"1 + exp(1)*x", "-1"},
        .distribution = "x*exp(x)",
        .density = "(1 + x)*exp(x)"}},
  };
}

}  // namespace sphtri
