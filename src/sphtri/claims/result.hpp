// What checking a claim finds.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "sphtri/ball/number.hpp"
#include "sphtri/claims/claim.hpp"

namespace sphtri {

/// From the strongest to the weakest. A claim gets the weakest verdict of its parts.
enum class Verdict { proved, certified, consistent, undecided, refuted };
std::string_view name(Verdict verdict);

struct Settings {
  long digits = 200;
  /// Overrides each claim's own.
  std::optional<long> grid{};
  std::uint64_t seed = 1;
  /// Seconds for one claim.
  std::optional<double> timeout{};
  /// The claims were stripped of their hints.
  bool as_printed = false;
};

/// A variable's exact value at a test point.
struct Coordinate {
  Symbol variable;
  /// A formula without variables.
  Expr value;
};
using Point = std::vector<Coordinate>;

/// The two sides at one point.
struct Comparison {
  Point at{};
  /// Empty where the side is undefined, or was not reached.
  std::optional<Number> lhs{};
  std::optional<Number> rhs{};
};

/// One test point, for drawing.
struct GridCell {
  /// Roughly, for each range of the domain: the variable's value, and its place in the range from 0 to 1.
  std::vector<double> values;
  std::vector<double> places;
  long digits = 0;
};

/// What digits are measured against: the size of the sides, or 1 where neither side can be told from 0.
/// Absolute digits are decimal places.
enum class DigitScale { relative, mixed, absolute };

struct Result {
  Verdict verdict = Verdict::undecided;
  /// The digits to which the sides agree at every point.
  long digits = 0;
  DigitScale scale = DigitScale::relative;
  /// False for an inequality, which holds or fails whatever the digits.
  bool counts_digits = true;
  /// The test points come within 10^−margin of every edge of the domain; empty if it has none.
  std::optional<long> margin{};
  /// Whether the digits rest on an unproved hint that stands for an integral, here or in a required claim.
  bool linked = false;
  /// What it rests on without proof, here or in a required claim, as sentences.
  std::vector<std::string> assumes{};
  std::size_t points = 0;
  /// The point with the fewest digits, or the witness.
  std::optional<Comparison> worst{};
  /// Why it is undecided, which side is undefined, or what a Monte Carlo claim measured.
  std::string reason{};
  /// The link or required claim that `worst` belongs to, or "" for the claim's own equation.
  std::string part{};
  /// Whether `worst` shows a hint or a required claim to be false. That leaves the claim itself undecided.
  bool false_support = false;
  /// Whether the claim's `inner` or `antiderivative` is certainly wrong.
  bool bad_hint = false;
  /// The equation that `worst` belongs to.
  Equation equation{};
  /// The rules of calculus in its proof.
  std::vector<ProofStep> steps{};
  /// Advice to the author of the claim, as sentences.
  std::vector<std::string> remarks{};
  std::vector<GridCell> cells{};
  /// One for each of the claim's links.
  std::vector<Result> links{};
  double seconds = 0;
};

struct CheckedClaim {
  std::shared_ptr<const Claim> claim;
  Result result;

  [[nodiscard]] bool as_expected() const {
    if (!claim->expect_refuted) return result.verdict < Verdict::undecided;
    return result.verdict == Verdict::refuted;
  }
  [[nodiscard]] bool is_erratum() const { return claim->expect_refuted && as_expected(); }
  /// Decided, and otherwise than expected.
  [[nodiscard]] bool failed() const { return !as_expected() && result.verdict != Verdict::undecided; }
  /// Certified as expected, but only with an unproved hint in the place of an integral.
  [[nodiscard]] bool is_linked() const {
    return as_expected() && result.verdict == Verdict::certified && result.linked;
  }
};

/// The counts of a run. Each claim is in exactly one of the first six.
struct Tally {
  std::size_t proved = 0;
  std::size_t certified = 0;
  std::size_t consistent = 0;
  std::size_t errata = 0;
  std::size_t undecided = 0;
  std::size_t failed = 0;
  /// Of the certified claims: those that are linked, and those whose digits are absolute at some point.
  std::size_t linked = 0;
  std::size_t absolute = 0;

  explicit Tally(const std::vector<CheckedClaim>& claims);
  [[nodiscard]] bool ok() const { return undecided == 0 && failed == 0; }
};

}  // namespace sphtri
