#include "sphtri/sphere/vertices.hpp"

#include <gtest/gtest.h>

#include <numbers>
#include <set>

#include "support/balls.hpp"

namespace sphtri {
namespace {

std::vector<Real> enclosed_parts(const Vertices<Rational>& vertices) {
  std::vector<Real> parts;
  for (const auto& arc : sides_and_angles(vertices))
    parts.push_back(atan2(sqrt(Real(arc.y_squared)), Real(arc.x)));
  return parts;
}

TEST(Vertices, GiveTheSidesAndAnglesOfAKnownTriangle) {
  // Two points of the equator, an eighth of a turn apart, and the pole.
  const ScopedPrecision scope(200);
  const std::vector<Real> parts = enclosed_parts({{{3, 0, 0}, {2, 2, 0}, {0, 0, 7}}});
  const std::array divisors{2, 2, 4, 2, 2, 4};
  for (std::size_t i = 0; i < 6; ++i) EXPECT_TRUE(testing::encloses(parts[i], Real::pi() / divisors[i], 190));
}

TEST(TestTriangles, AreNeverDegenerateAndFollowTheSeed) {
  for (std::uint64_t seed = 0; seed < 50; ++seed) {
    for (const auto& [A, B, C] : test_triangles(200, seed)) ASSERT_FALSE(dot(A, cross(B, C)).is_zero());
  }
  EXPECT_EQ(test_triangles(200, 1).size(), 200);
  EXPECT_EQ(test_triangles(1, 1), test_triangles(1, 1));
  EXPECT_NE(test_triangles(1, 1), test_triangles(1, 2));
}

TEST(TestTriangles, ReachEveryKindOfDegeneracyHoweverFewAreAskedFor) {
  const ScopedPrecision scope(400);
  const Real near(Rational::from_decimal("1", -20));
  for (std::uint64_t seed = 0; seed < 50; ++seed) {
    std::set<std::string> kinds;  // a, b, c, α, β, γ, each near 0, near π or neither
    for (const auto& triangle : test_triangles(1, seed)) {
      std::string kind;
      for (const Real& part : enclosed_parts(triangle)) {
        kind += certainly_less(part, near) ? '0' : certainly_less(Real::pi() - part, near) ? 'p' : '-';
      }
      kinds.insert(kind);
    }
    const std::set<std::string> wanted{"------", "000---", "---ppp", "0--0--", "-0--0-",
                                       "--0--0", "---p00", "---0p0", "---00p", "0pp---",
                                       "p0p---", "pp0---", "p--p--", "-p--p-", "--p--p"};
    ASSERT_EQ(kinds, wanted) << seed;
  }
}

TEST(TestTriangles, HitEveryTenthOfTheRangeOfEachSideAndAngle) {
  for (std::uint64_t seed = 0; seed < 50; ++seed) {
    std::set<std::pair<std::size_t, int>> tenths;
    for (const auto& triangle : test_triangles(1, seed)) {
      const std::vector<Real> parts = enclosed_parts(triangle);
      for (std::size_t i = 0; i < 6; ++i) {
        tenths.emplace(i, static_cast<int>(parts[i].approximate() * 9.999 / std::numbers::pi));
      }
    }
    ASSERT_EQ(tenths.size(), 60) << seed;
  }
}

}  // namespace
}  // namespace sphtri
