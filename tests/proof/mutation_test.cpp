// Soundness against enclosures: whatever they refute is never proved.
#include <fmt/core.h>
#include <gtest/gtest.h>

#include "proof/statement.hpp"
#include "sphtri/claims/points.hpp"
#include "sphtri/evaluate/evaluate.hpp"
#include "sphtri/formula/print.hpp"
#include "sphtri/functions/table.hpp"
#include "sphtri/runtime/random.hpp"

namespace sphtri::proof_test {
namespace {

template <class Items>
const auto& pick(const Items& items, Random& random) {
  return items[static_cast<std::size_t>(random.between(0, std::ssize(items) - 1))];
}

/// The formula with one sign, coefficient, variable or function changed.
Expr mutated(const Expr& formula, const std::vector<Symbol>& variables, Random& random) {
  if (!formula->args.empty() && random.between(0, 4) > 0) {
    std::vector<Expr> arguments = formula->args;
    Expr& chosen = arguments[static_cast<std::size_t>(random.between(0, std::ssize(arguments) - 1))];
    chosen = mutated(chosen, variables, random);
    return with_arguments(formula, std::move(arguments));
  }
  switch (random.between(0, 5)) {
    case 0:
      return call("abs", {formula});
    case 1:
      return -formula;
    default:
      break;
  }
  if (formula->op == Op::number) return formula->value + 1;
  if (formula->op == Op::variable) return variable(pick(variables, random));
  if (formula->op == Op::add) return formula[0] - formula[1];
  if (formula->op == Op::subtract) return formula[0] + formula[1];
  if (formula->op == Op::call && formula->args.size() == 1) {
    constexpr std::string_view names[] = {"sin", "cos", "tan", "sqrt", "acos", "asin"};
    return call(pick(names, random), formula->args);
  }
  return formula * 2;
}

/// Whether enclosures are disjoint, or a side is undefined, at one of a few inner points.
bool is_refuted(const Equation& equation, std::size_t most_points = 8) {
  const ScopedPrecision bits(200);
  const TestPoints points(equation.domain, {.grid = 10});
  const std::vector<std::size_t> order = points.interior_first();
  const std::size_t stride = 1 + order.size() / 2 / most_points;
  for (std::size_t turn = 0; turn < std::min(order.size(), stride * most_points); turn += stride) {
    const auto test = points.at(order[turn]);
    if (!test) continue;
    try {
      const Bindings bindings = bindings_at(test->point);
      const Real difference = evaluate(equation.lhs, bindings).ball() - evaluate(equation.rhs, bindings).ball();
      if (difference.is_nonzero()) return true;
    } catch (const DomainError&) {
      return true;
    }
  }
  return false;
}

TEST(Mutation, TheIdentitiesThemselvesHold) {
  for (const std::string_view text : true_statements) EXPECT_FALSE(is_refuted(statement(text))) << text;
}

TEST(Mutation, NoRefutedMutantIsProved) {
  constexpr int mutants_of_each = 12;
  Random random(1);
  int refuted = 0;
  int proved = 0;
  for (const std::string_view text : true_statements) {
    const Equation original = statement(text);
    std::vector<Symbol> variables = original.domain.triangle ? triangle_variables() : std::vector<Symbol>{};
    for (const Range& range : original.domain.ranges) variables.push_back(range.variable);
    for (int i = 0; i < mutants_of_each; ++i) {
      Equation mutant = original;
      if (i % 4 == 3 && !mutant.domain.ranges.empty()) {
        Range& range = mutant.domain.ranges.back();
        range.lower = range.lower - Rational(random.between(0, 8), 2);
        range.upper = range.upper + Rational(random.between(0, 8), 2);
      } else {
        Expr& side = i % 2 == 0 ? mutant.lhs : mutant.rhs;
        side = mutated(side, variables, random);
      }
      const bool is_false = is_refuted(mutant);
      const bool has_proof = is_proved(mutant);
      EXPECT_FALSE(is_false && has_proof)
          << to_text(mutant.lhs) << " = " << to_text(mutant.rhs) << ", from " << text;
      refuted += is_false ? 1 : 0;
      proved += has_proof ? 1 : 0;
    }
  }
  // Both outcomes are common, so the test has teeth.
  EXPECT_GT(refuted, 400);
  EXPECT_GT(proved, 50);
}

/// A formula in small constants, the given angles and their circular functions.
std::string random_formula(int depth, const std::vector<std::string>& angles, Random& random) {
  if (depth == 0) {
    constexpr std::string_view constants[] = {"1", "2", "(1/2)", "3"};
    constexpr std::string_view functions[] = {"sin", "cos", "sin", "cos", "tan", ""};
    if (random.between(0, 3) == 0) return std::string(pick(constants, random));
    const std::string function(pick(functions, random));
    return function + "(" + pick(angles, random) + ")";
  }
  const std::string u = random_formula(depth - 1, angles, random);
  const long choice = random.between(0, 8);
  if (choice == 0) return "sqrt(abs(" + u + "))";
  if (choice == 1) return "(" + u + ")^2";
  return "(" + u + "++---*/"[choice - 2] + random_formula(depth - 1, angles, random) + ")";
}

TEST(Mutation, NoSignIsProvedThatEnclosuresRefute) {
  constexpr std::string_view ranges_of_x[] = {"(0, pi/2)", "(0, pi)",    "(-1, 1)",
                                              "(1/2, 1)",  "(pi, 2*pi)", "(-3, 0)"};
  constexpr std::string_view ranges_of_y[] = {"(0, pi/4)", "(x, x + 1)", "(x - pi/2, x)", "(2, 3)", "(-9, 9)"};
  const std::vector<std::string> plane = {"x", "x", "y", "x/2", "x - y", "x + y", "2*x", "y + pi/4"};
  const std::vector<std::string> sphere = {"a",     "b/2",    "tau/2",   "tau/2 - c",
                                           "alpha", "beta/2", "sigma/2", "sigma/4"};
  Random random(1);
  int proved = 0;
  for (int i = 0; i < 400; ++i) {
    const bool on_triangles = i % 8 == 0;
    const std::string u = random_formula(on_triangles ? 1 : 1 + i % 2, on_triangles ? sphere : plane, random);
    std::string domain = " | x in " + std::string(pick(ranges_of_x, random));
    domain += " | y in " + std::string(pick(ranges_of_y, random));
    for (const char* sign : {"", "-"}) {
      const std::string text =
          fmt::format("abs({0}) = {1}({0}){2}", u, sign, on_triangles ? " | triangle" : domain);
      if (!is_proved(statement(text))) continue;
      ++proved;
      EXPECT_FALSE(is_refuted(statement(text), 60)) << text;
    }
  }
  EXPECT_GT(proved, 100);
}

}  // namespace
}  // namespace sphtri::proof_test
