#include "sphtri/page/mathml.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <span>
#include <utility>

#include "sphtri/formula/signature.hpp"
#include "sphtri/page/math_box.hpp"
#include "sphtri/page/notation.hpp"

namespace sphtri {
namespace typeset {
namespace {

/// A number, π, or a name without arguments.
bool is_leaf(const Expr& u) { return u->args.size() == (u->op == Op::abbreviation ? 1 : 0); }

/// x or 3π
bool is_monomial(const Expr& u) {
  return is_leaf(u) || (u->op == Op::multiply && u[0]->op == Op::number && is_leaf(u[1]));
}

/// Those, or τ − κ
bool is_short(const Expr& u) {
  return is_monomial(u) ||
         ((u->op == Op::add || u->op == Op::subtract) && is_monomial(u[0]) && is_monomial(u[1]));
}

bool is_small_fraction(const Expr& u) {
  return u->op == Op::divide && is_monomial(u[0]) && u[1]->op == Op::number;
}

/// Functions written as sin x and sin² x.
bool is_operator_call(const Expr& u) {
  static const std::set<std::string_view> names{"sin",  "cos",  "tan",  "cot",  "sec",  "csc", "sinh",
                                                "cosh", "tanh", "coth", "sech", "csch", "log"};
  return u->op == Op::call && u->args.size() == 1 && names.contains(u->function->name);
}

class Typesetter {
 public:
  explicit Typesetter(const Notation& notation) : notation_(notation) {}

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
        return fraction(u[0], u[1]);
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
      case Op::sum:
        return sum_sign(u);
      case Op::abbreviation:
        return macro(u);
    }
    return {};
  }

  /// What follows a plus or a minus.
  Box term(const Expr& u) { return at_least(Hold::operation, set(u)); }

 private:
  Box sum(const Expr& u) {
    const Box left = set(u[0]);
    const Box right = term(u[1]);
    return {math_row(left.xml + (u->op == Op::add ? "<mo>+</mo>" : "<mo>−</mo>") + right.xml), Hold::sum,
            left.tall || right.tall};
  }

  Box product(const Expr& u) {
    Box left = set(u[0]);
    if (left.hold == Hold::sum || left.reaches_on) left = fenced(left);
    const Box right = term(u[1]);
    const bool operation_last = right.hold == Hold::operation;
    // f (x) would read as a call, and 2 ½ as a mixed number.
    const bool like_call = is_leaf(u[0]) && u[0]->op == Op::abbreviation && right.xml.starts_with("<mrow><mo");
    const bool after_word = is_leaf(u[0]) && left.starts_named;
    const bool dot = right.starts_numeric || like_call || after_word ||
                     (left.ends_open && !operation_last && (!right.starts_named || is_leaf(u[1])));
    std::string joint = dot ? "<mo>⋅</mo>" : "<mo>&#8290;</mo>";
    if (!dot && (right.starts_named || operation_last || !is_leaf(u[0]))) joint += thin_space;
    return {math_row(left.xml + joint + right.xml),
            std::min({Hold::product, left.hold, right.hold}),
            left.tall || right.tall,
            left.starts_numeric,
            left.starts_named,
            right.ends_open,
            right.reaches_on};
  }

  Box fraction(const Expr& top, const Expr& bottom) {
    if (top->op == Op::negate) return negation(fraction(top[0], bottom));
    const bool simple = is_short(top) && is_monomial(bottom);
    const bool small = in_argument_ && simple;
    return {.xml = fmt::format("<mfrac{}>{}{}</mfrac>", small ? R"( displaystyle="false")" : "",
                               argument(top).xml, argument(bottom).xml),
            .hold = Hold::fraction,
            .tall = !small,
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

  /// In an argument or a fraction, short fractions are set small.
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

  Box macro(const Expr& u) {
    const auto arguments = std::span(u->args).subspan(1);
    if (const auto own = notation_.find(u->text); own != notation_.end()) {
      if (own->second.is_inline) return set(u[0]);
      if (own->second.takes(arguments.size())) {
        std::vector<Box> boxes;
        boxes.reserve(arguments.size());
        for (const Expr& entry : arguments) boxes.push_back(set(entry));
        return patterned(own->second.pattern, boxes);
      }
    }
    return is_leaf(u) ? name(u->text) : applied(mathml_name(u->text), arguments, !is_letter(u->text));
  }

  Box operator_call(const Expr& u, const std::string& head) {
    const bool is_small_fraction = u[0]->op == Op::divide && is_short(u[0][0]) && u[0][1]->op == Op::number;
    if (!is_monomial(u[0]) && !is_small_fraction) {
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
    const std::string_view called = u->function->name;
    const auto [head, separators, has_order] = function_notation(*u->function);
    if (u->args.empty()) return {head};
    if (called == "abs") return fenced(set(u[0]), "|", "|");
    if (called == "floor") return fenced(set(u[0]), "⌊", "⌋");
    if (called == "ceil") return fenced(set(u[0]), "⌈", "⌉");
    if (called == "factorial") {
      const Box operand = at_least(Hold::atom, set(u[0]));
      return {math_row(operand.xml + R"(<mo lspace="0" rspace="0">!</mo>)"), Hold::power, operand.tall,
              operand.starts_numeric};
    }
    if (called == "binomial")
      return fenced(
          {.xml = fmt::format(R"(<mfrac linethickness="0">{}{}</mfrac>)", set(u[0]).xml, set(u[1]).xml),
           .tall = true});
    if (called == "cbrt") {
      const Box radicand = set(u[0]);
      return {"<mroot>" + radicand.xml + "<mn>3</mn></mroot>", Hold::power, radicand.tall};
    }
    if (called == "sqrt") {
      const Box radicand = set(u[0]);
      return {"<msqrt>" + radicand.xml + "</msqrt>", Hold::power, radicand.tall};
    }
    if (has_order)
      return applied("<msub>" + head + inline_form(u[0]) + "</msub>", std::span(u->args).subspan(1), false);
    return is_operator_call(u) ? operator_call(u, head) : applied(head, u->args, true, separators);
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
    return {math_row("<mo>{</mo><mtable class=\"cases\">" + rows + "</mtable>"), Hold::operation, true};
  }

  Box integral_sign(const Expr& u) {
    return {math_row(fmt::format("<msubsup><mo>∫</mo>{}{}</msubsup>{}{}<mi>d</mi>{}", inline_form(u[1]),
                                 inline_form(u[2]), term(u[0]).xml, thin_space, mathml_name(u->symbol.name()))),
            Hold::operation, true};
  }

  Box sum_sign(const Expr& u) {
    return {math_row(fmt::format("<munderover><mo>∑</mo><mrow>{}<mo>=</mo>{}</mrow>{}</munderover>{}",
                                 mathml_name(u->symbol.name()), inline_form(u[1]), inline_form(u[2]),
                                 term(u[0]).xml)),
            Hold::operation, true};
  }

  Box derivative_sign(const Expr& u) {
    const std::string x = mathml_name(u->symbol.name());
    const Box operand = set(u[0]);
    const std::string_view d = u[0]->free_variables.size() > 1 ? "<mi>∂</mi>" : "<mi>d</mi>";
    const auto over_dx = [&](std::string_view top) {
      return fmt::format("<mfrac><mrow>{0}{1}</mrow><mrow>{0}{2}</mrow></mfrac>", d, top, x);
    };
    Box box{over_dx(std::string(operand.starts_named ? thin_space : "") + operand.xml), Hold::fraction, true,
            true};
    if (!is_leaf(u[0])) {
      const Box enclosed = u[0]->op == Op::integral ? operand : at_least(Hold::fraction, operand);
      box = {math_row(over_dx("") + std::string(thin_space) + enclosed.xml), Hold::operation, true};
    }
    if (u[1] == variable(u->symbol)) return box;
    box = fenced(box, "[", "]");
    box.xml = fmt::format("<msub>{}<mrow>{}<mo>=</mo>{}</mrow></msub>", box.xml, x, inline_form(u[1]));
    return box;
  }

  const Notation& notation_;
  long nodes_left_ = 20'000;
  bool in_argument_ = false;
};

}  // namespace
}  // namespace typeset

std::string mathml(const Expr& formula, const Notation& notation) {
  return typeset::Typesetter(notation).set(formula).xml;
}

std::string mathml_head(const Macro& macro, const Notation& notation) {
  std::vector<Expr> parts = {macro.body};
  std::ranges::transform(macro.parameters, std::back_inserter(parts),
                         [](Symbol name) { return variable(name); });
  return mathml(Expr(Node{.op = Op::abbreviation, .args = std::move(parts), .text = macro.name}), notation);
}

std::string mathml_terms(const Expr& formula, const Notation& notation, std::string_view relation) {
  const auto piece = [](std::string_view sign, const typeset::Box& box) {
    const std::string lead = sign.empty() ? "" : fmt::format(R"(<mo form="infix">{}</mo>)", sign);
    return R"(<math displaystyle="true">)" + lead + box.xml + "</math>";
  };
  typeset::Typesetter typesetter(notation);
  std::string later_terms;
  Expr rest = formula;
  for (; rest->op == Op::add || rest->op == Op::subtract; rest = Expr(rest[0])) {
    later_terms.insert(0, piece(rest->op == Op::add ? "+" : "−", typesetter.term(rest[1])));
  }
  return piece(relation, typesetter.set(rest)) + later_terms;
}

}  // namespace sphtri
