#include "sphtri/claims/links.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "sphtri/formula/print.hpp"

namespace sphtri {
namespace {

constexpr std::size_t most_integral_visits = 10'000;

/// What stands around an integral.
struct Surroundings {
  /// The ranges of other integrals, outermost first.
  std::vector<Range> ranges;
  /// The variables in which it is differentiated.
  std::vector<Symbol> differentiated;
  bool is_conditional = false;
};

/// Calls `rule` for each integral, outermost first. The rule returns a replacement, or null to go on inward.
class IntegralWalk {
 public:
  using Rule = std::function<Expr(const Expr&, const Surroundings&)>;
  explicit IntegralWalk(Rule rule) : rule_(std::move(rule)) {}

  Expr operator()(const Expr& formula, const Surroundings& around = {}) {
    if (formula->quadrature_depth == 0) return formula;
    if (++visits_ > most_integral_visits) throw InputError("the claim has too many integrals to discharge");
    if (formula->op == Op::integral) {
      if (Expr replacement = rule_(formula, around)) return replacement;
    }
    if (formula->op == Op::sum) return formula;
    if (formula->op == Op::derivative && formula[1] != variable(formula->symbol)) return formula;
    std::vector<Expr> arguments;
    for (const Expr& argument : formula->args) {
      Surroundings within = around;
      const std::size_t position = arguments.size();
      if (formula->op == Op::integral && position == 0)
        within.ranges.push_back({formula->symbol, formula[1], formula[2]});
      if (formula->op == Op::derivative) within.differentiated.push_back(formula->symbol);
      if (formula->op == Op::conditional && position >= 2) within.is_conditional = true;
      arguments.push_back((*this)(argument, within));
    }
    return with_arguments(formula, std::move(arguments));
  }

 private:
  Rule rule_;
  std::size_t visits_ = 0;
};

/// A link holds on the claim's domain, and says nothing of less or of more.
void require_linkable(const Domain& domain, const Surroundings& around) {
  if (around.is_conditional)
    throw InputError("an integral in a branch of if cannot be discharged; split the claim");
  for (const Symbol name : around.differentiated) {
    if (domain.triangle && std::ranges::count(triangle_variables(), name) > 0) {
      throw InputError(fmt::format(
          "an integral under diff in '{}' cannot be discharged, as a triangle's variables are not independent",
          name.name()));
    }
    const auto range = std::ranges::find(domain.ranges, name, &Range::variable);
    if (range != domain.ranges.end() && range->is_integer)
      throw InputError(
          fmt::format("an integral under diff in the integer '{}' cannot be discharged", name.name()));
  }
}

Domain extended(Domain domain, const std::vector<Range>& ranges) {
  for (const Range& range : ranges) {
    if (std::ranges::count(variables_of(domain), range.variable) > 0) {
      throw InputError(
          fmt::format("the integration variable '{}' hides another; rename it", range.variable.name()));
    }
    domain.ranges.push_back(range);
  }
  return domain;
}

void add_link(Claim& claim, const Link& added) {
  const Equation& equation = added.equation;
  const auto same = [&](const Link& link) {
    return link.equation.lhs == equation.lhs && link.equation.rhs == equation.rhs &&
           link.equation.domain == equation.domain;
  };
  if (std::ranges::none_of(claim.links, same)) claim.links.push_back(added);
}

/// The formula for the integral, once the links that justify it are added.
Expr discharged(Claim& claim, const Discharge& discharge, const Expr& integral,
                const std::vector<Range>& around) {
  const Symbol inner = integral->symbol;
  const Domain outside = extended(claim.stated.domain, around);
  if (!discharge.is_antiderivative) {
    Expr value = discharge.formula(variables_of(outside));
    add_link(
        claim,
        {Link::Kind::value, "the integral over " + inner.name(), {integral, value, outside}, {}, integral});
    return value;
  }
  const Domain inside = extended(outside, {{inner, integral[1], integral[2]}});
  const Expr primitive = discharge.formula(variables_of(inside));
  Expr value = substitute(primitive, {{inner, integral[2]}}) - substitute(primitive, {{inner, integral[1]}});
  add_link(claim, {Link::Kind::derivative,
                   "the antiderivative in " + inner.name(),
                   {derivative(primitive, inner, variable(inner)), integral[0], inside},
                   {},
                   integral,
                   true});
  add_link(claim, {Link::Kind::value,
                   "no jump of the antiderivative in " + inner.name(),
                   {integral, value, outside},
                   {},
                   integral,
                   true});
  return value;
}

void discharge_deepest(Claim& claim, const Discharge& discharge, std::vector<Expr>& lines) {
  std::size_t deepest = 0;
  IntegralWalk measure([&](const Expr& /*integral*/, const Surroundings& around) {
    deepest = std::max(deepest, around.ranges.size() + 1);
    return Expr();
  });
  for (Expr& line : lines) line = measure(expand_macros(line));
  if (deepest == 0) throw InputError("the claim has no integral to which this could apply");
  IntegralWalk replace([&](const Expr& integral, const Surroundings& around) {
    if (around.ranges.size() + 1 != deepest) return Expr();
    const bool is_lone = around.ranges.empty() && around.differentiated.empty();
    if (is_lone && (discharge.is_one_of_several || (discharge.is_antiderivative && around.is_conditional)))
      return integral;
    require_linkable(claim.stated.domain, around);
    Expr value = discharged(claim, discharge, integral, around.ranges);
    // Cancellation could magnify a link's error, so an integral stays wherever its link evaluates it anyway.
    if (is_lone) return integral;
    claim.has_stand_in = true;
    return value;
  });
  for (Expr& line : lines) line = replace(line);
}

}  // namespace

void link_claim(Claim& claim, const std::optional<Discharge>& discharge) {
  std::vector<Expr> lines = {claim.stated.lhs};
  lines.insert(lines.end(), claim.via.begin(), claim.via.end());
  lines.push_back(claim.stated.rhs);
  const std::vector<Expr> written = lines;
  if (discharge) discharge_deepest(claim, *discharge, lines);
  const auto between = [&](const Expr& lhs, const Expr& rhs) {
    return Equation{lhs, rhs, claim.stated.domain, claim.stated.relation, claim.stated.tolerance};
  };
  claim.checked = between(lines.front(), lines.back());
  const auto is_rewritten = [&](std::size_t i) {
    return claim.has_stand_in && lines[i] != expand_macros(written[i]);
  };
  const std::string_view sign = claim.stated.relation ? to_text(*claim.stated.relation) : "=";
  for (std::size_t i = 1; !claim.via.empty() && i < lines.size(); ++i) {
    Link step{Link::Kind::step, fmt::format("line {} {} line {}", i, sign, i + 1),
              between(lines[i - 1], lines[i])};
    if (is_rewritten(i - 1) || is_rewritten(i)) step.stated = between(written[i - 1], written[i]);
    add_link(claim, step);
  }
}

Claim without_stand_in(Claim claim) {
  claim.has_stand_in = false;
  claim.links.clear();
  link_claim(claim, std::nullopt);
  return claim;
}

}  // namespace sphtri
