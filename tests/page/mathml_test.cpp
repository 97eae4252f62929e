#include "sphtri/page/mathml.hpp"

#include <gtest/gtest.h>

#include <map>

#include "sphtri/formula/parse.hpp"

namespace sphtri {
namespace {

/// What a reader sees, in a line: two-dimensional layout is written as frac[…], sup[…] and so on.
std::string as_read(const std::string& xml) {
  std::string text;
  for (std::size_t at = 0; at < xml.size(); ++at) {
    if (xml[at] == '<') {
      const bool closing = xml[at + 1] == '/';
      const std::size_t start = at + (closing ? 3 : 2);
      const std::string tag = xml.substr(start, xml.find_first_of(" />", start) - start);
      if (tag == "frac" || tag == "sqrt" || tag.starts_with("su")) text += closing ? "]" : tag + "[";
      at = xml.find('>', at);
    } else if (xml.compare(at, 2, "&#") == 0) {
      at = xml.find(';', at);
    } else {
      text += xml[at];
    }
  }
  return text;
}

TEST(MathML, BracketsFollowTheTree) {
  const std::map<std::string, std::string> readings{{"a - (b - c)", "a−(b−c)"},
                                                    {"a - b - c", "a−b−c"},
                                                    {"a + -b", "a+(−b)"},
                                                    {"-(a + b)", "−(a+b)"},
                                                    {"(a + b)*c", "(a+b)c"},
                                                    {"a*(-b)", "a(−b)"},
                                                    {"(a + b)/c", "frac[a+bc]"},
                                                    {"-a/b", "−frac[ab]"},
                                                    {"-x^2", "−sup[x2]"},
                                                    {"(-x)^2", "sup[(−x)2]"},
                                                    {"(a^b)^c", "sup[(sup[ab])c]"},
                                                    {"(a/b)^2", "sup[(frac[ab])2]"},
                                                    {"2*3", "2⋅3"},
                                                    {"2*(1/2)", "2⋅frac[12]"},
                                                    {"2.5e-3^2", "sup[(2.5×sup[10−3])2]"},
                                                    {"sin(x)*y", "sinx⋅y"},
                                                    {"sin(x)*cos(y)", "sinxcosy"},
                                                    {"sin(x*y)", "sin(xy)"},
                                                    {"sin(x)^2", "sup[sin2]x"},
                                                    {"sin(x)^-1", "sup[(sinx)−1]"},
                                                    {"sin(x^2)", "sin(sup[x2])"},
                                                    {"abs(x)*sqrt(y)", "|x|sqrt[y]"},
                                                    {"hyp2f1(a, b, c, z)", "F12(a,b;c;z)"},
                                                    {"rho_thres + x1", "sub[ρthres]+sub[x1]"},
                                                    {"p_prime*w_prime3", "p′w‴"},
                                                    {"integral(x + 1, x, 0, pi/2)", "subsup[∫0π/2](x+1)dx"},
                                                    {"diff(x^2, x)*y", "(frac[ddx]sup[x2])y"},
                                                    {"-2*diff(x^2, x)*y", "(−2frac[ddx]sup[x2])y"},
                                                    {"diff(x, x)*y", "frac[dxdx]y"},
                                                    {"dual_area_cdf(x, y)", "sub[cdfdual area](x|y)"},
                                                    {"diff(x*y, x)", "frac[∂∂x](xy)"},
                                                    {"if(x <= 1, a, b)", "{aifx≤1botherwise"}};
  for (const auto& [text, reading] : readings) {
    EXPECT_EQ(as_read(mathml(parse(text, {.any_variable = true}))), reading) << text;
  }
}

TEST(MathML, ASumBreaksBetweenItsTerms) {
  const std::string xml = mathml_terms(parse("a - (b + c) + d", {.any_variable = true}), {}, "=");
  EXPECT_EQ(as_read(xml), "=a−(b+c)+d");
  EXPECT_EQ(as_read(xml.substr(0, xml.find("</math>"))), "=a");
}

TEST(MathML, CutsAHugeFormulaShort) {
  Expr formula = variable(Symbol("x"));
  for (int i = 0; i < 60; ++i) formula = formula * formula;
  EXPECT_LT(mathml(formula).size(), 2'000'000);
}

}  // namespace
}  // namespace sphtri
