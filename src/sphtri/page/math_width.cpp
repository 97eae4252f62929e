#include "sphtri/page/math_width.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

namespace sphtri {
namespace {

// In em, for DejaVu Math TeX Gyre, which is the widest of the usual fonts.
constexpr double letter_width = 0.66;
constexpr double word_letter_width = 0.56;
constexpr double bracket_width = 0.55;
constexpr double operator_width = 1.35;
constexpr double radical_width = 1.1;
constexpr double cell_padding = 0.9;
constexpr double space_width = 0.2;
constexpr double script_scale = 0.8;

struct OpenElement {
  std::string_view tag;
  /// Of its children.
  std::vector<double> widths{};
  /// Of a table.
  std::vector<double> column_widths{};
};

double text_width(std::string_view tag, std::string_view text) {
  if (tag == "mo") {
    if (text.starts_with("&#829") || text.starts_with("&#828")) return 0;  // invisible
    constexpr std::string_view narrow = "()[]{}|,;/!′‖⌊⌋⌈⌉";
    return narrow.find(text) != std::string_view::npos ? bracket_width : operator_width;
  }
  const auto letters =
      static_cast<double>(std::ranges::count_if(text, [](char c) { return (c & 0xC0) != 0x80; }));
  return letters * (tag == "mn" || letters == 1 ? letter_width : word_letter_width);
}

double width_of(const OpenElement& element) {
  const auto& [tag, widths, column_widths] = element;
  if (widths.empty()) return 0;
  const double sum = std::accumulate(widths.begin(), widths.end(), 0.0);
  if (tag == "mtable") return std::accumulate(column_widths.begin(), column_widths.end(), 0.0);
  if (tag == "mtd") return sum + cell_padding;
  if (tag == "mfrac" || tag == "munderover") return std::ranges::max(widths) + space_width;
  if (tag == "msqrt" || tag == "mroot") return sum + radical_width;
  if (tag.starts_with("msu"))
    return widths.front() + script_scale * *std::max_element(widths.begin() + 1, widths.end());
  return sum;
}

}  // namespace

double widest_math(std::string_view html) {
  double widest = 0;
  std::vector<OpenElement> open(1);
  for (std::size_t at = html.find('<'); at != std::string_view::npos;) {
    const std::size_t end = html.find('>', at);
    const std::string_view tag = html.substr(at + 1, end - at - 1);
    at = html.find('<', end);
    if (tag.ends_with('/')) {
      open.back().widths.push_back(space_width);
    } else if (!tag.starts_with('/')) {
      open.push_back({tag.substr(0, tag.find(' '))});
      if (at > end + 1)
        open.back().widths.push_back(text_width(open.back().tag, html.substr(end + 1, at - end - 1)));
    } else {
      const OpenElement closed = std::move(open.back());
      open.pop_back();
      open.back().widths.push_back(width_of(closed));
      if (closed.tag == "math") widest = std::max(widest, width_of(closed));
      if (closed.tag != "mtr") continue;
      std::vector<double>& columns = open.back().column_widths;
      columns.resize(closed.widths.size());
      std::ranges::transform(columns, closed.widths, columns.begin(),
                             [](double a, double b) { return std::max(a, b); });
    }
  }
  return widest;
}

}  // namespace sphtri
