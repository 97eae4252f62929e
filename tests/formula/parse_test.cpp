#include <sstream>

#include "fuzz/exercise.hpp"
#include "sphtri/formula/print.hpp"
#include "sphtri/formula/rewrite.hpp"
#include "support/program.hpp"
#include "support/values.hpp"

namespace sphtri::testing {
namespace {

std::string mistake_in(const std::string& text) {
  try {
    parse(text, {.variables = {Symbol("kappa")}});
  } catch (const InputError& error) {
    return error.what();
  }
  return "accepted";
}

std::string repeated(const std::string& text, int count) {
  std::string result;
  while (count-- > 0) result += text;
  return result;
}

TEST(Parse, FollowsPrecedence) {
  EXPECT_EQ(digits_of("-2^2", 1), "-4");
  EXPECT_EQ(digits_of("2**3**2", 3), "512");
  EXPECT_EQ(digits_of("2^-1*4", 1), "2");
  EXPECT_EQ(digits_of("8/4/2 - 3 - -1", 1), "-1");
}

TEST(Parse, ReadsWhatIsPastedFromAPdfOrPython) {
  EXPECT_EQ(parse("2\u00a0×\u2009π − 1e−3"), parse("2*pi - 1e-3"));
  EXPECT_EQ(parse("math.sin(np.pi)**2 + Pi"), parse("sin(pi)^2 + pi"));
  EXPECT_EQ(digits_of("9^1⁄2", 2), "3.0");
  EXPECT_EQ(parse("√2·arccos(κ²)", {.any_variable = true}),
            parse("sqrt(2)*acos(kappa^2)", {.any_variable = true}));
}

TEST(Parse, ReadsOtherSpellings) {
  const Names names{.variables = {Symbol("x")}};
  for (const auto& [theirs, ours] : std::vector<Equality>{
           {"3√2/32", "3*sqrt(2)/32"},
           {"-2x^2", "-2*x^2"},
           {"2(x + 1)", "2*(x + 1)"},
           {"2exp(x) + 2e", "2*exp(x) + 2*e"},
           {"scipy.special.jv(1, x) + j0(x)", "besselj(1, x) + besselj(0, x)"},
           {"pow(x, 2) + gammaln(x)", "x^2 + lgamma(x)"},
           {"integrate(s*t, (s, 0, t), (t, 0, oo))", "integral(integral(s*t, s, 0, t), t, 0, oo)"}}) {
    EXPECT_EQ(parse(theirs, names), parse(ours, names)) << theirs;
  }
}

TEST(Parse, AUsersNameWinsOverOurs) {
  Names names;
  for (const char* text : {"twice = 2*e", "erf(t) = 7", "sum(p, q) = p*q"})
    names.macros.push_back(parse_macro(text, names));
  const auto digits = [&](const char* text) {
    return evaluate_rounded(parse(text, names), {{Symbol("e"), Exact(5)}}, 3, Rounding::nearest).text;
  };
  EXPECT_EQ(digits("twice"), "5.44");
  EXPECT_EQ(digits("integral(twice, e, 0, 2) + sum(erf(0), 2)"), "18.0");
  names.variables.emplace_back("e");
  EXPECT_EQ(digits("twice"), "10.0");
}

TEST(Parse, PointsAtAMistake) {
  EXPECT_EQ(mistake_in("π + sine(1)"),
            "line 1, column 5: unknown function 'sine'; did you mean 'sin'?\n  π + sine(1)\n      ^");
  EXPECT_EQ(mistake_in("1 +\n kapa"),
            "line 2, column 2: unknown name 'kapa'; did you mean 'kappa'?\n   kapa\n   ^");
  const std::pair<std::string, std::string> cases[] = {
      {"pi pi", "write * to multiply"},
      {"1/2pi", "ambiguous"},
      {"2^2pi", "ambiguous"},
      {"2e-pi", "write *e"},
      {"2e–pi", "write *e"},
      {"2 1⁄2", "mixed number"},
      {"6.674(15)", "ambiguous"},
      {"1.5 e-3", "ambiguous"},
      {"sin kappa", "write sin(kappa)"},
      {"mix(1, 2)", "eval --list"},
      {"bessel_j(0, 1)", "'besselj'"},
      {"scipy.special.gammainc(1, 2)", "regularised"},
      {R"(\frac{\sqrt{2}}{\sin(\pi/3)})", "LaTeX; write sqrt(2)/sin(pi/3)"},
      {"Integrate[BesselJ[0, x], {x, 0, Pi}]", "Mathematica; write integral(besselj(0, x), x, 0, pi)"},
      {"integrate(x, x)", "as in (x, 0, 1)"},
      {"sin(1", "expected ')'"},
      {"sin(1, 2)", "takes 1 argument"},
      {"", "the formula ends"},
      {"1.2.3", "malformed number"},
      {"2²^3", "add brackets"},
      {"np.sinc(1)", "sinc(pi*x)"},
      {"round(2)", "write floor(x + 1/2)"},
      {"sin²(1)", "as in sin(x)²"},
      {"nan", "unknown name"},
      {"1e", "no digits"},
      {"diff(x^2, x)", "has no value here"},
      {"integral(x, x, 0, x)", "has no value here"},
      {"stumpff(1, 1)", "unknown function"},
      {"if(1, 2, 3)", "one of < <= > >="},
      {"\xff", "unexpected character"}};
  for (const auto& [text, words] : cases)
    EXPECT_NE(mistake_in(text).find(words), std::string::npos) << mistake_in(text);
}

TEST(Parse, RefusesWhatExceedsALimit) {
  for (const std::string& text :
       {repeated("(", 5000) + "1", repeated("-", 5000) + "1", repeated("1+", 50000) + "1",
        repeated("1", 300000), std::string("1e999999999999")}) {
    EXPECT_NE(mistake_in(text).find("limit"), std::string::npos);
  }
  EXPECT_EQ(digits_of(repeated("1+", 999) + "1", 4), "1000");
}

TEST(Parse, MacrosTakeThePlacesVariablesButNeverCaptureAnArgument) {
  Names names;
  for (const char* text : {"f = x^2", "g(t) = integral(x*t, x, 0, 1)"})
    names.macros.push_back(parse_macro(text, names));
  const Expr formula = parse("integral(f + g(x), x, 0, 6)", names);
  EXPECT_EQ(to_text(formula), "integral(f + g(x), x, 0, 6)");
  EXPECT_EQ(evaluate_rounded(formula, {}, 5, Rounding::nearest).text, "81.000");
  EXPECT_THROW(parse("f + 1", names), SyntaxError);
}

TEST(Print, KeepsTheTree) {
  for (const char* text :
       {"1 - (2 - 3)", "(-2)^2", "-2^2", "(2^3)^4", "1/(2*3)", "2*(-3)", "-(-1)", "if(1 <= 2, 3, 4)"}) {
    EXPECT_EQ(to_text(parse(text)), text);
  }
}

TEST(Fuzz, TheCorpusAndEveryFindPass) {
  std::istringstream lines(read_file(SPHTRI_SOURCE_DIR "/tests/fuzz/formulas.txt"));
  int count = 0;
  for (std::string line; std::getline(lines, line); ++count) EXPECT_NO_THROW(exercise_formula(line, 2)) << line;
  EXPECT_GT(count, 10);
}

}  // namespace
}  // namespace sphtri::testing
