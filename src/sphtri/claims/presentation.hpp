// What claims files say about their report. It has no bearing on any verdict. The keys are in docs/report.md.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "sphtri/claims/claim.hpp"

namespace sphtri {

/// A claim that the first screen shows in full.
struct Highlight {
  std::string claim_id;
  std::string title;
  std::string text;
};

/// A density over the histogram of a statistic of random triangles.
struct DensityPanel {
  std::string title;
  Sampling sampling;
  Expr statistic;
  /// The horizontal axis, and the variable of `density`.
  Range range;
  Expr density;
  /// The top of the vertical axis, and a place on the curve to point at. Either may be null.
  Expr top;
  Expr mark;
  std::string mark_label;
};

/// A function of two variables, shaded by the levels that it exceeds.
struct LevelMap {
  static constexpr std::size_t most_levels = 4;

  Range across;
  Range up;
  Expr height{};
  std::vector<double> levels{};
  /// A curve, in the variable of `across`; or null.
  Expr boundary{};
};

struct Figure {
  enum class Kind { triangle, densities, map, digits, regions };
  Kind kind = Kind::triangle;
  std::string caption{};
  /// For digits and regions: the claims that get a panel each.
  std::vector<std::string> claim_ids{};
  /// For densities: the panels, and the name of an SVG file that is to hold them too, or "".
  std::vector<DensityPanel> panels{};
  std::string file{};
  std::optional<LevelMap> map{};
};

/// Text that no file gives is empty.
struct Presentation {
  std::string title;
  std::string byline;
  std::string abstract;
  /// By `source`.
  std::map<std::string, std::string> section_titles;
  std::vector<Highlight> highlights;
  std::vector<Figure> figures;
};

}  // namespace sphtri
