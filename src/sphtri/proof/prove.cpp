#include "sphtri/proof/prove.hpp"

#include "sphtri/proof/algebra.hpp"
#include "sphtri/proof/budget.hpp"

namespace sphtri {
namespace {

constexpr long work_for_a_proof = 60'000'000;

bool reduces_to_zero(const Expr& lhs, const Expr& rhs, proof::Algebra& algebra) {
  if (const auto& left = algebra.linear(lhs)) {
    if (const auto& right = algebra.linear(rhs)) return algebra.vanishes(*left - *right);
  }
  const proof::Surd& left = algebra.value(lhs);
  return left == algebra.value(rhs);
}

}  // namespace

bool proves(const Expr& lhs, const Expr& rhs, const ProofDomain& domain) {
  const ScopedPrecision bits(128);
  const proof::Budget budget(work_for_a_proof);
  proof::Scales scales;
  while (true) {
    try {
      proof::Algebra algebra(domain, scales);
      return reduces_to_zero(lhs, rhs, algebra);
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

}  // namespace sphtri
