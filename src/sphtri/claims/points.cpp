#include "sphtri/claims/points.hpp"

#include <fmt/core.h>

#include <flint/ulong_extras.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "sphtri/formula/rewrite.hpp"
#include "sphtri/runtime/random.hpp"

namespace sphtri {
namespace {

/// Up to this size, a grid that was asked for is a full product in any number of variables.
constexpr double most_product_points = 4096;

/// The nearly degenerate test triangles are within 10^−20 of their limits.
constexpr long triangle_margin = 20;

bool is_edge_place(double place) { return place == 0 || place == 1; }

/// A prime for each variable, so that no small integer relation holds between the values of a point.
long denominator_prime(std::size_t variable) {
  ulong prime = 1000;
  for (std::size_t i = 0; i <= variable; ++i) prime = n_nextprime(prime, 1);
  return static_cast<long>(prime);
}

/// About log10 of a positive ball, rounded down.
long decimal_magnitude(const Real& width) {
  return std::lround(std::floor((log(width) / log(Real(10))).approximate()));
}

/// A fraction near place × width, on a lattice far finer than `count` points need.
Rational interior_offset(double place, const Real& width, long prime, std::size_t count) {
  const long fineness = std::lround(std::ceil(std::log10(static_cast<double>(count)))) - 1;
  const Rational unit = pow(Rational(10), std::min(0L, decimal_magnitude(width) - fineness)) / prime;
  Rational steps;
  const Real wanted = Real::chosen(place) * width / Real(unit);
  arf_get_fmpz(fmpq_numref(steps.raw()), arb_midref(wanted.raw()), ARF_RND_FLOOR);
  if ((steps / prime).is_integer()) steps = steps + 1;
  return steps * unit;
}

/// A decimal below 10^−margin, both as it stands and relative to the width.
Expr edge_offset(const Real& width, long margin, std::size_t variable, Random& random) {
  const long exponent = std::min(0L, decimal_magnitude(width)) - margin - 1;
  return parse(
      fmt::format("{}.{}{}e{}", random.between(1, 9), random.between(0, 9), 2 * variable + 1, exponent));
}

Point triangle_point(const Vertices<Rational>& vertices) {
  std::vector<Expr> values;
  for (const Arc<Rational>& arc : sides_and_angles(vertices)) {
    values.push_back(call("atan2", {call("sqrt", {exact_formula(arc.y_squared)}), exact_formula(arc.x)}));
  }
  values.push_back(values[3] + values[4] + values[5] - exact_formula(Exact::pi()));
  values.push_back(values[0] + values[1] + values[2]);
  Point point;
  for (const Symbol name : triangle_variables()) point.push_back({name, values[point.size()]});
  return point;
}

Expr closed_formula(const Expr& formula, const Point& point) {
  Substitution values;
  for (const auto& [name, value] : point) values.emplace_back(name, value);
  return substitute(expand_macros(formula), values);
}

}  // namespace

TestPoints::TestPoints(Domain domain, const Spread& spread)
    : domain_(std::move(domain)),
      spread_(spread),
      intervals_(static_cast<std::size_t>(std::ranges::count(domain_.ranges, false, &Range::is_integer))),
      integers_(integer_points(domain_)) {
  const auto grid = static_cast<double>(spread.grid.value_or(default_grid));
  const double product = std::pow(grid, static_cast<double>(intervals_));
  const bool is_grid =
      !domain_.triangle && (intervals_ <= 2 || (spread.grid && product <= most_product_points));
  double count = product;
  if (domain_.triangle) {
    count = grid * grid;
  } else if (!is_grid) {
    count = std::max(2 * grid * grid, spread.grid ? most_product_points : 0);
  }
  if (const double total = count * static_cast<double>(integers_.size()); total > most_test_points) {
    throw InputError(
        fmt::format("a grid of {} gives {} test points, and the limit is {}", grid, total, most_test_points));
  }
  if (domain_.triangle) triangles_ = test_triangles(static_cast<std::size_t>(count), spread.seed);
  if (is_grid) {
    lay_grid(static_cast<std::size_t>(grid));
  } else {
    scatter(std::max(triangles_.size(), static_cast<std::size_t>(count)));
  }
}

// Each inner node moves by up to a fifth of the spacing, so 16 values leave no gap of a tenth of the range.
void TestPoints::lay_grid(std::size_t grid) {
  sites_.resize(1);
  for (std::size_t variable = 0; variable < intervals_; ++variable) {
    std::vector<Site> longer;
    for (const Site& site : sites_) {
      for (std::size_t node = 0; node < grid; ++node) {
        longer.push_back(site);
        longer.back().push_back(grid == 1 ? 0.5 : static_cast<double>(node) / static_cast<double>(grid - 1));
      }
    }
    sites_ = std::move(longer);
  }
  Random random(spread_.seed);
  const double spacing = 1 / static_cast<double>(std::max<std::size_t>(grid, 2) - 1);
  for (Site& site : sites_) {
    for (double& place : site) {
      if (!is_edge_place(place)) place += (random.uniform() - 0.5) * 0.4 * spacing;
    }
  }
}

// A Latin hypercube, then copies of some of its points moved to each face, and to corners.
void TestPoints::scatter(std::size_t count) {
  const std::size_t variables = intervals_;
  Random random(spread_.seed);
  const auto below = [&](std::size_t end) { return static_cast<std::size_t>(random.next() % end); };
  sites_.assign(count, Site(variables));
  for (std::size_t variable = 0; variable < variables; ++variable) {
    for (std::size_t i = 0; i < count; ++i) {
      sites_[i][variable] = (static_cast<double>(i) + 0.25 + random.uniform() / 2) / static_cast<double>(count);
      std::swap(sites_[i][variable], sites_[below(i + 1)][variable]);
    }
  }
  constexpr std::size_t points_per_face = 4;
  for (std::size_t i = 0; i < 2 * variables * points_per_face; ++i) {
    Site face = sites_[below(count)];
    face[i / 2 % variables] = static_cast<double>(i % 2);
    sites_.push_back(std::move(face));
  }
  constexpr std::size_t cycled_variables = 5;
  for (std::size_t i = 0; variables > 1 && i < std::size_t{1} << std::min(variables, cycled_variables); ++i) {
    Site corner;
    for (std::size_t variable = 0; variable < variables; ++variable) {
      corner.push_back(static_cast<double>((i >> (variable % cycled_variables)) % 2));
    }
    sites_.push_back(std::move(corner));
  }
}

std::optional<TestPoint> TestPoints::at(std::size_t index) const {
  const ScopedPrecision scope(64);
  TestPoint test;
  if (domain_.triangle) test.point = triangle_point(triangles_[index % sites_.size() % triangles_.size()]);
  auto next_place = sites_[index % sites_.size()].begin();
  auto next_integer = integers_[index / sites_.size()].begin();
  Random random(spread_.seed, index + 1);
  for (std::size_t i = 0; i < domain_.ranges.size(); ++i) {
    const Range& range = domain_.ranges[i];
    if (range.is_integer) {
      test.point.push_back({range.variable, (next_integer++)->second});
      test.cell.places.push_back(0.5);
      test.cell.values.push_back(evaluate(test.point.back().value).ball().approximate());
      continue;
    }
    Expr lower = closed_formula(range.lower, test.point);
    Expr upper = closed_formula(range.upper, test.point);
    const Real signed_width = range_width(lower, upper);
    if (signed_width.is_zero() || (signed_width.is_negative() && i < spread_.rising_ranges))
      return std::nullopt;
    if (signed_width.is_negative()) std::swap(lower, upper);

    const Real width = abs(signed_width);
    const double place = test.cell.places.emplace_back(*next_place++);
    const Expr offset = is_edge_place(place)
                            ? edge_offset(width, spread_.margin, i, random)
                            : exact_formula(interior_offset(place, width, denominator_prime(i), size() + 10));
    const Expr formula = place == 1 ? upper - offset : lower + offset;
    const Number value = evaluate(formula);
    const bool is_short = value.exact() && value.exact()->height() < 64;
    test.point.push_back({range.variable, is_short ? exact_formula(*value.exact()) : formula});
    test.cell.values.push_back(value.ball().approximate());
  }
  return test;
}

std::optional<long> TestPoints::margin() const {
  const bool has_edge_point =
      std::ranges::any_of(sites_, [](const Site& site) { return std::ranges::any_of(site, is_edge_place); });
  if (!domain_.triangle) return has_edge_point ? std::optional(spread_.margin) : std::nullopt;
  return has_edge_point ? std::min(spread_.margin, triangle_margin) : triangle_margin;
}

std::vector<std::size_t> TestPoints::interior_first() const {
  std::vector<std::size_t> order(size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, [&](std::size_t index) {
    return std::pair(std::ranges::count_if(sites_[index % sites_.size()], is_edge_place), index);
  });
  return order;
}

Real range_width(const Expr& lower, const Expr& upper) {
  if (lower == upper) return 0;
  if (infinite_sign(lower) != 0 || infinite_sign(upper) != 0)
    throw Undecided("test points need a finite range");
  constexpr Bits wanted = 40;
  constexpr Bits most_exponent = 100'000;
  const Expr difference = upper - lower;
  Ladder ladder = ladder_for(difference, wanted);
  do {
    const ScopedPrecision scope(ladder.precision());
    Real width = evaluate(difference).ball();
    if (width.is_zero()) return width;
    if (width.is_infinite() ||
        (width.accuracy() >= wanted && std::abs(width.magnitude().log2()) > most_exponent)) {
      throw Undecided("the width of a range must lie between 2^-100000 and 2^100000");
    }
    if (width.accuracy() >= wanted) return width;
  } while (ladder.climb());
  throw Undecided("the limits of a range cannot be told apart");
}

Bindings bindings_at(const Point& point) {
  Bindings bindings;
  for (const auto& [name, value] : point) bindings.push_back({name, value});
  return bindings;
}

}  // namespace sphtri
