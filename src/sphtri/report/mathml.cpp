#include "sphtri/report/mathml.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <span>
#include <utility>

#include "sphtri/formula/functions.hpp"
#include "sphtri/io/escape.hpp"

namespace sphtri {
namespace {

/// How tightly a typeset piece holds together. An integral or a derivative reaches to the end of its term.
enum class Hold { sum, negation, operation, product, fraction, power, atom };

struct Box {
  std::string xml;
  Hold hold = Hold::atom;
  bool tall = false;
  /// It starts with a digit or a fraction, which would run into a number before it.
  bool starts_numeric = false;
  /// It starts with the name of a function such as sin.
  bool starts_named = false;
  /// It ends like sin x, whose argument would swallow a factor after it.
  bool ends_open = false;
};

constexpr std::string_view thin_space = R"(<mspace width=".17em"/>)";

std::string math_row(std::string_view content) { return fmt::format("<mrow>{}</mrow>", content); }

Box fenced(const Box& inner, std::string_view open = "(", std::string_view close = ")") {
  return {.xml = fmt::format("<mrow><mo{0}>{1}</mo>{2}<mo{0}>{3}</mo></mrow>",
                             inner.tall ? "" : R"( stretchy="false")", open, inner.xml, close),
          .tall = inner.tall};
}

Box at_least(Hold hold, const Box& box) { return box.hold < hold ? fenced(box) : box; }

bool is_letter(std::string_view name) { return name.size() == 1 || letter_named(name) != name; }

/// A number, π, or a name without arguments.
bool is_leaf(const Expr& u) { return u->args.size() == (u->op == Op::abbreviation ? 1 : 0); }

/// x or 3π
bool is_monomial(const Expr& u) {
  return is_leaf(u) || (u->op == Op::multiply && u[0]->op == Op::number && is_leaf(u[1]));
}

bool is_small_fraction(const Expr& u) {
  return u->op == Op::divide && is_monomial(u[0]) && u[1]->op == Op::number;
}

/// Functions written as sin x and sin² x.
bool is_operator_call(const Expr& u) {
  static const std::set<std::string_view> names{"sin", "cos",  "tan",  "cot",  "sec",
                                                "csc", "sinh", "cosh", "tanh", "log"};
  return u->op == Op::call && names.contains(u->function->name);
}

class Typesetter {
 public:
  Box set(const Expr& u) {
    if (--nodes_left_ < 0) return {"<mi>…</mi>"};
    switch (u->op) {
      case Op::number:
        return number(u->text.empty() ? u->value.to_string() : u->text);
      case Op::pi:
        return {"<mi>π</mi>"};
      case Op::variable:
        return name(u->symbol.name());
      case Op::negate:
        return negation(set(u[0]));
      case Op::add:
      case Op::subtract:
        return sum(u);
      case Op::multiply:
        return product(u);
      case Op::divide:
        return u[0]->op == Op::negate ? negation(fraction(u[0][0], u[1])) : fraction(u[0], u[1]);
      case Op::power:
        return power(u);
      case Op::call:
        return function_call(u);
      case Op::conditional:
        return cases(u);
      case Op::integral:
        return integral_sign(u);
      case Op::derivative:
        return derivative_sign(u);
      case Op::abbreviation:
        return is_leaf(u) ? name(u->text)
                          : applied(mathml_name(u->text), std::span(u->args).subspan(1), !is_letter(u->text));
    }
    return {};
  }

  /// What follows a plus or a minus.
  Box term(const Expr& u) { return at_least(Hold::operation, set(u)); }

 private:
  static Box name(std::string_view text) {
    const std::string xml = mathml_name(text);
    const bool word = xml.starts_with("<mi>") && !is_letter(text);
    return {word ? math_row(fmt::format("{0}{1}{0}", thin_space, xml)) : xml};
  }

  static Box number(const std::string& text) {
    const std::size_t e = text.find_first_of("eE");
    if (e == std::string::npos) {
      const Hold hold = text.find('/') == std::string::npos ? Hold::atom : Hold::sum;
      return {.xml = "<mn>" + escape_xml(text) + "</mn>", .hold = hold, .starts_numeric = true};
    }
    const std::size_t first_digit = std::min(text.find_first_not_of("+-0", e + 1), text.size() - 1);
    std::string xml = fmt::format("<msup><mn>10</mn><mn>{}{}</mn></msup>", text[e + 1] == '-' ? "−" : "",
                                  text.substr(first_digit));
    if (!text.starts_with("1") || e > 1)
      xml = math_row(fmt::format("<mn>{}</mn><mo>×</mo>{}", text.substr(0, e), xml));
    return {.xml = xml, .hold = Hold::product, .starts_numeric = true};
  }

  static Box negation(const Box& operand) {
    return {.xml = math_row("<mo>−</mo>" + at_least(Hold::operation, operand).xml),
            .hold = Hold::negation,
            .tall = operand.tall,
            .ends_open = operand.ends_open || operand.hold == Hold::operation};
  }

  Box sum(const Expr& u) {
    const Box left = set(u[0]);
    const Box right = term(u[1]);
    return {math_row(left.xml + (u->op == Op::add ? "<mo>+</mo>" : "<mo>−</mo>") + right.xml), Hold::sum,
            left.tall || right.tall};
  }

  Box product(const Expr& u) {
    Box left = set(u[0]);
    const bool operation_first =
        left.hold == Hold::operation || (left.hold == Hold::negation && u[0]->quadrature_depth > 0);
    if (left.hold == Hold::sum || operation_first || (u[0]->op == Op::negate && u[0][0]->is_binder()))
      left = fenced(left);
    const Box right = term(u[1]);
    const bool operation_last = right.hold == Hold::operation;
    // f (x) would read as a call, and 2 ½ as a mixed number.
    const bool like_call = is_leaf(u[0]) && u[0]->op == Op::abbreviation && right.xml.starts_with("<mrow><mo");
    const bool dot =
        right.starts_numeric || like_call || (left.ends_open && !right.starts_named && !operation_last);
    std::string joint = dot ? "<mo>⋅</mo>" : "<mo>&#8290;</mo>";
    if (!dot && (right.starts_named || operation_last || !is_leaf(u[0]))) joint += thin_space;
    return {math_row(left.xml + joint + right.xml),
            std::min({Hold::product, left.hold, right.hold}),
            left.tall || right.tall,
            left.starts_numeric,
            left.starts_named,
            right.ends_open};
  }

  Box fraction(const Expr& top, const Expr& bottom) {
    const bool small = in_argument_ && is_monomial(top) && is_monomial(bottom);
    return {.xml = fmt::format("<mfrac{}>{}{}</mfrac>", small ? R"( displaystyle="false")" : "", set(top).xml,
                               set(bottom).xml),
            .hold = Hold::fraction,
            .tall = true,
            .starts_numeric = true};
  }

  Box power(const Expr& u) {
    const std::string exponent = inline_form(u[1]);
    if (is_operator_call(u[0]) && u[1]->op == Op::number && u[1]->value.is_integer()) {
      return operator_call(u[0], fmt::format("<msup><mi>{}</mi>{}</msup>", u[0]->function->name, exponent));
    }
    Box base = at_least(Hold::atom, set(u[0]));
    base.xml = "<msup>" + base.xml + exponent + "</msup>";
    base.hold = Hold::power;
    return base;
  }

  /// For exponents and limits, where a fraction is better written with a slash.
  std::string inline_form(const Expr& u) {
    if (is_small_fraction(u)) {
      return math_row(set(u[0]).xml + R"(<mo lspace="0" rspace="0" stretchy="false">/</mo>)" + set(u[1]).xml);
    }
    if ((u->op == Op::add || u->op == Op::subtract) && is_small_fraction(u[0]) && is_leaf(u[1])) {
      return math_row(inline_form(u[0]) + (u->op == Op::add ? "<mo>+</mo>" : "<mo>−</mo>") + set(u[1]).xml);
    }
    return set(u).xml;
  }

  Box argument(const Expr& u) {
    const bool outer = std::exchange(in_argument_, true);
    Box box = set(u);
    in_argument_ = outer;
    return box;
  }

  Box applied(const std::string& head, std::span<const Expr> arguments, bool named,
              std::string_view commas = "") {
    Box list;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      const Box next = argument(arguments[i]);
      if (i > 0) list.xml += fmt::format("<mo>{}</mo>", commas.empty() ? ',' : commas[i - 1]);
      list.xml += next.xml;
      list.tall = list.tall || next.tall;
    }
    return {.xml = math_row(head + "<mo>&#8289;</mo>" + fenced(list).xml),
            .tall = list.tall,
            .starts_named = named};
  }

  Box operator_call(const Expr& u, const std::string& head) {
    if (!is_monomial(u[0]) && !is_small_fraction(u[0])) {
      Box box = applied(head, u->args, true);
      box.hold = Hold::power;
      return box;
    }
    const Box bare = argument(u[0]);
    return {.xml = math_row(fmt::format("{}<mo>&#8289;</mo>{}{}", head, thin_space, bare.xml)),
            .hold = Hold::power,
            .tall = bare.tall,
            .starts_named = true,
            .ends_open = true};
  }

  Box function_call(const Expr& u) {
    static const std::map<std::string_view, std::string_view> spellings{
        {"asin", "<mi>arcsin</mi>"},
        {"acos", "<mi>arccos</mi>"},
        {"atan", "<mi>arctan</mi>"},
        {"gamma", R"(<mi mathvariant="normal">Γ</mi>)"},
        {"zeta", "<mi>ζ</mi>"}};
    const std::string_view called = u->function->name;
    if (called == "abs") return fenced(set(u[0]), "|", "|");
    if (called == "sqrt") {
      const Box radicand = set(u[0]);
      return {"<msqrt>" + radicand.xml + "</msqrt>", Hold::power, radicand.tall};
    }
    if (called == "hyp2f1") {
      return applied(
          "<mmultiscripts><mi>F</mi><mn>1</mn><mrow/><mprescripts/><mn>2</mn><mrow/></mmultiscripts>", u->args,
          true, ",;;");
    }
    const auto spelling = spellings.find(called);
    const std::string head =
        spelling == spellings.end() ? fmt::format("<mi>{}</mi>", called) : std::string(spelling->second);
    return is_operator_call(u) ? operator_call(u, head) : applied(head, u->args, true);
  }

  Box cases(Expr u) {
    constexpr std::array signs{"&lt;", "≤", "&gt;", "≥", "&lt;"};
    std::string rows;
    for (std::string_view word = "if"; u->op == Op::conditional; u = Expr(u[3]), word = "else if") {
      rows += fmt::format("<mtr><mtd>{}</mtd><mtd><mtext>{}&#160;</mtext>{}<mo>{}</mo>{}</mtd></mtr>",
                          set(u[2]).xml, word, set(u[0]).xml, signs.at(static_cast<std::size_t>(u->relation)),
                          set(u[1]).xml);
    }
    rows += fmt::format("<mtr><mtd>{}</mtd><mtd><mtext>otherwise</mtext></mtd></mtr>", set(u).xml);
    return {math_row("<mo>{</mo><mtable>" + rows + "</mtable>"), Hold::operation, true};
  }

  Box integral_sign(const Expr& u) {
    return {math_row(fmt::format("<msubsup><mo>∫</mo>{}{}</msubsup>{}{}<mi>d</mi>{}", inline_form(u[1]),
                                 inline_form(u[2]), term(u[0]).xml, thin_space, mathml_name(u->symbol.name()))),
            Hold::operation, true};
  }

  Box derivative_sign(const Expr& u) {
    const std::string x = mathml_name(u->symbol.name());
    const Box operand = set(u[0]);
    Box box{math_row(fmt::format("<mfrac><mi>{0}</mi><mrow><mi>{0}</mi>{1}</mrow></mfrac>{2}{3}",
                                 u[0]->free_variables.size() > 1 ? "∂" : "d", x, thin_space,
                                 (u[0]->op == Op::integral ? operand : at_least(Hold::fraction, operand)).xml)),
            Hold::operation, true};
    if (u[1] == variable(u->symbol)) return box;
    box = fenced(box, "[", "]");
    box.xml = fmt::format("<msub>{}<mrow>{}<mo>=</mo>{}</mrow></msub>", box.xml, x, inline_form(u[1]));
    return box;
  }

  long nodes_left_ = 20'000;
  bool in_argument_ = false;
};

}  // namespace

std::string mathml(const Expr& formula) { return Typesetter().set(formula).xml; }

std::string mathml_terms(const Expr& formula, std::string_view relation) {
  const auto piece = [](std::string_view sign, const Box& box) {
    const std::string lead = sign.empty() ? "" : fmt::format(R"(<mo form="infix">{}</mo>)", sign);
    return R"(<math displaystyle="true">)" + lead + box.xml + "</math>";
  };
  Typesetter typesetter;
  std::string later_terms;
  Expr rest = formula;
  for (; rest->op == Op::add || rest->op == Op::subtract; rest = Expr(rest[0])) {
    later_terms.insert(0, piece(rest->op == Op::add ? "+" : "−", typesetter.term(rest[1])));
  }
  return piece(relation, typesetter.set(rest)) + later_terms;
}

std::string mathml_name(std::string_view name) {
  const std::size_t cut = name.find_first_of("_0123456789", 1);
  if (cut == std::string_view::npos || !is_letter(name.substr(0, cut)) || name.ends_with('_')) {
    return "<mi>" + escape_xml(letter_named(name)) + "</mi>";
  }
  const std::string_view index = name.substr(name[cut] == '_' ? cut + 1 : cut);
  const bool numeric = index.find_first_not_of("0123456789") == std::string_view::npos;
  return fmt::format("<msub><mi>{0}</mi><{1}>{2}</{1}></msub>", escape_xml(letter_named(name.substr(0, cut))),
                     numeric ? "mn" : "mi", escape_xml(letter_named(index)));
}

std::string_view letter_named(std::string_view name) {
  static const std::map<std::string_view, std::string_view> greek{
      {"alpha", "α"}, {"beta", "β"},  {"gamma", "γ"}, {"delta", "δ"},  {"epsilon", "ε"}, {"zeta", "ζ"},
      {"eta", "η"},   {"theta", "θ"}, {"kappa", "κ"}, {"lambda", "λ"}, {"mu", "μ"},      {"nu", "ν"},
      {"xi", "ξ"},    {"rho", "ρ"},   {"sigma", "σ"}, {"tau", "τ"},    {"phi", "φ"},     {"chi", "χ"},
      {"psi", "ψ"},   {"omega", "ω"}, {"Delta", "Δ"}, {"Lambda", "Λ"}, {"Phi", "Φ"},     {"Omega", "Ω"}};
  const auto letter = greek.find(name);
  return letter == greek.end() ? name : letter->second;
}

}  // namespace sphtri
