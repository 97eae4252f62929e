// A second opinion on the arithmetic: Boost.Math over MPFR, with formulas copied afresh from the paper.
// Nothing of sphtri is included. Its values come in as text, from the program.
#include <gtest/gtest.h>

#include <array>
#include <boost/math/constants/constants.hpp>
#include <boost/math/special_functions/ellint_1.hpp>
#include <boost/math/special_functions/ellint_2.hpp>
#include <boost/math/special_functions/legendre.hpp>
#include <boost/multiprecision/mpfr.hpp>
#include <random>

#include "support/program.hpp"

namespace {

namespace multiprecision = boost::multiprecision;
using Float = multiprecision::number<multiprecision::mpfr_float_backend<140>, multiprecision::et_off>;

Float pi() { return boost::math::constants::pi<Float>(); }
Float squared(const Float& x) { return x * x; }

testing::AssertionResult agree(const Float& x, const Float& y) {
  if (abs(x - y) < Float("1e-100") * abs(y)) return testing::AssertionSuccess();
  return testing::AssertionFailure() << x.str(110) << " is not\n" << y.str(110);
}

Float from_program(const std::string& formula) {
  const auto outcome = sphtri::testing::run("sphtri eval --digits 110 '" + formula + "'");
  EXPECT_EQ(outcome.exit_code, 0) << outcome.err;
  return Float(outcome.out.substr(0, outcome.out.find('\n')));
}

/// The integral of a function that behaves like an odd power of the root of the distance at both ends.
/// Under x = (a + b)/2 − cos(t) (b − a)/2 it is analytic and periodic, so the midpoint rule converges
/// geometrically. Its nodes keep away from the ends, where the printed radicands cancel.
template <class Function>
Float between_roots(const Function& f, const Float& a, const Float& b, int nodes) {
  Float sum = 0;
  for (int i = 0; i < nodes; ++i) {
    const Float t = pi() * (2 * i + 1) / (2 * nodes);
    sum += f((a + b) / 2 - cos(t) * (b - a) / 2) * sin(t);
  }
  return sum * pi() / nodes * (b - a) / 2;
}

/// The integral over (0, b) of a function that is analytic but for an odd power of √(b − x).
/// Under x = b (1 − u²) it is analytic and even in u: Gauss–Legendre on the positive nodes of 2n.
template <class Function>
Float up_to_root(const Function& f, const Float& b, int n) {
  Float sum = 0;
  for (int i = 0; i < n; ++i) {
    Float u = cos(pi() * (4 * i + 3) / (8 * n + 2));
    Float slope;
    for (int step = 0; step < 8; ++step) {
      slope = boost::math::legendre_p_prime(2 * n, u);
      u -= boost::math::legendre_p(2 * n, u) / slope;
    }
    sum += 2 / ((1 - u * u) * slope * slope) * f(b * (1 - u * u)) * 2 * b * u;
  }
  return sum;
}

/// The integrand of §2.3 and (77); with σ for τ, that of (78).
Float printed_integrand(const Float& tau, const Float& kappa, const Float& rho) {
  return sin(tau - kappa - rho) * sin(kappa) * sin(rho) /
         sqrt(squared(sin(kappa) * sin(rho)) - squared(cos(kappa) * cos(rho) - cos(tau - kappa - rho)));
}

Float left_77(const Float& tau, const Float& kappa, int nodes) {
  const auto f = [&](const Float& rho) { return printed_integrand(tau, kappa, rho); };
  return between_roots(f, tau / 2 - kappa, tau / 2, nodes);
}

Float right_77(const Float& tau, const Float& kappa) {
  const Float k = sin(kappa / 2);
  const Float c2 = squared(cos((tau - kappa) / 2));
  return (boost::math::ellint_2(k) - c2 * boost::math::ellint_1(k)) / sqrt(squared(cos(kappa / 2)) - c2) *
         sin(kappa);
}

Float left_78(const Float& sigma, const Float& kappa) {
  const auto f = [&](const Float& theta) { return printed_integrand(sigma, kappa, theta); };
  return -between_roots(f, sigma / 2, pi() - (kappa - sigma / 2), 250);
}

Float right_78(const Float& sigma, const Float& kappa) {
  const Float k = cos(kappa / 2);
  const Float s2 = squared(sin((sigma - kappa) / 2));
  return (boost::math::ellint_2(k) - s2 * boost::math::ellint_1(k)) / sqrt(squared(sin(kappa / 2)) - s2) *
         sin(kappa);
}

Float density_by_double_integral(const Float& tau) {
  return up_to_root([&](const Float& kappa) { return left_77(tau, kappa, 90); }, tau / 2, 90) / (4 * pi());
}

Float density_by_single_integral(const Float& tau) {
  return up_to_root([&](const Float& kappa) { return right_77(tau, kappa); }, tau / 2, 160) / (4 * pi());
}

TEST(Density, AtPiIsThreeRootTwoOver32) {
  const Float exact = 3 * sqrt(Float(2)) / 32;
  const Float density = density_by_double_integral(pi());
  EXPECT_TRUE(agree(density, exact));
  EXPECT_FALSE(agree(density, exact * (1 + Float("1e-99"))));
  EXPECT_TRUE(agree(density_by_single_integral(pi()), exact));
}

TEST(Density, ByTheDoubleIntegralAgreesWithTheProgram) {
  EXPECT_TRUE(agree(density_by_double_integral(2), from_program("perimeter_pdf_double_integral(2)")));
}

TEST(Density, ByTheSingleIntegralAgreesWithTheClosedForm) {
  for (const std::string tau : {"0.1", "2.5", "5"}) {
    EXPECT_TRUE(agree(density_by_single_integral(Float(tau)), from_program("perimeter_pdf(" + tau + ")")))
        << tau;
  }
}

TEST(EllipticIntegrals, Equation77Holds) {
  for (const char* tau : {"0.3", "2", "4", "5.9"}) {
    for (const char* share : {"0.01", "0.4", "0.8"}) {
      const Float kappa = Float(tau) / 2 * Float(share);
      EXPECT_TRUE(agree(left_77(Float(tau), kappa, 250), right_77(Float(tau), kappa))) << tau << ", " << share;
    }
  }
  EXPECT_TRUE(agree(left_77(4, 1, 250), from_program("2*pi*sin(1)*perimeter_pdf(4, 1)")));
}

TEST(EllipticIntegrals, Equation78Holds) {
  for (const char* sigma : {"0.3", "2", "4", "5.9"}) {
    for (const char* share : {"0.01", "0.4", "0.8"}) {
      const Float kappa = pi() - (pi() - Float(sigma) / 2) * Float(share);
      EXPECT_TRUE(agree(left_78(Float(sigma), kappa), right_78(Float(sigma), kappa))) << sigma << ", " << share;
    }
  }
  EXPECT_TRUE(agree(left_78(1, 2), from_program("2*pi*sin(2)*dual_area_pdf(1, 2)")));
}

using Point = std::array<Float, 3>;

Float inner(const Point& p, const Point& q) { return p[0] * q[0] + p[1] * q[1] + p[2] * q[2]; }

/// The unit vector along p + k q.
Point direction(const Point& p, const Float& k, const Point& q) {
  const Point sum{p[0] + k * q[0], p[1] + k * q[1], p[2] + k * q[2]};
  const Float norm = sqrt(inner(sum, sum));
  return {sum[0] / norm, sum[1] / norm, sum[2] / norm};
}

Float distance(const Point& p, const Point& q) { return acos(inner(p, q)); }
/// The unit tangent at p of the arc to q.
Point tangent(const Point& p, const Point& q) { return direction(q, -inner(p, q), p); }
Float angle(const Point& at, const Point& p, const Point& q) {
  return distance(tangent(at, p), tangent(at, q));
}

/// Three random vertices, squeezed toward the equator by a factor to make thin and nearly hemispherical ones.
class Identities : public testing::TestWithParam<int> {
 protected:
  Point vertex() {
    const auto coordinate = [&] { return Float(engine_()) / std::mt19937::max() - 0.5; };
    const Point point{coordinate(), coordinate(), coordinate() * (GetParam() % 2 == 0 ? 1 : 1e-6)};
    return direction(point, 0, point);
  }

  std::mt19937 engine_{static_cast<unsigned>(GetParam())};
  Point A = vertex(), B = vertex(), C = vertex();
  Float a = distance(B, C), b = distance(C, A), c = distance(A, B), tau = a + b + c;
  Float alpha = angle(A, B, C), beta = angle(B, C, A), gamma = angle(C, A, B);
  Float sigma = alpha + beta + gamma - pi();
};

TEST_P(Identities, Hold) {
  EXPECT_TRUE(agree(tan(b / 2), sin(sigma / 2) / (tan(c / 2) * sin(alpha - sigma / 2)))) << "primal i";
  EXPECT_TRUE(agree(cos(alpha), sin(tau - c) / sin(c) + (cos(tau - c) - cos(c)) / (sin(c) * tan(b))))
      << "primal ii";
  EXPECT_TRUE(agree(tan(beta / 2), sin(tau / 2 - c) / (tan(alpha / 2) * sin(tau / 2)))) << "dual i";
  EXPECT_TRUE(agree(
      -cos(c), sin(sigma - alpha) / sin(alpha) + (cos(sigma - alpha) - cos(alpha)) / (sin(alpha) * tan(beta))))
      << "dual ii";

  const Point P = direction(A, 1, B);
  const Float median = distance(P, C);
  EXPECT_TRUE(
      agree(tan(sigma / 2), sin(c / 2) * sin(median) * sin(angle(P, B, C)) / (cos(c / 2) + cos(median))))
      << "median";

  const Point Q = direction(B, sin(c) / sin(b), C);
  ASSERT_TRUE(agree(angle(A, B, Q), alpha / 2));
  const Float theta = angle(Q, C, A);
  const auto printed = [&](const Float& rho) {
    return -cos(alpha / 2) * sin(rho) * sin(theta) / (sin(alpha / 2) + cos(rho) * sin(theta));
  };
  EXPECT_TRUE(agree(tan(tau / 2), printed(pi() - distance(A, Q)))) << "bisector, corrected";
  EXPECT_FALSE(agree(tan(tau / 2), printed(distance(A, Q)))) << "bisector, as printed";
}

INSTANTIATE_TEST_SUITE_P(Seeds, Identities, testing::Range(0, 16));

}  // namespace
