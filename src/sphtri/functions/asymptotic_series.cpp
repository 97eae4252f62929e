#include "sphtri/functions/asymptotic_series.hpp"

#include <array>
#include <utility>

#include "sphtri/functions/arguments.hpp"

#include SPHTRI_ARB_HEADER(acb_hypgeom.h)

namespace sphtri {
namespace {

/// U* at x, or the real or the imaginary part of U* at ix.
enum class SeriesPart { whole, even, odd };

Bits relative_bits(const Complex& z) { return z.is_finite() ? acb_rel_accuracy_bits(z.raw()) : -precision(); }

/// The bounds hold where the real part of x is at least this.
Real least_real_part(const Real& a, const Real& c) {
  const Real smaller = min(a, c);
  return smaller.is_nonnegative() ? Real(0) : (4 * abs(smaller)).upper();
}

/// An upper bound of |x|ⁿ times the error after n terms, for ±x and ±ix. The parameters may lie anywhere in the
/// discs that have these balls as diameters.
Bound remainder_size(Real a, Real c, long n) {
  if (certainly_less(a.midpoint(), c.midpoint())) std::swap(a, c);
  // The connection formulas rely on this limit too: it keeps their phase factors below 3.
  const Bound quarter = ldexp(Bound(1), -2);
  if (!is_moderate(a) || !is_moderate(c) || !(a + n).is_positive() || quarter < a.radius() ||
      quarter < c.radius())
    return Bound::infinity();
  Bound size = Complex::of(acb_rgamma, Disc(a).box()).magnitude() * Real::of(arb_gamma, a + n).magnitude();
  for (long k = 0; k < n; ++k) size *= ((c + k) / (k + 1)).magnitude();
  const Real turned = exp((a + n) * log(Real(Rational(11, 5))) + abs(c + n) * half(log(Real(2))));
  return size * turned.magnitude() * exp(Real::pi() * Real(a.radius() + c.radius())).magnitude();
}

Real series_at(SeriesPart part, const Number& a, const Number& c, const Number& x) {
  if (!x.ball().is_positive() || !is_moderate(a.ball()) || !is_moderate(c.ball())) return Real::indeterminate();
  const auto evaluate = [&](bool is_asymptotic) {
    const ScopedPrecision guarded(precision() + (is_asymptotic ? 8 : cancelled_bits(x.ball())));
    const Complex first(afresh(a));
    const Complex second(afresh(a - c + 1));
    const Complex z = part == SeriesPart::whole ? Complex(afresh(x)) : Complex(0, afresh(x));
    Complex result;
    if (is_asymptotic) {
      acb_hypgeom_u_asymp(result.raw(), first.raw(), second.raw(), z.raw(), -1, precision());
      return result;
    }
    return Complex::of(acb_hypgeom_u_1f1, first, second, z) * Complex::of(acb_pow, z, first);
  };
  const Complex value =
      by_better_method(x.ball(), [&] { return evaluate(true); }, [&] { return evaluate(false); });
  return part == SeriesPart::odd ? value.imaginary() : value.real();
}

/// Schwarz's lemma: a function of size M within R of the centre changes by at most 2M r/R within r of it.
Disc series_image(SeriesPart part, const Number& a, const Number& c, const Disc& x) {
  const Real room = x.centre() - least_real_part(a.ball(), c.ball());
  if (!certainly_less(Real(x.radius()), room)) return Disc::indeterminate();
  const Bound size = remainder_size(a.ball(), c.ball(), 0);
  return {series_at(part, a, c, x.centre()), ldexp(size, 1) * x.radius() * (1 / room).magnitude()};
}

/// The convergent series would magnify the radius of x as much as it cancels.
Real series_value(SeriesPart part, const Number& a, const Number& c, const Number& x) {
  if (!x.exact() && certainly_less(8 * (abs(a.ball()) + abs(c.ball())), x.ball())) {
    if (const Disc image = series_image(part, a, c, Disc(x.ball())); image.is_finite()) return image.diameter();
  }
  return series_at(part, a, c, x);
}

/// The parameters are constants but for rounding, or else the whole is merely bounded.
template <SeriesPart Part>
Disc image_of_series(Discs z) {
  Disc by_centre = series_image(Part, z[0].centre(), z[1].centre(), z[2]);
  if (!by_centre.is_finite() ||
      !certainly_less(least_real_part(z[0].diameter(), z[1].diameter()), z[2].diameter()))
    return Disc::indeterminate();
  const Bound moved = std::max(z[0].radius(), z[1].radius());
  if (moved.is_zero()) return by_centre;
  const Bound eighth = ldexp(Bound(1), -3);
  const Real a = z[0].centre().widened(eighth);
  const Real c = z[1].centre().widened(eighth);
  if (!(moved < eighth) || !certainly_less(least_real_part(a, c), z[2].diameter()))
    return Disc::indeterminate();
  return by_centre + Disc(0, ldexp(remainder_size(a, c, 0), 4) * moved);
}

/// The third argument is exp(−x), and so shows that the real part of x is large enough.
Disc remainder_image(Discs z) {
  const Real least = least_real_part(z[0].diameter(), z[1].diameter());
  if (!certainly_less(Real(z[2].magnitude()), exp(-least - 1))) return Disc::indeterminate();
  return {0, remainder_size(z[0].diameter(), z[1].diameter(),
                            arf_get_si(arb_midref(z[3].centre().raw()), ARF_RND_NEAR))};
}

/// The first eight terms in size, and the error after them.
constexpr std::string_view series_terms = R"(
  next(term, k) = term*((x + k)*(y + k)/(k + 1))/z
  t1 = x*y/z
  t2 = next(t1, 1)
  t3 = next(t2, 2)
  t4 = next(t3, 3)
  t5 = next(t4, 4)
  t6 = next(t5, 5)
  t7 = next(t6, 6)
  rest = series_remainder(x, y, exp(-z), 8)/z^8
)";

template <SeriesPart Part>
Function series_entry(const char* name, std::string_view slope, std::string_view far_out) {
  return {
      {.name = name, .arity = 3, .notation = series_terms, .derivatives = {"", "", slope}, .internal = true},
      {.value = [](Arguments a) { return Number(series_value(Part, *a[0], *a[1], *a[2])); },
       .image = image_of_series<Part>,
       .near = {{"inf", far_out, 2}}}};
}

}  // namespace

Complex by_better_method(const Real& size, const std::function<Complex()>& asymptotic,
                         const std::function<Complex()>& convergent) {
  constexpr Bits tolerable_loss = 24;
  constexpr unsigned long longest_series = 1'000'000;
  check_deadline();
  if (!certainly_less(precision() / 2, size)) return convergent();
  Complex first = asymptotic();
  const Bits possible = std::min(precision(), size.accuracy() - size.magnitude().log2());
  if (relative_bits(first) >= possible - tolerable_loss || Bound(longest_series) < size.magnitude())
    return first;
  Complex second = convergent();
  return relative_bits(first) < relative_bits(second) ? second : first;
}

Complex across_integers(const Complex& order, long least, const std::function<Complex(const Complex&)>& f,
                        const std::function<Complex(const Complex&, const Complex&, const Complex&)>& down) {
  if (acb_is_int(order.raw()) != 0 || !may_be_nonpositive_integer(order.real() - (least - 1))) return f(order);
  long steps = least - arf_get_si(arb_midref(order.real().lower().raw()), ARF_RND_FLOOR);
  Complex above = f(order + Complex(steps + 1));
  Complex value = f(order + Complex(steps));
  while (steps-- > 0) above = std::exchange(value, down(order + Complex(steps), value, above));
  return value;
}

Real scaled_tricomi(const Number& a, const Number& c, const Number& x) {
  return series_value(SeriesPart::whole, a, c, x);
}

std::vector<Function> asymptotic_series_functions() {
  return {
      series_entry<SeriesPart::whole>("tricomi", "x*y/z^2*tricomi(x + 1, y + 1, z)",
                                      "1 - t1 + t2 - t3 + t4 - t5 + t6 - t7 + rest"),
      series_entry<SeriesPart::even>("wave_even", "x*y/z^2*wave_odd(x + 1, y + 1, z)",
                                     "1 - t2 + t4 - t6 + rest"),
      series_entry<SeriesPart::odd>("wave_odd", "-x*y/z^2*wave_even(x + 1, y + 1, z)",
                                    "t1 - t3 + t5 - t7 + rest"),
      {{.name = "tricomi_reflected",
        .arity = 3,
        .notation = series_terms,
        .definition = "1 + t1 + t2 + t3 + t4 + t5 + t6 + t7 + rest",
        .internal = true},
       {}},
      // (a, c, exp(−x), n): some function that is at most xⁿ times the error after n terms.
      {{.name = "series_remainder", .arity = 4, .internal = true},
       {.value =
            [](Arguments a) {
              const std::array discs = {Disc(a[0]->ball()), Disc(a[1]->ball()), Disc(a[2]->ball()),
                                        Disc(a[3]->ball())};
              return Number(remainder_image(discs).diameter());
            },
        .image = remainder_image,
        .primitive = Primitive::remainder}},
  };
}

}  // namespace sphtri
