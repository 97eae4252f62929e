#include "sphtri/page/plot.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numbers>
#include <numeric>

#include "sphtri/io/escape.hpp"

namespace sphtri {
namespace {

constexpr double margin_left = 56;
constexpr double margin_right = 14;
constexpr double margin_top = 12;
constexpr double margin_bottom = 44;

/// "3π/4"
std::string quarters_of_pi(int quarters) {
  if (quarters == 0) return "0";
  const int common = std::gcd(quarters, 4);
  return (quarters == common ? "" : std::to_string(quarters / common)) + svg_italic("π") +
         (common == 4 ? "" : "/" + std::to_string(4 / common));
}

}  // namespace

Axis Axis::of_angles(std::string label, int halves) {
  Axis axis{std::move(label), halves * std::numbers::pi / 2};
  for (int quarters = 0; quarters <= 2 * halves; quarters += halves > 2 ? 2 : 1) {
    axis.ticks.emplace_back(quarters * std::numbers::pi / 4, quarters_of_pi(quarters));
  }
  return axis;
}

std::string svg_italic(std::string_view text) {
  return R"(<tspan font-style="italic">)" + escape_xml(text) + "</tspan>";
}

std::string svg_element(int width, int height, std::string_view description, std::string_view content) {
  return fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}" )"
      "role=\"img\" aria-label=\"{2}\">\n{3}</svg>\n",
      width, height, escape_xml(description), content);
}

Plot::Plot(int width, int height, const Axis& horizontal, const Axis& vertical)
    : width_(width), height_(height), end_{horizontal.end, vertical.end} {
  std::vector<Spot> rules;
  for (const auto& [x, text] : horizontal.ticks) {
    rules.insert(rules.end(), {{x, 0}, {x, end_.y}});
    label({x, 0}, {0, 18}, "middle", text);
  }
  for (const auto& [y, text] : vertical.ticks) {
    rules.insert(rules.end(), {{0, y}, {end_.x, y}});
    label({0, y}, {-7, 4}, "end", text);
  }
  strokes("rule", rules);
  line("axis", {{0, end_.y}, {0, 0}, {end_.x, 0}});
  label({end_.x / 2, 0}, {0, 38}, "middle", horizontal.label);
  content_ +=
      fmt::format("<text transform=\"translate(13 {:.1f}) rotate(-90)\" text-anchor=\"middle\">{}</text>\n",
                  pixel({0, end_.y / 2}).y, vertical.label);
}

Spot Plot::pixel(Spot spot) const {
  return {
      margin_left + std::clamp(spot.x / end_.x, 0.0, 1.0) * (width_ - margin_left - margin_right),
      height_ - margin_bottom - std::clamp(spot.y / end_.y, 0.0, 1.0) * (height_ - margin_top - margin_bottom)};
}

void Plot::path(std::string_view style, const std::vector<Spot>& spots, std::size_t run,
                std::string_view after_each) {
  if (spots.empty()) return;
  content_ += fmt::format(R"(<path class="{}" d=")", style);
  for (std::size_t i = 0; i < spots.size(); ++i) {
    const Spot at = pixel(spots[i]);
    content_ += fmt::format("{}{:.1f} {:.1f}{}", i % run == 0 ? 'M' : 'L', at.x, at.y, after_each);
  }
  content_ += "\"/>\n";
}

void Plot::line(std::string_view style, const std::vector<Spot>& spots) {
  path(style, spots, spots.size(), "");
}
void Plot::strokes(std::string_view style, const std::vector<Spot>& ends) { path(style, ends, 2, ""); }
// A stroke without length shows its round caps.
void Plot::dots(std::string_view style, const std::vector<Spot>& spots) { path(style, spots, 1, "h0"); }

void Plot::label(Spot spot, Spot offset, std::string_view anchor, std::string_view markup) {
  const Spot at = pixel(spot);
  content_ += fmt::format("<text x=\"{:.1f}\" y=\"{:.1f}\" text-anchor=\"{}\">{}</text>\n", at.x + offset.x,
                          at.y + offset.y, anchor, markup);
}

std::string Plot::svg(std::string_view description) const {
  return svg_element(width_, height_, description, content_);
}

}  // namespace sphtri
