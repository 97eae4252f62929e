// Functions with kinks and jumps.
#include <cmath>

#include "sphtri/functions/arguments.hpp"
#include "sphtri/functions/table.hpp"

namespace sphtri {
namespace {

/// Exact unless the ball holds a jump.
Number floor_of(const Number& x) {
  constexpr Bits most_integer_bits = 1 << 20;
  if (x.rational()) return x.rational()->floor();
  if (x.ball().magnitude().log2() > most_integer_bits) return x.ball().widened(Bound(1));
  Rational lowest;
  Rational highest;
  arf_get_fmpz(fmpq_numref(lowest.raw()), arb_midref(x.ball().lower().raw()), ARF_RND_FLOOR);
  arf_get_fmpz(fmpq_numref(highest.raw()), arb_midref(x.ball().upper().raw()), ARF_RND_FLOOR);
  return lowest == highest ? Number(lowest) : hull(Real(lowest), Real(highest));
}

/// Between two jumps the function continues as a constant.
Disc floor_image(const Real& real_parts) {
  return arb_contains_int(real_parts.raw()) != 0 ? Disc::indeterminate() : Disc(floor_of(real_parts).ball());
}

}  // namespace

std::vector<Function> piecewise_functions() {
  return {
      {{.name = "min",
        .arity = 2,
        .definition = "if(x < y, x, y)",
        .about = {"The least of two or more", "x, y"}},
       {}},
      {{.name = "max",
        .arity = 2,
        .definition = "if(x < y, y, x)",
        .about = {"The greatest of two or more", "x, y"}},
       {}},
      {{.name = "sign", .definition = "if(x < 0, -1, if(x > 0, 1, 0))", .about = {"-1, 0 or 1", "x", "sgn"}},
       {}},
      // The derivative is 0, and undefined at the jumps.
      {{.name = "floor", .derivatives = {"0/sin(pi*x)"}, .about = {"The greatest integer up to x"}},
       {.value = [](Arguments a) { return floor_of(*a[0]); },
        .image = [](Discs a) { return floor_image(a[0].diameter()); },
        .in_doubles = [](double u, double) { return std::floor(u); },
        .primitive = Primitive::step,
        .near = {{"inf", "x - between(0, 1, 1/x)"},
                 {"-inf", "x - between(0, 1, 1/x)"},
                 {"nearest_integer(x)",
                  "if(x < nearest_integer(x), nearest_integer(x) - 1, nearest_integer(x))"}}}},
      {{.name = "ceil", .definition = "-floor(-x)", .about = {"The least integer from x on"}}, {}},
      {{.name = "nearest_integer", .derivatives = {"0"}, .internal = true},
       {.value = [](Arguments a) { return floor_of(*a[0] + Rational(1, 2)); },
        .image = [](Discs a) { return floor_image(a[0].diameter() + half(1)); }}},
  };
}

}  // namespace sphtri
