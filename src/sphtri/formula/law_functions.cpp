// The function table's entries for the laws. Values come from laws/. The definitions here say the same in
// the formula language, so that `integral` can bound the laws off the real axis and `diff` can differentiate
// them.
#include <string>

#include "sphtri/ball/errors.hpp"
#include "sphtri/formula/disc_scope.hpp"
#include "sphtri/formula/functions.hpp"
#include "sphtri/formula/rewrite.hpp"
#include "sphtri/laws/double_integral.hpp"
#include "sphtri/laws/law.hpp"

namespace sphtri {
namespace {

/// Entries hold views; this keeps the texts that are put together at start-up.
std::string_view kept(const std::string& text) { return Symbol(text).name(); }

std::string_view law_name(Quantity quantity, std::string_view suffix) {
  return kept(name_of(quantity).append(suffix));
}

/// The density and the distribution function inside the support, at x and given κ = y (docs/mathematics.md).
struct ClosedForm {
  std::string macros;
  std::string pdf;
  std::string cdf;
};

ClosedForm area_form(bool given) {
  if (given) {
    return {
        "k = sin(y/2); h = cos(y/2)*sin(x/2); c = -cos(y/2)*cos(x/2); s = sqrt(k^2 + h^2); A = atan2(s, c);",
        "k^2*(s - A*c)/(2*pi*s^3)", "(x/2 + h*A/s)/pi"};
  }
  return {"D = x - pi; c(k) = stumpff(k, D);",
          "(1/2 + (D^2 - 2*pi*D - 6)*c(4) - 6*D*(D - pi)*c(5))/(pi*sinc(D/2)^4)",
          "(x + 4*sin(x/2)*(pi*c(3) - D*(c(3) - c(4)))/sinc(D/2)^3)/(2*pi)"};
}

ClosedForm perimeter_form(bool given) {
  if (given) {
    return {
        "k = sin(y/2); m = cos(y/2)^2; c = cos((x - y)/2); r = sqrt(sin(x/2))*sqrt(sin(x/2 - y));"
        "psi = atan2(c, r);",
        "(E(k) - c^2*K(k))/(2*pi*r)", "1/2 - ((E(k) - K(k))*ellipf(psi, m) + K(k)*ellipe(psi, m))/pi"};
  }
  // P and r Q are the solutions p and q about s = 0, with derivatives dP and dQ/r. About s = π, p and q are
  // combinations of their mirror images. Near 0 the density has a series without cancellation,
  // valid for x < π; no ball reaches from below 1 to beyond that, as hyp3f2 is unbounded at S = 1.
  return {
      "S = sin(x/2); C = cos(x/2); r = sqrt(S); c = sqrt(2)*gamma(1/4)^4/(8*pi^2);"
      "P(t) = hyp2f1(1/4, 1/4, 3/4, t); dP(t) = S/24*hyp2f1(5/4, 5/4, 7/4, t);"
      "Q(t) = hyp2f1(3/4, 3/4, 5/4, t); dQ(t) = (1 - 2*t)*Q(t)/2 + 9/40*S^2*hyp2f1(7/4, 7/4, 9/4, t);"
      "u = sin(x/4)^2; v = cos(x/4)^2;"
      "p = sqrt(2)*P(v) - r*Q(v)/c; dp = dQ(v)/c - sqrt(2)*r*dP(v);"
      "q = c*P(v) - sqrt(2)*r*Q(v); dq = sqrt(2)*dQ(v) - c*r*dP(v);"
      "pq = prefer(x < pi, S*P(u)*Q(u), r*p*q);"
      "dpq = prefer(x < pi, S*dP(u)*Q(u) + P(u)*dQ(u), dp*q + p*dq);"
      "dpdq = prefer(x < pi, dP(u)*dQ(u), dp*dq/r);"
      "G = hyp3f2(3/2, 9/4, 11/4, S^2) + 18/55*S^2*hyp3f2(5/2, 13/4, 15/4, S^2);",
      "prefer(x < 1, C*S^3*G/21, (12*S*dpq - 5*C*pq - 48*C*dpdq)/64)", "1/4 - S*pq/16 - C*dpq/2 - S*dpdq"};
}

/// `body`, left undefined unless 0 < κ < π.
std::string where_kappa_is_valid(const std::string& body, bool given) {
  return given ? "if(y <= 0, 1/0, if(y >= pi, 1/0, " + body + "))" : body;
}

struct Definitions {
  std::string pdf;
  std::string cdf;
  std::string sf;
};

Definitions definitions_of(Quantity quantity, bool given) {
  if (quantity == Quantity::dual_area || quantity == Quantity::dual_perimeter) {
    const std::string primal = quantity == Quantity::dual_area ? "perimeter" : "area";
    const std::string mirrored = given ? "(2*pi - x, pi - y)" : "(2*pi - x)";
    return {primal + "_pdf" + mirrored, primal + "_sf" + mirrored, primal + "_cdf" + mirrored};
  }
  const ClosedForm form = quantity == Quantity::area ? area_form(given) : perimeter_form(given);
  const std::string start = quantity == Quantity::perimeter && given ? "2*y" : "0";
  const auto on_support = [&](const std::string& below, const std::string& inside, const std::string& above) {
    const std::string body =
        "if(x < " + start + ", " + below + ", if(x > 2*pi, " + above + ", " + inside + "))";
    return form.macros + where_kappa_is_valid(body, given);
  };
  return {on_support("0", form.pdf, "0"), on_support("0", form.cdf, "1"),
          on_support("1", "1 - (" + form.cdf + ")", "0")};
}

template <Quantity Q, Number (*Evaluate)(const Law&, const Number&)>
Number law_value(Arguments a) {
  return Evaluate({Q, a.size() == 2 ? std::optional(*a[1]) : std::nullopt}, *a[0]);
}

/// If |f − f₀| ≤ f₀/2 on the disc |x − x₀| ≤ R, and |F(x₀) − p| < R f₀/2, then x − (F(x) − p)/f₀ maps that
/// disc into itself as a contraction. Its fixed point is the quantile, analytic in p and κ.
template <Quantity Q>
Disc quantile_image(std::span<const Disc> a) {
  const Disc& p = a[0];
  const bool given = a.size() == 2;
  const auto inside = [](const Disc& z, const Real& end) {
    return z.diameter().is_positive() && certainly_less(z.diameter(), end);
  };
  if (!inside(p, 1) || (given && !inside(a[1], Real::pi()))) return Disc::indeterminate();

  const Bits tail_bits = -std::min(p.centre().magnitude().log2(), (1 - p.centre()).magnitude().log2());
  const ScopedPrecision scope(precision() + 2 * std::min<Bits>(tail_bits, 1 << 15));
  const Law law{Q, given ? std::optional<Number>(a[1].centre()) : std::nullopt};
  const Real x0 = law_quantile(law, p.centre()).ball().midpoint();
  if (!x0.is_finite()) return Disc::indeterminate();
  const Real f0 = law_pdf(law, x0).ball().midpoint();
  const auto image_of = [&](std::string_view suffix, const Disc& x) {
    return given ? call_image(law_name(Q, suffix), {x, a[1]}) : call_image(law_name(Q, suffix), {x});
  };
  const Bound residual = (image_of("_cdf", Disc(x0)) - p).magnitude();
  const Bound radius = (Real(residual) * 17 / (8 * f0)).magnitude();
  const Real variation((image_of("_pdf", Disc(x0, radius)) - Disc(f0)).magnitude());
  return certainly_at_most(variation, half(f0)) ? Disc(x0, radius) : Disc::indeterminate();
}

template <Quantity Q>
void add_law(std::vector<Function>& table) {
  const std::string pdf(law_name(Q, "_pdf"));
  const std::string quantile(law_name(Q, "_quantile"));
  const std::string slope = "1/" + pdf + "(" + quantile;
  for (const bool given : {false, true}) {
    const std::size_t arity = given ? 2 : 1;
    const Definitions definitions = definitions_of(Q, given);
    table.push_back({law_name(Q, "_pdf"), arity, law_value<Q, law_pdf>, kept(definitions.pdf)});
    table.push_back({law_name(Q, "_cdf"), arity, law_value<Q, law_cdf>, kept(definitions.cdf)});
    table.push_back({law_name(Q, "_sf"), arity, law_value<Q, law_sf>, kept(definitions.sf)});
    table.push_back({.name = kept(quantile),
                     .arity = arity,
                     .value = law_value<Q, law_quantile>,
                     .derivatives = {kept(slope + (given ? "(x, y), y)" : "(x))")), ""},
                     .image = quantile_image<Q>,
                     .up_to_one = kept(where_kappa_is_valid("between(0, 2*pi)", given))});
  }
  // The density vanishes like x³ at 0 for the perimeter, has a pole x^(−1/2) for the dual area, and is
  // otherwise positive.
  const char* least_order = Q == Quantity::perimeter ? "-4" : Q == Quantity::dual_area ? "-1/2" : "-1";
  table.push_back({.name = law_name(Q, "_moment"),
                   .definition = kept("if(x <= " + std::string(least_order) +
                                      ", 1/0, if(abs(x) > 0, integral(t^x*" + pdf + "(t), t, 0, 2*pi), 1))"),
                   .quadrature_depth = 1});
}

}  // namespace

std::vector<Function> law_functions() {
  std::vector<Function> table = {
      {.name = "perimeter_pdf_double_integral",
       .value = [](Arguments a) { return Number(perimeter_double_integral(*a[0])); },
       .quadrature_depth = 2},
      {.name = "perimeter_pdf_single_integral",
       .definition = "k = sin(t/2); c = cos((x - t)/2);"
                     "f = integral((E(k) - c^2*K(k))/sqrt(sin(x/2)*sin(x/2 - t))*sin(t), t, 0, x/2)/(4*pi);"
                     "if(x <= 0, 0, if(x < 2*pi, f, if(x > 2*pi, 0, K(1))))",
       .quadrature_depth = 1},
      {.name = "perimeter_kernel",
       .arity = 3,
       .value = [](Arguments a) { return Number(perimeter_kernel(*a[0], a[1]->ball(), a[2]->ball())); }},
  };
  add_law<Quantity::area>(table);
  add_law<Quantity::perimeter>(table);
  add_law<Quantity::dual_area>(table);
  add_law<Quantity::dual_perimeter>(table);
  return table;
}

}  // namespace sphtri
