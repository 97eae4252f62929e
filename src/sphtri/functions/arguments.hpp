// Questions that the special functions ask of their arguments, and the ways in which they call Arb.
#pragma once

#include <algorithm>
#include <string>

#include "sphtri/ball/disc.hpp"
#include "sphtri/ball/number.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri {

/// Arb's work grows with the parameters of a special function, and cannot be interrupted.
constexpr long most_parameter = 10'000;
/// The argument of a function that oscillates may be any double, but no larger.
constexpr Bits most_argument_bits = 1024;

inline bool is_integer(const Number& x) { return x.rational() && x.rational()->is_integer(); }
inline bool is_nonpositive_integer(const Number& x) { return is_integer(x) && x.ball().is_nonpositive(); }
inline bool is_moderate(const Real& x) { return x.magnitude() < Bound(most_parameter + 1); }
inline bool is_within_reach(const Real& x) { return x.magnitude().log2() <= most_argument_bits + 1; }
inline bool is_whole_point(const Real& x) { return arb_is_int(x.raw()) != 0; }
inline bool may_be_nonpositive_integer(const Real& x) {
  return !x.is_positive() && arb_contains_int(x.raw()) != 0;
}

// These three are false if the ball is too wide to tell, and throw if it certainly fails.
inline bool require_moderate(const Number& parameter) {
  if (certainly_less(most_parameter, abs(parameter.ball())))
    throw InputError("an order or a parameter exceeds the limit of " + std::to_string(most_parameter));
  return is_moderate(parameter.ball());
}

inline bool require_within_reach(const Number& x) {
  if (certainly_less(ldexp(Real(1), most_argument_bits), abs(x.ball())))
    throw InputError("the argument of a special function exceeds the limit of 2^" +
                     std::to_string(most_argument_bits));
  return is_within_reach(x.ball());
}

/// For a function with a pole or a logarithm at 0.
inline bool require_positive(const Number& x) {
  if (x.is_zero()) throw DomainError("the argument is not positive", DomainError::Cause::pole);
  if (x.ball().is_nonpositive()) throw DomainError("the argument is not positive");
  return x.ball().is_positive();
}

/// The ball at the working precision, which may be higher than when the number was made.
inline Real afresh(const Number& x) { return x.exact() ? x.exact()->enclose() : x.ball(); }

/// The bits that a series loses whose terms reach e^size, unless an asymptotic series serves at that size.
inline Bits cancelled_bits(const Real& size) {
  return static_cast<Bits>(1.5 * std::min(abs(size).approximate(), 2.0 * static_cast<double>(precision()))) + 8;
}

/// For an entire function that Arb has for complex boxes. Wide ones take it long, and give nothing.
template <auto Function>
Complex entire_on_box(const Complex& z) {
  constexpr unsigned long widest_box = 64;
  const bool is_tractable =
      is_within_reach(z.real()) && z.real().radius() < Bound(widest_box) && is_moderate(z.imaginary());
  return is_tractable ? Complex::of(Function, z) : Complex(Real::indeterminate());
}

}  // namespace sphtri
