#include "sphtri/page/statement_html.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "sphtri/formula/rewrite.hpp"
#include "sphtri/page/math_width.hpp"
#include "sphtri/page/mathml.hpp"
#include "sphtri/page/notation.hpp"

namespace sphtri {
namespace {

std::string side_html(std::string_view content) { return fmt::format("<span>{}</span>", content); }

/// The style sheet shrinks the mathematics where the page is narrower than its widest term.
std::string fitted(std::string_view tag, std::string_view style, const std::string& content) {
  return fmt::format("<{0} class=\"{1}\" style=\"--width:{2:.1f}\">{3}</{0}>\n", tag, style,
                     std::max(1.0, widest_math(content)), content);
}

std::string_view relation_html(const std::optional<Relation>& relation) {
  if (!relation) return "=";
  if (relation == Relation::less || relation == Relation::greater)
    return relation == Relation::less ? "&lt;" : "&gt;";
  return relation == Relation::less_equal ? "≤" : "≥";
}

/// "u ≤ 0"; for u = v − w, "v ≤ w".
std::string nonpositive_html(const Expr& u, const Notation& notation) {
  const bool difference = u->op == Op::subtract;
  return mathml_terms(difference ? u[0] : u, notation) +
         mathml_terms(difference ? u[1] : Expr(0), notation, "≤");
}

/// With AQ for `bisector`, and so on, in a Monte Carlo claim.
Expr with_symbols(const Expr& formula, const Claim& claim) {
  if (!claim.sampling) return formula;
  Substitution symbols;
  for (const Measurement& m : measurements()) symbols.emplace_back(Symbol(m.name), variable(Symbol(m.symbol)));
  return substitute(formula, symbols);
}

bool has_macro(const Claim& claim, const Macro& macro) {
  return std::ranges::any_of(claim.macros, [&](const Macro& own) {
    return own.name == macro.name && own.parameters == macro.parameters && own.body == macro.body;
  });
}

template <class Wanted>
std::string definitions_html(const Claim& claim, const Wanted& wanted) {
  std::string items;
  for (const Macro& macro : claim.macros) {
    const auto own = claim.notation.find(macro.name);
    if (!wanted(macro) || (own != claim.notation.end() && (own->second.is_inline || own->second.is_standard)))
      continue;
    items += fitted("span", "definition",
                    inline_math(mathml_head(macro, claim.notation)) +
                        mathml_terms(with_symbols(macro.body, claim), claim.notation, "="));
  }
  return items.empty()
             ? ""
             : "<div class=\"where\"><span>where</span><div class=\"definitions\">" + items + "</div></div>\n";
}

std::string step_html(const ProofStep& step, const Claim& claim) {
  using enum ProofStep::Rule;
  const Notation& notation = claim.notation;
  if (step.rule == adjoining_ranges)
    return "Split the range where the integrand changes its formula." +
           chain_html({step.integral, step.result, {}}, {}, notation);
  if (step.rule == change_of_variable) {
    std::vector<std::string> changes;
    changes.reserve(claim.hints.change.size());
    for (const auto& [name, map] : claim.hints.change)
      changes.push_back(inline_math(mathml_name(name.name()) + "<mo>=</mo>" + mathml(map, notation)));
    return fmt::format("Substitute {}.{}", fmt::join(changes, " and "),
                       chain_html({step.integral, step.result, {}}, {}, notation));
  }
  return fmt::format(
      "{}{}by the antiderivative{}Its derivative is the integrand, it is continuous inside the range, "
      "and it has limits at both ends.",
      step.integral[0]->quadrature_depth > 0 ? "With the inner integral as found above, evaluate" : "Evaluate",
      fitted("div", "equation", side_html(mathml_terms(step.integral, notation))),
      fitted("div", "equation", side_html(mathml_terms(step.result, notation))));
}

}  // namespace

std::string inline_math(std::string_view content) { return fmt::format("<math>{}</math>", content); }

std::string chain_html(const Equation& equation, const std::vector<Expr>& via, const Notation& notation) {
  if (equation.tolerance) {
    return chain_html({call("abs", {difference_of(equation)}), equation.tolerance, {}, Relation::less_equal},
                      {}, notation);
  }
  const std::string_view sign = relation_html(equation.relation);
  std::string lines = side_html(mathml_terms(equation.lhs, notation));
  for (const Expr& line : via) lines += side_html(mathml_terms(line, notation, sign));
  lines += side_html(mathml_terms(equation.rhs, notation, sign));
  return fitted("div", via.empty() ? "equation" : "equation chain", lines);
}

std::string equation_html(const Claim& claim, bool whole) {
  const Expr lhs = with_symbols(claim.stated.lhs, claim);
  const Expr rhs = with_symbols(claim.stated.rhs, claim);
  if (!claim.sampling) return chain_html(claim.stated, whole ? claim.via : std::vector<Expr>(), claim.notation);
  const std::string sides =
      claim.sampling->region
          ? side_html(nonpositive_html(lhs, claim.notation) +
                      inline_math(R"(<mo lspace="1em" rspace="1em">⟺</mo>)")) +
                side_html(nonpositive_html(rhs, claim.notation))
          : side_html(inline_math(R"(<mi mathvariant="normal">P</mi><mrow><mo>{</mo>)" +
                                  mathml(lhs, claim.notation) + "<mo>≤</mo><mi>x</mi><mo>}</mo></mrow>")) +
                side_html(mathml_terms(rhs, claim.notation, "="));
  return fitted("div", "equation", sides);
}

std::string macros_html(const Claim& claim, const Claim& other, bool shared) {
  return definitions_html(claim, [&](const Macro& macro) { return has_macro(other, macro) == shared; });
}

std::string side_macros_html(const Claim& claim) {
  std::set<std::string> needed;
  for (const Expr& side : {claim.stated.lhs, claim.stated.rhs}) {
    transform(side, [&](const Expr& node) {
      if (node->op == Op::abbreviation) needed.insert(node->text);
      return node;
    });
  }
  return definitions_html(claim, [&](const Macro& macro) { return needed.contains(macro.name); });
}

std::string proof_html(const CheckedClaim& checked) {
  const Claim& claim = *checked.claim;
  const std::vector<ProofStep>& steps = checked.result.steps;
  const auto has_integral = [](const Expr& line) { return line->quadrature_depth > 0; };
  const bool has_any = has_integral(claim.stated.lhs) || has_integral(claim.stated.rhs) ||
                       std::ranges::any_of(claim.via, has_integral);
  if (checked.result.verdict != Verdict::proved || !has_any || (steps.empty() && claim.stated.is_inequality()))
    return "";
  std::string items;
  if (!claim.via.empty()) items += "<li>Each line of the chain is shown to follow from the one before.</li>\n";
  for (const ProofStep& step : steps) items += fmt::format("<li>{}</li>\n", step_html(step, claim));
  if (steps.empty())
    items +=
        "<li>The integrals have constant integrands or empty ranges, or they cancel, as they are linear in "
        "their integrands and additive in their ranges.</li>\n";
  return "<details class=\"proof\"><summary>The steps of the proof</summary><ol>" + items +
         "<li>Exact algebra shows what remains.</li></ol></details>\n";
}

}  // namespace sphtri
