// Claims written on one line, for the prover's tests.
#pragma once

#include <string>
#include <string_view>

#include "sphtri/claims/claim.hpp"

namespace sphtri::proof_test {

/// "lhs = rhs | x in (0, 1) | y in (0, x)", or "lhs = rhs | triangle".
inline Equation statement(std::string_view text) {
  const Names names{.any_variable = true};
  const auto next = [&](std::string_view separator) {
    const std::string_view part = text.substr(0, text.find(separator));
    text.remove_prefix(std::min(text.size(), part.size() + separator.size()));
    return part;
  };
  Equation result{parse(next(" = "), names), parse(next(" | "), names), {}};
  while (!text.empty()) {
    const std::string_view range = next(" | ");
    if (range == "triangle") {
      result.domain.triangle = true;
    } else {
      result.domain.ranges.push_back(parse_range(range, names));
    }
  }
  return result;
}

inline bool is_proved(const Equation& equation) { return proves(equation.lhs, equation.rhs, equation.domain); }

/// Classical identities. mutation_test.cpp confirms each by enclosures.
inline constexpr std::string_view true_statements[] = {
    // Laws of sines and cosines, the five-part and the cotangent four-part formula.
    "sin(a)/sin(alpha) = sin(b)/sin(beta) | triangle",
    "cos(c) = cos(a)*cos(b) + sin(a)*sin(b)*cos(gamma) | triangle",
    "cos(alpha) = -cos(beta)*cos(gamma) + sin(beta)*sin(gamma)*cos(a) | triangle",
    "sin(a)*cos(beta) = cos(b)*sin(c) - sin(b)*cos(c)*cos(alpha) | triangle",
    "cos(a)*cos(gamma) = sin(a)*cot(b) - sin(gamma)*cot(beta) | triangle",
    // Napier's analogies.
    "tan((alpha + beta)/2) = cos((a - b)/2)/cos((a + b)/2)*cot(gamma/2) | triangle",
    "tan((alpha - beta)/2) = sin((a - b)/2)/sin((a + b)/2)*cot(gamma/2) | triangle",
    "tan((a + b)/2) = cos((alpha - beta)/2)/cos((alpha + beta)/2)*tan(c/2) | triangle",
    "tan((a - b)/2) = sin((alpha - beta)/2)/sin((alpha + beta)/2)*tan(c/2) | triangle",
    // Delambre's analogies.
    "sin((alpha + beta)/2)/cos(gamma/2) = cos((a - b)/2)/cos(c/2) | triangle",
    "sin((alpha - beta)/2)/cos(gamma/2) = sin((a - b)/2)/sin(c/2) | triangle",
    "cos((alpha + beta)/2)/sin(gamma/2) = cos((a + b)/2)/cos(c/2) | triangle",
    "cos((alpha - beta)/2)/sin(gamma/2) = sin((a + b)/2)/sin(c/2) | triangle",
    // L'Huilier, Cagnoli, a half side.
    "tan(sigma/4) = sqrt(tan(tau/4)*tan(tau/4 - a/2)*tan(tau/4 - b/2)*tan(tau/4 - c/2)) | triangle",
    "sigma = 4*atan(sqrt(tan(tau/4)*tan(tau/4 - a/2)*tan(tau/4 - b/2)*tan(tau/4 - c/2))) | triangle",
    ("2*sin(sigma/2)*cos(a/2)*cos(b/2)*cos(c/2) = "
     "sqrt(sin(tau/2)*sin(tau/2 - a)*sin(tau/2 - b)*sin(tau/2 - c)) | triangle"),
    "sin(a/2) = sqrt(sin(sigma/2)*sin(alpha - sigma/2)/(sin(beta)*sin(gamma))) | triangle",
    "alpha = acos((cos(a) - cos(b)*cos(c))/(sin(b)*sin(c))) | triangle",
    "sigma + pi = alpha + beta + gamma | triangle",
    // Plane trigonometry.
    "sin(x + y) = sin(x)*cos(y) + cos(x)*sin(y) | x in (-10, 10) | y in (-10, 10)",
    "cos(5*x) = 16*cos(x)^5 - 20*cos(x)^3 + 5*cos(x) | x in (0, 100)",
    "sin(x) = 3*sin(x/3) - 4*sin(x/3)^3 | x in (0, 1)",
    "tan(x + pi/4) = (1 + tan(x))/(1 - tan(x)) | x in (0, 3)",
    "2*cos(x - pi/3) = cos(x) + sqrt(3)*sin(x) | x in (0, 7)",
    "sin(x + 1) = sin(x)*cos(1) + cos(x)*sin(1) | x in (0, 7)",
    "x*sinc(x) = sin(x) | x in (-2, 3)",
    "cosh(x)^2 - sinh(x)^2 = exp(x/2)^2*exp(-x) | x in (-3, 2)",
    "tanh(2*x) = 2*tanh(x)/(1 + tanh(x)^2) | x in (-3, 2)",
    // Signs.
    "sqrt(sin(x)^2) = sin(x) | x in (0, pi)",
    "sqrt(1 - cos(x)^2) = -sin(x) | x in (pi, 2*pi)",
    "abs(cos(x)) = cos(x) | x in (-pi/2, pi/2)",
    "sqrt((1 - cos(x))/2) = sin(x/2) | x in (0, 2*pi)",
    "sqrt(1 + sin(x)) = sin(x/2) + cos(x/2) | x in (0, pi)",
    "abs(sin(x - y)) = sin(x - y) | x in (0, pi) | y in (0, x)",
    "sqrt(x^2 - y^2) = sqrt(x - y)*sqrt(x + y) | x in (0, 5) | y in (-x, x)",
    "sqrt(x^2) = abs(x) | x in (-1, 2)",
    "abs(x^2 - x + 1) = x^2 - x + 1 | x in (-4, 5)",
    "sqrt(x*y) = sqrt(-x)*sqrt(-y) | x in (-2, 0) | y in (-3, -1)",
    "1/(sqrt(x + 1) - sqrt(x)) = sqrt(x + 1) + sqrt(x) | x in (0, 9)",
    "x^(3/4)*x^(1/4) = x | x in (0, 2)",
    "if(x < 1, x^2, 7) = x^2 | x in (0, 1)",
    "if(x < 1, sin(2*x), 2*sin(x)*cos(x)) = sin(2*x) | x in (0, 2)",
    // Rational functions and constants.
    "(x^3 - y^3)/(x - y) = x^2 + x*y + y^2 | x in (-1, 1) | y in (-2, 2)",
    "(x + pi)^2 = x^2 + 2*pi*x + pi^2 | x in (0, 1)",
    "sqrt(8)*sqrt(3) = 2*sqrt(6)",
    "cos(pi/8) = sqrt(2 + sqrt(2))/2",
    // Inverse functions.
    "acos(cos(x)) = x | x in (0, pi)",
    "sin(2*atan(x)) = 2*x/(1 + x^2) | x in (-5, 6)",
    "asin(x) + acos(x) = pi/2 | x in (-1, 1)",
    "cos(acos(x)/2) = sqrt((1 + x)/2) | x in (-1, 1)",
    "cos(atan2(y, x)) = x/sqrt(x^2 + y^2) | x in (-1, 2) | y in (-2, 1)",
    "4*atan(1/5) - atan(1/239) = pi/4",
    "44*atan(1/57) + 7*atan(1/239) - 12*atan(1/682) + 24*atan(1/12943) = pi/4",
    "asin(1)*acos(-1/2) = pi^2/3",
    "x*acos(cos(x)) = x^2 | x in (0, pi)",
    "if(alpha > sigma/2, a, 7) = a | triangle",
    // Logarithms, powers and exponentials.
    "log(6*x*y) = log(2*x) + log(3*y) | x in (0, 5) | y in (0, 3)",
    "log(x^2) = 2*log(abs(x)) | x in (-1, 2)",
    "log(x + sqrt(x^2 + 1)) = -log(sqrt(x^2 + 1) - x) | x in (-2, 3)",
    "log(x)/log(2) = log(x^3)/log(8) | x in (0, 5)",
    "(x*y)^(z + 1) = x*x^z*y^(z + 1) | x in (0, 2) | y in (0, 1) | z in (-1, 3)",
    "x^(1/2)*x^(1/3)*x^(1/6) = x | x in (0, 2)",
    "exp((x + y)^2) = exp(x^2)*exp(2*x*y)*exp(y^2) | x in (-1, 1) | y in (-1, 2)",
    "exp(sin(x)^2)*exp(cos(x)^2)*exp(pi) = exp(1 + pi) | x in (0, 7)",
    "sin(2*x^2) = 2*sin(x^2)*cos(x^2) | x in (-2, 5)",
    // Special functions.
    "diff(K(k), k) = E(k)/(k*(1 - k^2)) - K(k)/k | k in (0, 1)",
    "ellipf(-pi/2, m) = -ellipk(m) | m in (-1, 1)",
    // Derivatives.
    "diff(tan(x), x) = 1 + tan(x)^2 | x in (0, 3)",
    "diff(log(sin(x)), x) = cot(x) | x in (0, pi)",
    "diff(x + asin(x), x) = 1 + 1/sqrt(1 - x^2) | x in (-1, 1)",
    "diff(diff(sqrt(1 - x^2), x), x) = -(1 - x^2)^(-3/2) | x in (-1, 1)",
};

}  // namespace sphtri::proof_test
