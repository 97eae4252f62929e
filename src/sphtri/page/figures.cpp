#include "sphtri/page/figures.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "sphtri/page/panels.hpp"
#include "sphtri/page/plot.hpp"
#include "sphtri/page/prose.hpp"

namespace sphtri {
namespace {

constexpr double seconds_for_a_panel = 50;

/// A panel that fails says so on the page, because the verdicts are not to be lost with it.
template <class Draw>
void add_panel(Drawing& drawing, const Claim* claim, const Draw& draw) {
  FigurePanel panel{.claim = claim};
  try {
    const ScopedTimeout timeout(seconds_for_a_panel);
    panel.svg = draw();
  } catch (const DomainError& error) {
    panel.failure = error.what();
  } catch (const InputError& error) {
    panel.failure = error.what();
  } catch (const Undecided& limit) {
    panel.failure = limit.what();
  }
  if (!panel.svg.empty() || !panel.failure.empty()) drawing.panels.push_back(std::move(panel));
}

Drawing drawn(const Figure& figure, const CheckedLedger& ledger) {
  const std::uint64_t seed = ledger.settings.seed;
  Drawing drawing{figure, {}};
  if (figure.kind == Figure::Kind::triangle) add_panel(drawing, nullptr, triangle_figure);
  if (figure.map) add_panel(drawing, nullptr, [&] { return map_panel(*figure.map); });
  for (const DensityPanel& panel : figure.panels) {
    add_panel(drawing, nullptr, [&] { return density_panel(panel, seed); });
  }
  for (const std::string& id : figure.claim_ids) {
    const CheckedClaim* checked = ledger.find(id);
    if (checked == nullptr || checked->result.verdict == Verdict::undecided) continue;
    add_panel(drawing, checked->claim.get(), [&] {
      return figure.kind == Figure::Kind::digits ? digits_panel(*checked) : region_panel(*checked->claim, seed);
    });
  }
  return drawing;
}

Figure remaining_regions(const CheckedLedger& ledger) {
  Figure regions{Figure::Kind::regions,
                 "Of 2,500 random triangles, those that meet the condition on the left of a claim, and the "
                 "boundary that its right side draws for them."};
  for (const CheckedClaim& checked : ledger.claims) {
    const Claim& claim = *checked.claim;
    const auto shows_it = [&](const Figure& figure) {
      return std::ranges::count(figure.claim_ids, claim.id) > 0;
    };
    if (claim.sampling && std::ranges::none_of(ledger.presentation.figures, shows_it))
      regions.claim_ids.push_back(claim.id);
  }
  return regions;
}

}  // namespace

std::vector<Drawing> draw_figures(const CheckedLedger& ledger) {
  std::vector<Drawing> drawings;
  drawings.reserve(ledger.presentation.figures.size() + 1);
  for (const Figure& figure : ledger.presentation.figures) drawings.push_back(drawn(figure, ledger));
  drawings.push_back(drawn(remaining_regions(ledger), ledger));
  std::erase_if(drawings, [](const Drawing& drawing) { return drawing.panels.empty(); });
  return drawings;
}

std::string figure_svg(const Drawing& drawing) {
  std::string content = R"(<style>
text{font:14px Georgia,"Times New Roman",serif;fill:#79808a}
path{fill:none;stroke:#79808a;stroke-linecap:round;stroke-linejoin:round}
.rule{stroke-opacity:.18}
.bars{fill:#4a8bd0;fill-opacity:.25;stroke:#4a8bd0;stroke-opacity:.4;stroke-width:.5}
.curve{stroke:#3d82cc;stroke-width:2}
.mark{stroke:#d9603b;stroke-width:7}
</style>
)";
  constexpr int gap = 10;
  constexpr int columns = 2;
  int placed = 0;
  for (const FigurePanel& panel : drawing.panels) {
    content += fmt::format("<g transform=\"translate({} {})\">{}</g>\n", placed % columns * (panel_width + gap),
                           placed / columns * (panel_height + gap), panel.svg);
    ++placed;
  }
  const int rows = (placed + columns - 1) / columns;
  return svg_element(std::min(placed, columns) * (panel_width + gap) - gap, rows * (panel_height + gap) - gap,
                     prose_words(drawing.figure.caption), content);
}

}  // namespace sphtri
