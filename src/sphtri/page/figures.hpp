// The figures that the claims files ask for, drawn.
#pragma once

#include <string>
#include <vector>

#include "sphtri/page/overview.hpp"

namespace sphtri {

struct FigurePanel {
  /// Empty if drawing failed, and then `failure` says why.
  std::string svg{};
  std::string failure{};
  /// The claim that it shows, if any.
  const Claim* claim = nullptr;
};

struct Drawing {
  Figure figure;
  std::vector<FigurePanel> panels;
};

/// The files' figures, and last one of the regions that none of them shows. A figure without panels is left
/// out.
std::vector<Drawing> draw_figures(const CheckedLedger& ledger);

/// A figure of densities as an SVG file, in colours that read on a light and on a dark page.
std::string figure_svg(const Drawing& drawing);

}  // namespace sphtri
