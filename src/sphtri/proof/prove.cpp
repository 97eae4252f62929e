#include "sphtri/proof/prove.hpp"

#include <algorithm>
#include <array>

#include "sphtri/formula/remembered.hpp"
#include "sphtri/proof/algebra.hpp"
#include "sphtri/proof/budget.hpp"

namespace sphtri {
namespace {

constexpr long work_for_a_proof = 60'000'000;
constexpr long work_at_a_point = 3'000'000;
constexpr Bits sign_precision = 128;

bool reduces_to_zero(const Expr& lhs, const Expr& rhs, proof::Algebra& algebra) {
  if (const auto& left = algebra.linear(lhs)) {
    if (const auto& right = algebra.linear(rhs)) return algebra.vanishes(*left - *right);
  }
  const proof::Surd& left = algebra.value(lhs);
  return left == algebra.value(rhs);
}

/// Runs `attempt` until the scales of its coordinates have settled.
bool within_budget(long work, const std::function<bool(proof::Scales&)>& attempt) {
  const proof::Budget budget(work);
  proof::Scales scales;
  while (true) {
    try {
      return attempt(scales);
    } catch (const proof::ScaleRefined&) {
      continue;
    } catch (const proof::NoProof&) {
      return false;
    } catch (const InputError&) {
      // A derivative has outgrown the limits on formulas.
      return false;
    }
  }
}

/// The literal 0 if the formula is 0 for all real values of its variables at which it is defined.
Expr zero_if_identity(const Expr& formula) {
  ProofDomain everywhere;
  for (const Symbol variable : formula->free_variables) everywhere.ranges.push_back({variable, {}, {}});
  const ScopedPrecision bits(sign_precision);
  const bool is_identity = within_budget(work_at_a_point, [&](proof::Scales& scales) {
    return proof::Algebra(everywhere, scales).value(formula).is_zero();
  });
  return is_identity ? Expr(0) : formula;
}

}  // namespace

bool proves(const Expr& lhs, const Expr& rhs, const ProofDomain& domain) {
  const ScopedPrecision bits(sign_precision);
  return within_budget(work_for_a_proof, [&](proof::Scales& scales) {
    proof::Algebra algebra(domain, scales);
    return reduces_to_zero(lhs, rhs, algebra);
  });
}

bool vanishes_at(const Expr& formula, const KnownPoint& point) {
  if (!formula->free_variables.empty() && remembered(formula, zero_if_identity) == Expr(0)) return true;
  using Literals = proof::Algebra::Literals;
  return std::ranges::any_of(std::array{Literals::exact, Literals::as_variables}, [&](Literals literals) {
    return within_budget(work_at_a_point, [&](proof::Scales& scales) {
      return proof::Algebra(point, literals, scales).vanishes_here(formula);
    });
  });
}

}  // namespace sphtri
