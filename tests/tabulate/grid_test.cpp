#include "sphtri/tabulate/grid.hpp"

#include <gtest/gtest.h>

#include "sphtri/formula/parse.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri {
namespace {

std::string grid_points(const std::vector<std::string>& axes) {
  const Grid grid(axes);
  std::vector<std::string> points(grid.size());
  for (std::size_t row = 0; row < grid.size(); ++row) points[row] = joined(grid.at(row).exact, " ");
  return joined(points, "; ");
}

TEST(Grid, PointsAreExact) {
  EXPECT_EQ(grid_points({"x=0:2*pi:4"}), "0; 2*pi/3; 4*pi/3; 2*pi");
  EXPECT_EQ(grid_points({"x = 1:-1/2:3, 0.1, 0:1:4"}), "1; 0.25; -0.5; 0.1; 0; 1/3; 2/3; 1");
  EXPECT_EQ(grid_points({"x=1:1:1,atan2(1, 2)"}), "1; atan2(1, 2)");
}

TEST(Grid, LaterAxesRunFasterAndMayUseEarlierOnes) {
  EXPECT_EQ(grid_points({"τ=pi,3", "kappa=0:tau/2:3"}), "pi 0; pi pi/4; pi pi/2; 3 0; 3 0.75; 3 1.5");
}

TEST(Grid, OtherEndsGiveClosedFormulas) {
  const Grid grid({"x=1:sqrt(2):4"});
  // (2 + √2)/3
  EXPECT_EQ(evaluate_rounded(parse(grid.at(1).exact[0]), {}, 15, Rounding::nearest).text, "1.13807118745770");
  EXPECT_EQ(Grid({"x=-sqrt(2):sqrt(2):3"}).at(1).exact[0], "0");
}

TEST(Grid, StoresNoRows) { EXPECT_EQ(Grid({"x=1:1e9:1e9"}).at(999'999'998).exact[0], "999999999"); }

TEST(Grid, RefusesBadAxes) {
  for (const char* axis : {"x", "=1", "x=", "x=1,,2", "x=0:1", "x=0:1:1", "x=0:1:0", "x=0:1:2.5", "x=0:1:pi",
                           "x=y", "x=1/0", "pi=1", "x_exact=1", "x=0:1:1e30", "x=perimeter_pdf(2*pi)"}) {
    EXPECT_THROW(Grid({axis}), InputError) << axis;
  }
  EXPECT_THROW(Grid({"x=1", "x=2"}), InputError);
  EXPECT_THROW(Grid({"x=0:1:1e5", "y=0:1:1e5"}), InputError);
}

}  // namespace
}  // namespace sphtri
