// `integral` as typed, on one core at 100 digits: smooth integrands beside Arb callbacks.
#include <fmt/format.h>

#include "peers.hpp"
#include "sphtri/evaluate/evaluate.hpp"
#include "sphtri/formula/parse.hpp"
#include "suite.hpp"

namespace sphtri::bench {
namespace {

constexpr long integral_digits = 100;

void add_typed(const std::string& name, const std::string& text) {
  Suite::repeat(name, integral_digits, [formula = parse(text)] { return evaluate(formula).ball(); });
}

void add_smooth(Suite& suite, const std::string& name, const std::string& text, int upper,
                const ArbIntegrand& callback) {
  const std::string stem = "integral/" + name;
  add_typed(stem + "/sphtri", fmt::format("integral({}, x, 0, {})", text, upper));
  Suite::repeat(stem + "/arb", integral_digits, [=] { return arb_integral(callback, 0, upper).real(); });
  suite.require({.title = fmt::format("integral of {} on (0, {}): sphtri / Arb callback", text, upper),
                 .benchmark = stem + "/sphtri",
                 .divided_by = stem + "/arb",
                 .at_most = 1.5});
}

}  // namespace

void add_integral_benchmarks(Suite& suite) {
  add_smooth(suite, "rational", "1/(1 + x^2)", 1,
             [](const Complex& x, bool) { return Complex::of(acb_inv, Complex(1) + x * x); });
  add_smooth(suite, "gaussian", "exp(-x^2)", 3,
             [](const Complex& x, bool) { return Complex::of(acb_exp, Complex() - x * x); });
  add_smooth(suite, "oscillating", "sin(x + exp(x))", 4,
             [](const Complex& x, bool) { return Complex::of(acb_sin, x + Complex::of(acb_exp, x)); });
  add_smooth(suite, "elliptic", "sqrt(2 + cos(x))", 3, [](const Complex& x, bool analytic) {
    Complex value = Complex(2) + Complex::of(acb_cos, x);
    acb_sqrt_analytic(value.raw(), value.raw(), analytic ? 1 : 0, precision());
    return value;
  });
}

}  // namespace sphtri::bench
