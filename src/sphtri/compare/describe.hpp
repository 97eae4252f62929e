// A comparison in words, with the wrong digits marked.
#pragma once

#include <string>

#include "sphtri/compare/compare.hpp"

namespace sphtri {

/// A cell in three pieces: what is right, the wrong digits, and any exponent after them.
struct MarkedCell {
  std::string right;
  std::string wrong;
  std::string rest;
};

/// `agreeing` of its leading significant digits are right.
MarkedCell mark_wrong_digits(const std::string& found, std::size_t agreeing);

/// Three digits, rounded up.
std::string error_bound_text(const Bound& bound);

/// "4 correct digits, relative error 0.0000342, 2.67e+11 ulps"
std::string deviation_text(const Deviation& error);

/// Why a value has failed. Below that stand the expected value, the one found, and carets under its wrong
/// digits.
std::string failure_text(const CellCheck& failure, const std::string& found, bool colour);

}  // namespace sphtri
