#include "sphtri/integrate/work.hpp"

#include "sphtri/formula/rewrite.hpp"
#include "sphtri/functions/table.hpp"

namespace sphtri {

long work_of(const Expr& formula, std::optional<Symbol> changed) {
  constexpr long elementary_work = 20;
  constexpr long special_work = 200;
  constexpr long integral_work = 5000;
  long work = elementary_work / 2;
  transform(formula, [&](const Expr& node) {
    const bool is_kept = changed ? !node->depends_on(*changed) : node->free_variables.empty();
    if (is_kept || node->op == Op::abbreviation) return node;
    if (node->is_binder() || (node->op == Op::call && node->quadrature_depth > 0)) {
      work += integral_work;
    } else if (node->op == Op::call) {
      work += entry_of(node).in_doubles ? elementary_work : special_work;
    } else {
      work += node->op == Op::power && node[1]->op != Op::number ? 2 * elementary_work : 1;
    }
    return node;
  });
  return work;
}

}  // namespace sphtri
