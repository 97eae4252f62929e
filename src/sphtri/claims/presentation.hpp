// What claims files say about their report. It has no bearing on any verdict. The keys are in docs/report.md.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "sphtri/claims/claim.hpp"

namespace sphtri {

/// Claims that the first screen shows in full, under one title.
struct Highlight {
  std::vector<std::string> claim_ids{};
  std::string title;
  std::string text;
};

/// One mistake, and the errata that follow from it.
struct Slip {
  std::string title;
  std::string source;
  std::string text;
  std::vector<std::string> claim_ids{};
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
  /// It is shown only if all claims were checked, and came out as expected.
  std::string conclusion;
  std::size_t claim_count = 0;
  /// By `source`.
  std::map<std::string, std::string> section_titles;
  std::map<std::string, std::string> section_texts;
  std::vector<Highlight> highlights;
  std::vector<Slip> slips;
  std::vector<Figure> figures;
};

}  // namespace sphtri
