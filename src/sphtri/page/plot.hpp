// A panel of an SVG figure: axes, and marks in their coordinates. Colours come from a style sheet.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace sphtri {

struct Spot {
  double x = 0;
  double y = 0;
};

/// Its labels are markup.
struct Axis {
  std::string label;
  double start = 0;
  double end = 1;
  std::vector<std::pair<double, std::string>> ticks{};

  /// With ticks at multiples of π/4 if the ends are such, and otherwise at round numbers.
  /// Throws Undecided if doubles cannot resolve the span.
  static Axis spanning(std::string label, double start, double end);
};

/// A symbol in a label.
std::string svg_italic(std::string_view text);

/// A drawing as an <svg> element. The description is plain text, for those who cannot see it.
std::string svg_element(int width, int height, std::string_view description, std::string_view content);

class Plot {
 public:
  /// The style of a dot, and the markup beside it.
  using Key = std::vector<std::pair<std::string, std::string>>;

  /// A key stands in a row above the axes.
  Plot(int width, int height, const Axis& horizontal, const Axis& vertical, const Key& key = {});

  // A `style` is a class of the style sheet.
  void line(std::string_view style, const std::vector<Spot>& spots);
  /// Separate strokes, each between two successive spots.
  void strokes(std::string_view style, const std::vector<Spot>& ends);
  void dots(std::string_view style, const std::vector<Spot>& spots);
  /// Markup, set off from the spot by some pixels. The anchor is "start", "middle" or "end".
  void label(Spot spot, Spot offset, std::string_view anchor, std::string_view markup);

  [[nodiscard]] std::string svg(std::string_view description) const;

 private:
  [[nodiscard]] Spot pixel(Spot spot) const;
  void path(std::string_view style, const std::vector<Spot>& spots, std::size_t run,
            std::string_view after_each);

  int width_;
  int height_;
  double top_;
  Spot start_;
  Spot end_;
  std::string content_;
};

}  // namespace sphtri
