// The bound on what fading a wave leaves out, at goals so low that the true change can be measured.
#include "sphtri/integrate/waves.hpp"

#include <fmt/format.h>

#include "integrate/precisions.hpp"
#include "sphtri/formula/rewrite.hpp"

namespace sphtri::testing {
namespace {

TEST(Waves, FadingErrsByNoMoreThanItsBoundAndNotFarLess) {
  Random random(43);
  const Symbol x("x");
  for (int round = 0; round < 200; ++round) {
    const std::string text =
        fmt::format("x^(1 + {1}/5)*sin({0}/3/x + {1})", random.between(1, 30), random.between(1, 9));
    const Expr antiderivative = parse(text, {.any_variable = true});
    const Piece piece{lower(derivative(antiderivative, x, variable(x))), 0, 1};
    const Bindings none;
    Scope constants(none);
    SingularEnd end(constants, nullptr, piece.integrand, x, 0, 1, 1);
    ASSERT_TRUE(end.oscillates());
    const std::optional<WaveTail> tail = [&] {
      const ScopedPrecision low(random.between(2, 12));
      return split_waves(piece, end, constants);
    }();
    ASSERT_TRUE(tail && tail->lasting.empty()) << text;

    const ScopedPrecision scope(72);
    Real sum = evaluate(integral(tail->steady.integrand, x, tail->steady.lower, tail->steady.upper)).ball();
    for (const Piece& wave : tail->faded)
      sum += evaluate(integral(wave.integrand, x, wave.lower, wave.upper)).ball();
    const Real change = sum - evaluate(substitute(antiderivative, {{x, tail->start}})).ball();
    ASSERT_TRUE(change.is_nonzero() && change.magnitude() < tail->error) << text;
    ASSERT_TRUE(tail->error < ldexp(change.magnitude(), 32)) << text;
  }
}

}  // namespace
}  // namespace sphtri::testing
