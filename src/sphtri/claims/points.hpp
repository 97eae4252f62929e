// The test points of a domain: exact, seeded, spread evenly, and very close to every edge.
#pragma once

#include <optional>
#include <vector>

#include "sphtri/claims/result.hpp"
#include "sphtri/evaluate/evaluate.hpp"
#include "sphtri/sphere/vertices.hpp"

namespace sphtri {

constexpr long default_grid = 16;
constexpr long most_test_points = 1'000'000;

struct Spread {
  std::optional<long> grid{};
  long margin = 21;
  std::uint64_t seed = 1;
  /// So many ranges are empty where their limits fall. The rest belong to integrals, and count in either order.
  std::size_t rising_ranges = SIZE_MAX;
};

struct TestPoint {
  Point point;
  GridCell cell;
};

class TestPoints {
 public:
  /// Throws InputError if there would be too many.
  TestPoints(Domain domain, const Spread& spread);

  [[nodiscard]] std::size_t size() const { return sites_.size() * integers_.size(); }
  /// The points come within 10^−margin of every edge. Empty if there is no edge, or no point next to one.
  [[nodiscard]] std::optional<long> margin() const;
  /// Empty where a range is empty. Throws what evaluating the limits of the ranges throws.
  [[nodiscard]] std::optional<TestPoint> at(std::size_t index) const;
  /// All indices, with the points near an edge last: they cost most, and make poor witnesses.
  [[nodiscard]] std::vector<std::size_t> interior_first() const;

 private:
  /// For each interval a place from 0 to 1, where 0 and 1 stand for the neighbourhoods of its ends.
  using Site = std::vector<double>;

  void lay_grid(std::size_t grid);
  void scatter(std::size_t count);

  Domain domain_;
  Spread spread_;
  std::size_t intervals_;
  std::vector<Site> sites_;
  /// Each is taken with every site.
  std::vector<Substitution> integers_;
  std::vector<Vertices<Rational>> triangles_;
};

/// The sign of upper − lower for closed formulas, and its size to a few digits. Throws Undecided.
Real range_width(const Expr& lower, const Expr& upper);

Bindings bindings_at(const Point& point);

}  // namespace sphtri
