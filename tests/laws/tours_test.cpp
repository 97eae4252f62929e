// The values in the tables were computed with other programs: an independent trial in Arb, and mpmath.
#include "sphtri/laws/tours.hpp"

#include "sphtri/laws/tour_sums.hpp"
#include "sphtri/runtime/random.hpp"
#include "support/values.hpp"

namespace sphtri::testing {
namespace {

std::string thirty_digits(const std::string& formula) {
  const Rounded result = evaluate_rounded(parse(formula), {}, 30, Rounding::nearest);
  return result.text.value_or(result.reason);
}

void expect_tour(const std::string& kind, const std::string& arguments, const char* density,
                 const char* distribution) {
  EXPECT_EQ(thirty_digits(kind + "_tour_pdf(" + arguments + ")"), density) << arguments;
  EXPECT_EQ(thirty_digits(kind + "_tour_cdf(" + arguments + ")"), distribution) << arguments;
}

TEST(Tours, OpenOnesHaveTheReferenceValues) {
  expect_tour("open", "3, 2", "0.388887187232650449239432898375", "0.444578121127661156030113897630");
  expect_tour("open", "5, 3", "0.316886126741955188107980823736", "0.592705379483068719394596471723");
  expect_tour("open", "15, 10", "0.173480188403620945568021000119", "0.372877131937368184685413042473");
  expect_tour("open", "150, 100", "0.0341619961337398372201041457340", "0.150365875587972484692654118273");
  expect_tour("open", "-1, 3", "0", "0");
  expect_tour("open", "3*pi, 3", "0", "1.00000000000000000000000000000");
}

TEST(Tours, ClosedOnesHaveTheReferenceValues) {
  expect_tour("closed", "pi, 4", "0.0245893290777392034563220811839", "0.0137725200512541401574478184891");
  expect_tour("closed", "2*pi, 4", "inf", "0.500000000000000000000000000000");
  expect_tour("closed", "10, 4", "0.00976929030153579085011090716683", "0.995633644127741781578487017907");
  expect_tour("closed", "2*pi, 5", "0.174733301580031045535609494275", "0.147875328369605778496162040632");
  expect_tour("closed", "sqrt(64 + 1e-70), 5", "0.248162706588308453511855213368",
              "0.544208798918111333883584245107");
  expect_tour("closed", "12, 5", "0.00536221590770244694534435663118", "0.998692703746827855159576598832");
  expect_tour("closed", "2*pi, 6", "0.0409630231988891751432742662346", "0.0284098085070684886452364186627");
  expect_tour("closed", "15, 10", "0.173439791089803390732447162933", "0.372933250027151195013553341447");
  expect_tour("closed", "30, 20", "0.116863163080128263186016486207", "0.322426340957764343099971602647");
  expect_tour("closed", "4*pi, 5", "0", "1.00000000000000000000000000000");
  expect_tour("closed", "0, 5", "0", "0");
}

TEST(Tours, KeepTheirRelativeAccuracyInTheTails) {
  const std::string one = "1.00000000000000000000000000000";
  for (const char* ratio :
       {"open_tour_pdf(1e-40, 3)/(1e-200/120/8)", "(1 - open_tour_cdf(3*pi - 1e-40, 3))/(1e-240/720/8)",
        "closed_tour_cdf(1e-20, 4)/(1e-120/57600)", "closed_tour_pdf(4*pi - 1e-20, 4)/(1e-100/9600)",
        "closed_tour_pdf(2*pi - 1e-40, 3)/perimeter_pdf(2*pi - 1e-40)"}) {
    EXPECT_EQ(thirty_digits(ratio), one) << ratio;
  }
}

// The factor of −log|x − 2π| is Σ u(a − ½)⁴/(1024π), by docs/theory/tours.md.
TEST(Tours, FourStepsHaveALogarithmicPole) {
  for (const std::string rise : {"closed_tour_pdf(2*pi + 1e-60, 4) - closed_tour_pdf(2*pi + 1e-30, 4)",
                                 "closed_tour_pdf(2*pi - 1e-60, 4) - closed_tour_pdf(2*pi - 1e-30, 4)"}) {
    const Real ratio =
        evaluate(parse("(" + rise + ")/log(1e30)/sum((gamma(a - 1/2)/gamma(a + 1))^4/(1024*pi), a, 0, 200)"))
            .ball();
    EXPECT_TRUE((ratio - 1).magnitude() < ldexp(Bound(1), -40)) << show(ratio);
  }
}

TEST(Tours, RefuseStepsThatMakeNoTour) {
  for (const char* formula :
       {"open_tour_pdf(1, 0)", "open_tour_cdf(1, 2.5)", "closed_tour_pdf(1, 2)", "closed_tour_cdf(1, -1e30)"})
    EXPECT_THROW(evaluate(parse(formula)), DomainError) << formula;
  for (const char* formula : {"open_tour_pdf(1, 1001)", "closed_tour_cdf(1, 51)", "closed_tour_pdf(1, 1e30)"})
    EXPECT_THROW(evaluate(parse(formula)), InputError) << formula;
  EXPECT_THROW(evaluate(parse("integral(closed_tour_pdf(x, 5), x, 1, 2)")), Unsupported);
}

// Under an integral the definition is used, which is another formula than that of the value.
TEST(Tours, OpenOnesStandUnderIntegralsAndDerivatives) {
  EXPECT_EQ(thirty_digits("integral(open_tour_pdf(x, 10), x, -1, 15)"), "0.372877131937368184685413042473");
  EXPECT_EQ(thirty_digits("diff(open_tour_cdf(x, 3), x, 5)"), "0.316886126741955188107980823736");
}

// An argument with a double zero lets one Taylor model decide every test of the first piece.
TEST(Tours, OpenOnesEndWhereTheirSupportDoes) {
  for (const char* whole :
       {"integral(open_tour_pdf(x^2, 1)*2*x, x, 0, 10)", "integral(open_tour_pdf(pi - x^2, 1)*2*x, x, 0, 10)",
        "integral(open_tour_cdf(x^2, 1)*2*x, x, 0, 10) - 99 + pi/2",
        "integral(open_tour_pdf(x^2, 2)*2*x, x, 0, 10)"}) {
    EXPECT_EQ(thirty_digits(whole), "1.00000000000000000000000000000") << whole;
  }
}

/// With few terms the dropped part is nearly all of the radius.
TEST(TourSums, ErrByNoMoreThanTheirBoundAndNotFarLess) {
  const ScopedPrecision bits(256);
  Random random(19);
  bool is_ever_sharp = false;
  for (int round = 0; round < 40; ++round) {
    const long n = random.between(3, 8);
    const Real xi = round % 5 == 0 ? Real() : ldexp(Real(2 * random.between(-50, 49) + 1), -5);
    const long highest = xi.is_zero() ? n : n + 1;
    const auto coarse = TourSums{n, n + random.between(3, 10)}.at(xi, highest);
    const auto fine = TourSums{n, 70}.at(xi, highest);
    for (std::size_t j = 0; j < coarse.size(); ++j) {
      for (long k = 0; k < n; ++k)
        ASSERT_TRUE(acb_contains(coarse[j][k].raw(), fine[j][k].raw())) << n << " " << j << " " << k;
      const Real real_part = coarse[j][0].real();
      is_ever_sharp = is_ever_sharp ||
                      real_part.radius() < ldexp((real_part.midpoint() - fine[j][0].real()).magnitude(), 10);
    }
  }
  EXPECT_TRUE(is_ever_sharp);
}

TEST(JointDensity, HasTheReferenceValues) {
  EXPECT_EQ(thirty_digits("joint_pdf(0.01, 1)"), "0.114674142199903839400858329696");
  EXPECT_EQ(thirty_digits("joint_pdf(0.3, 3)"), "0.245130212133565495321265728736");
  EXPECT_EQ(thirty_digits("joint_pdf(0.5, 4)"), "0.212352908091368899272500084701");
  EXPECT_EQ(thirty_digits("joint_pdf(1, 5)"), "0.144171002160905558293835800849");
  EXPECT_EQ(thirty_digits("joint_pdf(5, 6.25)"), "0.366092668907124106930000236609");
  for (const std::string outside : {"1, 1", "0, 3", "-0.1, 3", "1, 2*pi", "1, 7", "0.1, -3", "4*pi + 0.1, 3",
                                    "0.1, 4*pi + 3", "pi/2, 3*pi/2"})
    EXPECT_EQ(thirty_digits("joint_pdf(" + outside + ")"), "0") << outside;
}

TEST(JointDensity, StandsUnderIntegrals) {
  const Real marginal = evaluate(parse("integral(joint_pdf(pi, t), t, 6*acos(1/sqrt(3)), 2*pi)*4*pi")).ball();
  EXPECT_TRUE(marginal.contains(1) && marginal.accuracy() > 40) << show(marginal);
}

}  // namespace
}  // namespace sphtri::testing
