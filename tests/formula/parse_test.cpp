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

TEST(Parse, PointsAtAMistake) {
  EXPECT_EQ(mistake_in("π + sine(1)"),
            "line 1, column 5: unknown function 'sine'; did you mean 'sin'?\n  π + sine(1)\n      ^");
  EXPECT_EQ(mistake_in("1 +\n kapa"),
            "line 2, column 2: unknown name 'kapa'; did you mean 'kappa'?\n   kapa\n   ^");
  const std::pair<std::string, std::string> cases[] = {{"2 pi", "write * to multiply"},
                                                       {"sin(1", "expected ')'"},
                                                       {"sin(1, 2)", "takes 1 argument"},
                                                       {"", "the formula ends"},
                                                       {"1.2.3", "malformed number"},
                                                       {"2²^3", "add brackets"},
                                                       {"np.sinc(1)", "sinc(pi*x)"},
                                                       {"log10(2)", "write log(x)/log(10)"},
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
