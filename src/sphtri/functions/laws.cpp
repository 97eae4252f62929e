// The four laws, and the integrals of the perimeter's density.
#include <array>

#include "sphtri/functions/law_definitions.hpp"
#include "sphtri/functions/table.hpp"
#include "sphtri/laws/double_integral.hpp"
#include "sphtri/laws/law.hpp"

namespace sphtri {
namespace {

/// The formulas of one law, plain or given κ.
struct LawFormulas {
  std::string_view notation{};
  std::string_view pdf = "on_line(0, f, 0)";
  std::string_view cdf = "on_line(0, F, 1)";
  std::string_view sf = "on_line(1, 1 - F, 0)";
  /// The notation of the quantile and the moments, in terms of the law's other entries.
  std::string_view own;
};

// A moment diverges from `least_order` down. That follows from the density at 0: it vanishes like x³ for the
// perimeter, has a pole x^(−1/2) for the dual area, and is positive for the other two.
constexpr std::array<LawFormulas, 2> area_formulas = {{
    {.notation = law_definitions::area, .own = R"(
       f(t) = area_pdf(t)
       F(t) = area_cdf(t)
       q = area_quantile(x)
       least_order = -1)"},
    {.notation = law_definitions::area_given_side, .own = R"(
       f(t) = area_pdf(t, y)
       F(t) = area_cdf(t, y)
       q = area_quantile(x, y))"},
}};

constexpr std::array<LawFormulas, 2> perimeter_formulas = {{
    {.notation = law_definitions::perimeter, .own = R"(
       f(t) = perimeter_pdf(t)
       F(t) = perimeter_cdf(t)
       q = perimeter_quantile(x)
       least_order = -4)"},
    {.notation = law_definitions::perimeter_given_side, .own = R"(
       f(t) = perimeter_pdf(t, y)
       F(t) = perimeter_cdf(t, y)
       q = perimeter_quantile(x, y))"},
}};

// A dual law is the mirror image of a primal one.
constexpr std::array<LawFormulas, 2> dual_area_formulas = {{
    {.pdf = "perimeter_pdf(2*pi - x)",
     .cdf = "perimeter_sf(2*pi - x)",
     .sf = "perimeter_cdf(2*pi - x)",
     .own = R"(
       f(t) = dual_area_pdf(t)
       F(t) = dual_area_cdf(t)
       q = dual_area_quantile(x)
       least_order = -1/2)"},
    {.pdf = "perimeter_pdf(2*pi - x, pi - y)",
     .cdf = "perimeter_sf(2*pi - x, pi - y)",
     .sf = "perimeter_cdf(2*pi - x, pi - y)",
     .own = R"(
       f(t) = dual_area_pdf(t, y)
       F(t) = dual_area_cdf(t, y)
       q = dual_area_quantile(x, y))"},
}};

constexpr std::array<LawFormulas, 2> dual_perimeter_formulas = {{
    {.pdf = "area_pdf(2*pi - x)", .cdf = "area_sf(2*pi - x)", .sf = "area_cdf(2*pi - x)", .own = R"(
       f(t) = dual_perimeter_pdf(t)
       F(t) = dual_perimeter_cdf(t)
       q = dual_perimeter_quantile(x)
       least_order = -1)"},
    {.pdf = "area_pdf(2*pi - x, pi - y)",
     .cdf = "area_sf(2*pi - x, pi - y)",
     .sf = "area_cdf(2*pi - x, pi - y)",
     .own = R"(
       f(t) = dual_perimeter_pdf(t, y)
       F(t) = dual_perimeter_cdf(t, y)
       q = dual_perimeter_quantile(x, y))"},
}};

template <Quantity Q, Number (*Evaluate)(const Law&, const Number&)>
Number law_value(Arguments a) {
  return Evaluate({Q, a.size() == 2 ? std::optional(*a[1]) : std::nullopt}, *a[0]);
}

template <Quantity Q>
void add_law(std::vector<Function>& table, const std::array<LawFormulas, 2>& plain_and_given) {
  const std::string law = name_of(Q);
  for (const std::size_t arity : {std::size_t{1}, std::size_t{2}}) {
    const LawFormulas& formulas = plain_and_given.at(arity - 1);
    const auto about = [&](const std::string& what, std::string_view alone, std::string_view given) {
      return Description{arity == 1 ? what : what + ", given a side or an angle", arity == 1 ? alone : given};
    };
    const auto add = [&](const char* ending, std::string_view definition, const char* what,
                         Number (*value)(Arguments)) {
      table.push_back({{.name = law + ending,
                        .arity = arity,
                        .notation = formulas.notation,
                        .definition = definition,
                        .about = about(what, "x", "x | kappa")},
                       {value}});
    };
    add("_pdf", formulas.pdf, "Density", law_value<Q, law_pdf>);
    add("_cdf", formulas.cdf, "Distribution function", law_value<Q, law_cdf>);
    add("_sf", formulas.sf, "Survival function", law_value<Q, law_sf>);
    const std::string_view in_support =
        arity == 1 ? "between(0, 2*pi, sqrt(x*(1 - x)))"
                   : "if(y <= 0, 1/0, if(y >= pi, 1/0, between(0, 2*pi, sqrt(x*(1 - x)))))";
    table.push_back({{.name = law + "_quantile",
                      .arity = arity,
                      .notation = formulas.own,
                      .derivatives = {"1/f(q)", ""},
                      .about = about("Quantile", "p", "p | kappa")},
                     {.value = law_value<Q, law_quantile>,
                      .near = {{"0", in_support}, {"1", in_support}},
                      .distribution = "F(x)",
                      .density = "f(x)"}});
  }
  table.push_back(
      {{.name = law + "_moment",
        .notation = plain_and_given.front().own,
        .definition = "if(x <= least_order, 1/0, if(abs(x) > 0, integral(t^x*f(t), t, 0, 2*pi), 1))",
        .quadrature_depth = 1,
        .about = {"The mean of the n-th power", "n"}},
       {}});
}

}  // namespace

std::vector<Function> law_functions() {
  std::vector<Function> table = {
      {{.name = "perimeter_pdf_double_integral",
        .notation = R"(
          R = sin(kappa)^2*sin(rho)^2 - (cos(kappa)*cos(rho) - cos(x - kappa - rho))^2
          g = sin(x - kappa - rho)*sin(rho)/sqrt(R)*sin(kappa)
          f = integral(integral(g, rho, x/2 - kappa, x/2), kappa, 0, x/2)/(4*pi))",
        .quadrature_depth = 2,
        .about = {"The perimeter density, by quadrature of its double integral", "tau"}},
       {.value = [](Arguments a) { return Number(perimeter_double_integral(*a[0])); },
        .for_proofs = "if(x <= 0, 0, if(x < 2*pi, f, if(x > 2*pi, 0, K(1))))"}},
      {{.name = "perimeter_pdf_single_integral",
        .notation = R"(
          k = sin(t/2)
          c = cos((x - t)/2)
          f = integral((E(k) - c^2*K(k))/sqrt(sin(x/2)*sin(x/2 - t))*sin(t), t, 0, x/2)/(4*pi))",
        .definition = "if(x <= 0, 0, if(x < 2*pi, f, if(x > 2*pi, 0, K(1))))",
        .quadrature_depth = 1,
        .about = {"The same by its elliptic integral", "tau"}},
       {}},
      {{.name = "perimeter_kernel",
        .arity = 3,
        .notation = R"(
          g(t) = sin(x/2 - t)/sqrt(sinc(t))
          u = x/2*(1 - y^2)
          f = g(u*(1 + cos(z))/2)*g(u*(1 - cos(z))/2)*g(x/2*y^2)/(2*pi*sqrt(sinc(x/2)))
          inside(t, limit, value) = if(t <= 0, 1/0, if(t < limit, value, 1/0)))",
        .about = {"What the first of these sums", "tau, w, phi"}},
       {.value = [](Arguments a) { return Number(perimeter_kernel(*a[0], a[1]->ball(), a[2]->ball())); },
        .for_proofs = "inside(x, 2*pi, inside(y, 1, inside(z, pi, f)))"}},
  };
  add_law<Quantity::area>(table, area_formulas);
  add_law<Quantity::perimeter>(table, perimeter_formulas);
  add_law<Quantity::dual_area>(table, dual_area_formulas);
  add_law<Quantity::dual_perimeter>(table, dual_perimeter_formulas);
  return table;
}

}  // namespace sphtri
