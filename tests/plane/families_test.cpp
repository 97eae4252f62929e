// Seeded families of double integrals with known values, under random affine maps, and their neighbours that
// diverge or are undefined on a sliver.
#include "plane/double_integrals.hpp"

namespace sphtri::testing {
namespace {

#ifdef __SANITIZE_ADDRESS__
constexpr int plane_rounds = 4;
#else
constexpr int plane_rounds = 100;
#endif

/// The variables s = a x + b and t = c y + d x + e, in which a problem is stated.
class AffineProblems {
 public:
  explicit AffineProblems(std::uint64_t seed) : random_(seed) {}

  std::string fraction(long low, long high, long denominator) {
    return fmt::format("({}/{})", random_.between(low, high), denominator);
  }
  std::string one_of(std::initializer_list<std::string> choices) {
    return choices.begin()[random_.between(0, std::ssize(choices) - 1)];
  }
  /// Above 0, and at most 3.
  std::string rise() {
    return one_of({fraction(1, 6, 2), fraction(1, 9, 3), fraction(1, 50, 17), "(1/pi)", "1e-5"});
  }

  /// The integral of f over s0 < s < s1 and t0 < t < t1, written in x and y. All five may hold {s} and {t}.
  std::string mapped(const std::string& f, const std::string& t0, const std::string& t1, const std::string& s0,
                     const std::string& s1) {
    const std::string a = scale();
    const std::string b = shift();
    const std::string c = scale();
    const std::string slant = fmt::format("({}*x + {})", shift(), shift());
    const auto in_xy = [&](const std::string& text) {
      return fmt::format(fmt::runtime(text), fmt::arg("s", fmt::format("({}*x + {})", a, b)),
                         fmt::arg("t", fmt::format("({}*y + {})", c, slant)));
    };
    return fmt::format("{}*{}*", a, c) +
           over(in_xy(f), fmt::format("({0} - {2})/{3}, ({1} - {2})/{3}", in_xy(t0), in_xy(t1), slant, c),
                fmt::format("({0} - {2})/{3}, ({1} - {2})/{3}", s0, s1, b, a));
  }

  ::testing::AssertionResult has_value(const std::string& formula, const std::string& truth) {
    const Bits bits = random_.between(24, 60);
    try {
      return holds({formula, truth}, bits, 12);
    } catch (const std::exception& error) {
      return ::testing::AssertionFailure() << formula << " at " << bits << " bits: " << error.what();
    }
  }

 private:
  std::string scale() {
    return one_of({"1", "(-1)", fraction(1, 9, 4), fraction(-9, -1, 5), "sqrt(2)", "(-pi/3)"});
  }
  std::string shift() { return one_of({"0", fraction(-9, 9, 7), "(pi/5)"}); }

  Random random_;
};

std::string dirichlet_integrand(const std::string& p, const std::string& q, const std::string& r) {
  return "{s}^(" + p + " - 1)*{t}^(" + q + " - 1)*(1 - {s} - {t})^(" + r + " - 1)";
}

TEST(PlaneFamilies, DirichletIntegrals) {
  AffineProblems problems(1);
  for (int round = 0; round < plane_rounds; ++round) {
    const std::string p = problems.rise();
    const std::string q = problems.rise();
    const std::string r = problems.rise();
    EXPECT_TRUE(
        problems.has_value(problems.mapped(dirichlet_integrand(p, q, r), "0", "1 - {s}", "0", "1"),
                           fmt::format("gamma({0})*gamma({1})*gamma({2})/gamma({0} + {1} + {2})", p, q, r)));
  }
}

TEST(PlaneFamilies, Products) {
  AffineProblems problems(2);
  // A function of {0}, and its integral over (0, 1); {1} is above 0.
  const std::vector<std::pair<std::string, std::string>> factors = {
      {"{0}^({1} - 1)*log({0})", "(-1/{1}^2)"},
      {"log(1 - {0})^2", "2"},
      {"sin(pi*{0})^({1} - 1)", "(gamma({1}/2)/gamma(({1} + 1)/2)/sqrt(pi))"},
      {"acos({0})", "1"},
      {"abs({0} - 1/3)^({1} - 1)", "(((1/3)^{1} + (2/3)^{1})/{1})"},
      {"(1 - cos({0}))^({1} - 1)*sin({0})", "((1 - cos(1))^{1}/{1})"},
      {"exp(sqrt({0}))", "2"}};
  Random random(2);
  for (int round = 0; round < plane_rounds; ++round) {
    std::string integrand = "1";
    std::string truth = "1";
    for (const char* name : {"{s}", "{t}"}) {
      const auto& [function, value] =
          factors[static_cast<std::size_t>(random.between(0, std::ssize(factors) - 1))];
      const std::string rise = problems.fraction(1, 12, 6);
      integrand += "*" + fmt::format(fmt::runtime(function), name, rise);
      truth += "*" + fmt::format(fmt::runtime(value), "", rise);
    }
    EXPECT_TRUE(problems.has_value(problems.mapped(integrand, "0", "1", "0", "1"), truth));
  }
}

TEST(PlaneFamilies, PolarForms) {
  AffineProblems problems(3);
  for (int round = 0; round < plane_rounds / 2; ++round) {
    const std::string p = problems.rise();
    const std::string q = problems.rise();
    const std::string integrand = fmt::format("({0})^({1} - 1)*(1 - ({0}))^({2} - 1)", "{s}^2 + {t}^2", p, q);
    const bool is_whole = round % 2 == 0;
    const std::string formula = problems.mapped(integrand, is_whole ? "-sqrt(1 - {s}^2)" : "0",
                                                "sqrt(1 - {s}^2)", is_whole ? "-1" : "0", "1");
    EXPECT_TRUE(problems.has_value(
        formula, fmt::format("pi/{2}*gamma({0})*gamma({1})/gamma({0} + {1})", p, q, is_whole ? 1 : 4)));
  }
}

TEST(PlaneFamilies, DivergentNeighboursHaveNoValue) {
  AffineProblems problems(4);
  for (int round = 0; round < plane_rounds / 2; ++round) {
    std::array<std::string, 3> rises = {problems.rise(), problems.rise(), problems.rise()};
    const std::string too_low = problems.one_of({"0", "(-1e-20)", "(-1/3)"});
    rises.at(static_cast<std::size_t>(round % 3)) = too_low;
    for (const std::string& formula :
         {problems.mapped(dirichlet_integrand(rises[0], rises[1], rises[2]), "0", "1 - {s}", "0", "1"),
          problems.mapped("({s}^2 + {t}^2)^(" + too_low + " - 1)", "-1", "1", "-1", "1")}) {
      EXPECT_NE(refusal_of(formula).find("divergent"), std::string::npos)
          << formula << ": " << refusal_of(formula);
    }
  }
}

TEST(PlaneFamilies, BarelyUndefinedNeighboursHaveNoValue) {
  AffineProblems problems(5);
  for (int round = 0; round < plane_rounds / 4; ++round) {
    const std::string sliver = problems.one_of({"1e-5", "1e-18", "1e-40"});
    std::array<std::string, 3> limits = {"0", "1 - {s}", "0"};
    limits.at(static_cast<std::size_t>(round % 3)) += (round % 3 == 1 ? " + " : " - ") + sliver;
    const std::string formula =
        problems.mapped(dirichlet_integrand("(3/2)", "(4/3)", "(5/2)"), limits[0], limits[1], limits[2], "1");
    EXPECT_TRUE(refusal_of(formula).starts_with("no value")) << formula << ": " << refusal_of(formula);
  }
}

}  // namespace
}  // namespace sphtri::testing
