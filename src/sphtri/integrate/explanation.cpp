#include "sphtri/integrate/explanation.hpp"

#include <algorithm>

#include "sphtri/ball/decimal.hpp"
#include "sphtri/formula/print.hpp"

namespace sphtri {
namespace {

std::string bound_text(const Bound& error) { return round_outward(Real(error), 2).upper; }

bool comes_before(const Real& a, const Real& b) {
  return arf_cmp(arb_midref(a.raw()), arb_midref(b.raw())) < 0;
}

}  // namespace

std::string explanation_of(const Expr& integral, std::vector<PanelReport> panels) {
  constexpr std::size_t quoted_bytes = 100;
  for (PanelReport& panel : panels) {
    if (comes_before(panel.to, panel.from)) std::swap(panel.from, panel.to);
  }
  std::ranges::stable_sort(panels, comes_before, &PanelReport::from);
  std::string text = to_text(integral, quoted_bytes) + ", at " + std::to_string(precision()) + " bits";
  for (const PanelReport& panel : panels) {
    text += "\n  " + integral->symbol.name() + " from " + describe(panel.from) + " to " + describe(panel.to) +
            ": " + panel.rule;
    if (panel.nodes > 0) text += ", " + std::to_string(panel.nodes) + " nodes";
    text += ", error at most " + bound_text(panel.error);
  }
  return text;
}

}  // namespace sphtri
