#include "sphtri/proof/prove.hpp"

namespace sphtri {

bool proves(const Expr& lhs, const Expr& rhs, const ProofDomain& /*domain*/) {
  return lhs->op == Op::number && rhs->op == Op::number && lhs->value == rhs->value;
}

}  // namespace sphtri
