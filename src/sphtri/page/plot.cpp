#include "sphtri/page/plot.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>
#include <optional>

#include "sphtri/runtime/errors.hpp"
#include "sphtri/text/escape.hpp"

namespace sphtri {
namespace {

constexpr double margin_left = 56;
constexpr double margin_right = 14;
constexpr double margin_top = 12;
constexpr double margin_bottom = 44;
constexpr double key_height = 20;
constexpr double key_spacing = 78;

/// The most spaces between ticks on an axis.
constexpr int most_intervals = 5;
/// How far, in spaces between ticks, an end of an axis may miss a tick that it shows.
constexpr double tick_slack = 1e-6;
/// Of an axis, against the size of its ends. Below this, the labels of the ticks would not differ.
constexpr double least_relative_span = 1e-9;

/// "3π/4"
std::string quarters_of_pi(int quarters) {
  if (quarters == 0) return "0";
  if (quarters < 0) return "−" + quarters_of_pi(-quarters);
  const int common = std::gcd(quarters, 4);
  return (quarters == common ? "" : std::to_string(quarters / common)) + svg_italic("π") +
         (common == 4 ? "" : "/" + std::to_string(4 / common));
}

/// The number of quarters of π that a value is, if that is a small whole number.
std::optional<int> whole_quarters(double value) {
  constexpr int most_quarters = 64;
  const double quarters = 4 * value / std::numbers::pi;
  if (std::abs(quarters) > most_quarters || std::abs(quarters - std::round(quarters)) > tick_slack)
    return std::nullopt;
  return static_cast<int>(std::round(quarters));
}

/// The least of 1, 2 and 5 times a power of ten that divides a span into few enough parts.
double round_step(double span) {
  const double least = span / most_intervals * (1 - tick_slack);
  const double power = std::pow(10, std::floor(std::log10(least)));
  for (const double factor : {1, 2, 5}) {
    if (factor * power >= least) return factor * power;
  }
  return 10 * power;
}

}  // namespace

Axis Axis::spanning(std::string label, double start, double end) {
  if (!std::isnormal(end - start) || end - start < least_relative_span * (std::abs(start) + std::abs(end))) {
    throw Undecided("an axis is too short or too long for double precision");
  }
  Axis axis{std::move(label), start, end};
  const std::optional<int> first = whole_quarters(start);
  const std::optional<int> last = whole_quarters(end);
  if (first && last && *first < *last) {
    int step = 1;
    while (*last - *first > most_intervals * step) step *= 2;
    for (int quarters = *first; quarters <= *last; quarters += step) {
      axis.ticks.emplace_back(quarters * std::numbers::pi / 4, quarters_of_pi(quarters));
    }
    return axis;
  }
  const double step = round_step(end - start);
  const long last_multiple = std::lround(std::floor(end / step + tick_slack));
  for (long multiple = std::lround(std::ceil(start / step - tick_slack)); multiple <= last_multiple;
       ++multiple) {
    const double place = static_cast<double>(multiple) * step;
    axis.ticks.emplace_back(place, fmt::format("{}{:.11g}", place < 0 ? "−" : "", std::abs(place)));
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

Plot::Plot(int width, int height, const Axis& horizontal, const Axis& vertical, const Key& key)
    : width_(width),
      height_(height),
      top_(margin_top + (key.empty() ? 0 : key_height)),
      start_{horizontal.start, vertical.start},
      end_{horizontal.end, vertical.end} {
  std::vector<Spot> rules;
  for (const auto& [x, text] : horizontal.ticks) {
    rules.insert(rules.end(), {{x, start_.y}, {x, end_.y}});
    label({x, start_.y}, {0, 18}, "middle", text);
  }
  for (const auto& [y, text] : vertical.ticks) {
    rules.insert(rules.end(), {{start_.x, y}, {end_.x, y}});
    label({start_.x, y}, {-7, 4}, "end", text);
  }
  strokes("rule", rules);
  line("axis", {{start_.x, end_.y}, start_, {end_.x, start_.y}});
  const Spot middle{std::midpoint(start_.x, end_.x), std::midpoint(start_.y, end_.y)};
  label({middle.x, start_.y}, {0, 38}, "middle", horizontal.label);
  content_ +=
      fmt::format("<text transform=\"translate(13 {:.1f}) rotate(-90)\" text-anchor=\"middle\">{}</text>\n",
                  pixel(middle).y, vertical.label);
  double left = margin_left;
  for (const auto& [style, markup] : key) {
    content_ += fmt::format("<path class=\"{}\" d=\"M{} {}h0\"/><text x=\"{}\" y=\"{}\">{}</text>\n", style,
                            left, margin_top, left + 8, margin_top + 4, markup);
    left += key_spacing;
  }
}

Spot Plot::pixel(Spot spot) const {
  const auto share = [](double value, double start, double end) {
    return std::clamp((value - start) / (end - start), 0.0, 1.0);
  };
  return {margin_left + share(spot.x, start_.x, end_.x) * (width_ - margin_left - margin_right),
          height_ - margin_bottom - share(spot.y, start_.y, end_.y) * (height_ - top_ - margin_bottom)};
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
