#include "sphtri/compare/describe.hpp"

#include <algorithm>

#include "sphtri/text/escape.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri {
namespace {

std::size_t characters_in(std::string_view text) {
  return static_cast<std::size_t>(std::ranges::count_if(text, [](char c) { return (c & 0xC0) != 0x80; }));
}

}  // namespace

MarkedCell mark_wrong_digits(const std::string& found, std::size_t agreeing) {
  const std::string cell = escape_terminal(found);
  if (agreeing == 0) return {"", cell, ""};
  const std::size_t first = cell.find_first_of("123456789");
  const std::size_t end = std::min(cell.find_first_not_of("0123456789.,", first), cell.size());
  std::size_t at = first;
  for (; at < end; ++at) {
    if (cell[at] != '.' && cell[at] != ',' && agreeing-- == 0) break;
  }
  return {cell.substr(0, at), cell.substr(at, end - at), cell.substr(end)};
}

std::string error_bound_text(const Bound& bound) {
  return bound.is_finite() ? round_outward(Real(bound), 3).upper : "inf";
}

std::string deviation_text(const Deviation& error) {
  if (!error.correct_digits) return "no error";
  if (!error.absolute.is_finite()) return "no correct digits";
  return joined({counted(static_cast<std::size_t>(*error.correct_digits), "correct digit"),
                 error.relative.is_finite() ? "relative error " + error_bound_text(error.relative)
                                            : "absolute error " + error_bound_text(error.absolute),
                 error_bound_text(error.ulps) + " ulps"},
                ", ");
}

std::string failure_text(const CellCheck& failure, const std::string& found, bool colour) {
  if (failure.expected.empty()) return failure.reason + "\n";
  const auto [right, wrong, rest] = mark_wrong_digits(found, failure.agreeing_digits);
  const std::string shown =
      found.empty() ? "an empty cell" : right + (colour ? "\033[1;31m" + wrong + "\033[0m" : wrong) + rest;
  const std::string carets =
      std::string(characters_in(right), ' ') + std::string(std::max<std::size_t>(characters_in(wrong), 1), '^');
  return joined({failure.reason.empty() ? deviation_text(failure.error) : failure.reason,
                 "  expected " + failure.expected, "  found    " + shown, "           " + carets, ""},
                "\n");
}

}  // namespace sphtri
