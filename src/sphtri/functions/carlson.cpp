// Carlson's symmetric elliptic integrals, the third kind of Legendre's, and the arithmetic-geometric mean.
#include <algorithm>
#include <array>

#include "sphtri/functions/arguments.hpp"
#include "sphtri/functions/table.hpp"

#include SPHTRI_ARB_HEADER(acb_elliptic.h)

namespace sphtri {
namespace {

/// R_F of three balls, or R_J of four.
Real symmetric_integral(std::span<const Real> x) {
  Complex result;
  if (x.size() == 3) {
    acb_elliptic_rf(result.raw(), Complex(x[0]).raw(), Complex(x[1]).raw(), Complex(x[2]).raw(), 0,
                    precision());
  } else {
    acb_elliptic_rj_carlson(result.raw(), Complex(x[0]).raw(), Complex(x[1]).raw(), Complex(x[2]).raw(),
                            Complex(x[3]).raw(), 0, precision());
  }
  return result.real();
}

/// All are positive, but that one of the first three may be 0.
bool converges(std::span<const Real> x) {
  return std::ranges::all_of(x, &Real::is_nonnegative) &&
         std::ranges::count_if(x, &Real::is_positive) + 1 >= std::ssize(x) &&
         (x.size() == 3 || x[3].is_positive());
}

Number symmetric_value(Arguments a) {
  std::vector<Real> balls;
  for (const Number* x : a) {
    if (x->ball().is_negative()) throw DomainError("an argument is negative");
    balls.push_back(x->ball());
  }
  if (std::ranges::count_if(balls, &Real::is_zero) > 1 || (a.size() == 4 && a[3]->is_zero()))
    throw DomainError("the integral diverges", DomainError::Cause::pole);
  if (!converges(balls)) return Real::indeterminate();
  if (a[0]->exact() && std::ranges::all_of(a, [&](const Number* x) { return x->equals(*a[0]->exact()); }))
    return pow(*a[0], Rational(a.size() == 3 ? -1 : -3, 2));
  return symmetric_integral(balls);
}

/// The integrand is a product of negative powers, so the Taylor terms toward smaller arguments are positive.
Disc symmetric_image(Discs z) {
  std::vector<Real> centres;
  std::vector<Real> rims;
  for (const Disc& x : z) {
    if (!x.diameter().is_positive() && !x.diameter().is_zero()) return Disc::indeterminate();
    centres.push_back(x.centre());
    rims.push_back(x.diameter().lower());
  }
  if (!converges(rims)) return Disc::indeterminate();
  const Real value = symmetric_integral(centres);
  return {value, (symmetric_integral(rims) - value).magnitude()};
}

/// The duplication theorem (DLMF 19.26.18, 19.26.22) moves the arguments away from 0.
constexpr std::string_view duplication = R"(
  l = sqrt(x)*sqrt(y) + sqrt(y)*sqrt(z) + sqrt(z)*sqrt(x)
  first = 2*plain_rf(x + l, y + l, z + l)
  alpha = w*(sqrt(x) + sqrt(y) + sqrt(z)) + sqrt(x)*sqrt(y)*sqrt(z)
  third = 2*plain_rj(x + l, y + l, z + l, w + l) + 3*plain_rc(alpha^2, w*(w + l)^2)
)";

/// If one argument is 0 throughout, the integral is complete.
Expr first_kind_near_zero(const Expr& call, const IntegerTest& integer_value) {
  constexpr std::array<std::string_view, 3> complete = {
      "pi/(2*agm(sqrt(y), sqrt(z)))", "pi/(2*agm(sqrt(x), sqrt(z)))", "pi/(2*agm(sqrt(x), sqrt(y)))"};
  for (std::size_t i = 0; i < complete.size(); ++i) {
    if (integer_value(call[i]) == 0) return instantiate(complete[i], call);
  }
  return instantiate("first", call);
}

/// With a second argument at 0, only the bound 0 < R_J < 3 R_F/p is used.
Expr third_kind_near_zero(const Expr& call, const IntegerTest& integer_value) {
  const bool has_zero =
      integer_value(call[0]) == 0 || integer_value(call[1]) == 0 || integer_value(call[2]) == 0;
  return instantiate(has_zero ? "3/w*elliprf(x, y, z)*between(0, 1, sqrt(w/(w + x + y + z + 1)))" : "third",
                     call);
}

Number mean_value(const Number& x, const Number& y) {
  if (x.is_zero() || y.is_zero()) return 0;
  if (x.exact() && y.equals(*x.exact())) return x;
  if (x.ball().is_negative() && y.ball().is_negative()) return -mean_value(-x, -y);
  if ((x * y).ball().is_negative()) throw DomainError("the arguments have opposite signs");
  return Real::of(arb_agm, x.ball(), y.ball());
}

Number second_kind_symmetric_value(Arguments a) {
  if (std::ranges::any_of(a, [](const Number* x) { return x->ball().is_negative(); }))
    throw DomainError("an argument is negative");
  if (!std::ranges::all_of(a, [](const Number* x) { return x->ball().is_nonnegative(); }))
    return Real::indeterminate();
  if (std::ranges::count_if(a, &Number::is_zero) >= 2) return pow(*a[0] + *a[1] + *a[2], Rational(1, 2)) / 2;
  if (a[0]->exact() && a[1]->equals(*a[0]->exact()) && a[2]->equals(*a[0]->exact()))
    return pow(*a[0], Rational(1, 2));
  Complex result;
  acb_elliptic_rg(result.raw(), Complex(a[0]->ball()).raw(), Complex(a[1]->ball()).raw(),
                  Complex(a[2]->ball()).raw(), 0, precision());
  return result.real();
}

/// DLMF 19.25.14, and the half turns that the amplitude has passed.
constexpr std::string_view third_kind = R"(
  turns = floor(y/pi + 1/2)
  s = sin(y - turns*pi)
  c = cos(y)^2
  part = s*elliprf(c, 1 - z*s^2, 1) + x/3*s^3*elliprj(c, 1 - z*s^2, 1, 1 - x*s^2)
  whole = if(turns^2 > 1/4, 2*turns*ellippi(x, z), 0)
)";

}  // namespace

std::vector<Function> carlson_functions() {
  const std::vector<std::string_view> three_positive = {"x", "y", "z"};
  return {
      {{.name = "elliprf",
        .arity = 3,
        .notation = duplication,
        .derivatives = {"-elliprd(y, z, x)/6", "-elliprd(z, x, y)/6", "-elliprd(x, y, z)/6"},
        .about = {"Carlson's integral of the first kind", "x, y, z", "R_F"}},
       {.value = symmetric_value,
        .image = symmetric_image,
        .facts = {.domain = three_positive, .is_positive = true},
        .near = {{"0", "", 0, first_kind_near_zero},
                 {"0", "", 1, first_kind_near_zero},
                 {"0", "", 2, first_kind_near_zero}}}},
      {{.name = "elliprj",
        .arity = 4,
        .notation = duplication,
        .about = {"Carlson's integral of the third kind, for p > 0", "x, y, z, p", "R_J"}},
       {.value = symmetric_value,
        .image = symmetric_image,
        .facts = {.domain = {"x", "y", "z", "w"}, .is_positive = true},
        .near = {{"0", "", 0, third_kind_near_zero},
                 {"0", "", 1, third_kind_near_zero},
                 {"0", "", 2, third_kind_near_zero},
                 {"0", "third", 3}}}},
      {{.name = "plain_rf", .arity = 3, .internal = true},
       {.value = symmetric_value, .image = symmetric_image}},
      {{.name = "plain_rj", .arity = 4, .internal = true},
       {.value = symmetric_value, .image = symmetric_image}},
      {{.name = "plain_rc",
        .arity = 2,
        .definition = "hyp2f1(1/2, 1/2, 3/2, 1 - x/y)/sqrt(y)",
        .internal = true},
       {}},
      {{.name = "elliprd",
        .arity = 3,
        .definition = "elliprj(x, y, z, z)",
        .about = {"Carlson's integral of the second kind", "x, y, z", "R_D"}},
       {}},
      {{.name = "elliprc",
        .arity = 2,
        .definition = "if(y < 0, sqrt(x/(x - y))*plain_rc(x - y, -y) + 0*sqrt(x), plain_rc(x, y))",
        .about = {"Carlson's elementary integral; the principal value for y < 0", "x, y", "R_C"}},
       {}},
      // DLMF 19.21.10, with the largest argument last.
      {{.name = "elliprg",
        .arity = 3,
        .notation = "g(a, b, c) = (c*elliprf(a, b, c) - (a - c)*(b - c)*elliprd(a, b, c)/3 + "
                    "sqrt(a)*sqrt(b)/sqrt(c))/2",
        .definition =
            "prefer(x < y, prefer(y < z, g(x, y, z), g(z, x, y)), prefer(x < z, g(x, y, z), g(y, z, x)))",
        .about = {"Carlson's completely symmetric integral of the second kind", "x, y, z", "R_G"}},
       {.value = second_kind_symmetric_value}},
      {{.name = "ellippi",
        .arity = 2,
        .definition = "ellipk(y) + x/3*elliprj(0, 1 - y, 1, 1 - x)",
        .about = {"The complete elliptic integral of the third kind, for n, m < 1", "n | m", "Π"}},
       {}},
      {{.name = "ellippi",
        .arity = 3,
        .notation = third_kind,
        .definition = "part + whole",
        .derivatives = {"", "1/((1 - x*sin(y)^2)*sqrt(1 - z*sin(y)^2))", ""},
        .about = {"The incomplete one", "n; phi | m", "Π"}},
       {.facts = {.domain = {"1 - x", "1 - z"}, .values = {{"0", "0", 1}, {"pi/2", "ellippi(x, z)", 1}}}}},
      {{.name = "agm",
        .arity = 2,
        .definition = "pi*(x + y)/(4*ellipk(((x - y)/(x + y))^2))",
        .about = {"The arithmetic-geometric mean", "x, y"}},
       {.value = [](Arguments a) { return mean_value(*a[0], *a[1]); }}},
  };
}

}  // namespace sphtri
