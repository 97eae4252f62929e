// Between the public templates and the compiled library. Not public: it may change in any release.
#pragma once

#include <algorithm>
#include <concepts>
#include <functional>
#include <limits>
#include <optional>
#include <utility>

#include "sphtri/ball/big_float.hpp"
#include "sphtri/laws/quantity.hpp"

namespace sphtri::detail {

enum class Statistic {
  // Functions of an argument.
  pdf,
  cdf,
  sf,
  quantile,
  upper_quantile,
  moment,
  hazard,
  chf,
  // Constants of the law.
  lower_end,
  upper_end,
  mean,
  variance,
  standard_deviation,
  skewness,
  kurtosis,
  kurtosis_excess,
  coefficient_of_variation,
};

/// Null stands for an absent κ or argument.
struct Request {
  Quantity quantity;
  Statistic statistic;
  mpfr_srcptr kappa;
  mpfr_srcptr argument;
};

/// Says whether an enclosure is narrow enough.
using Acceptance = std::function<bool(mpfr_srcptr lower, mpfr_srcptr upper)>;

/// Offers ever narrower enclosures, from about `bits` bits on, until one is accepted.
/// Throws std::domain_error for a bad argument, and std::runtime_error if none is accepted.
void narrow_until(const Request& request, long bits, const Acceptance& accept);

/// Throws std::domain_error unless 0 < κ < π.
void check_kappa(mpfr_srcptr kappa);

/// Boost.Multiprecision's mpfr_float types.
template <class T>
concept MpfrNumber = requires(T x) {
  { x.backend().data() } -> std::convertible_to<mpfr_ptr>;
};

template <class T>
concept Floating =
    std::same_as<T, float> || std::same_as<T, double> || std::same_as<T, long double> || MpfrNumber<T>;

template <Floating T>
mpfr_prec_t bits_of(const T& x) {
  if constexpr (MpfrNumber<T>) {
    return mpfr_get_prec(x.backend().data());
  } else {
    return std::numeric_limits<T>::digits;
  }
}

/// Exact, if the target has as many bits.
template <Floating T>
void assign(mpfr_ptr target, const T& x) {
  if constexpr (MpfrNumber<T>) {
    mpfr_set(target, x.backend().data(), MPFR_RNDN);
  } else {
    mpfr_set_ld(target, x, MPFR_RNDN);
  }
}

/// An exact copy of x, kept in `storage`; null if there is no x.
template <Floating T>
mpfr_srcptr as_mpfr(const std::optional<T>& x, std::optional<BigFloat>& storage) {
  if (!x) return nullptr;
  mpfr_ptr copy = storage.emplace(bits_of(*x)).raw();
  assign(copy, *x);
  return copy;
}

/// One rounding, also into the subnormal range. `bits` counts only for a type of variable precision.
template <Floating T>
T rounded(mpfr_srcptr x, mpfr_rnd_t mode, [[maybe_unused]] mpfr_prec_t bits) {
  if constexpr (MpfrNumber<T>) {
    T result;
    if (bits_of(result) != bits) mpfr_set_prec(result.backend().data(), bits);
    mpfr_set(result.backend().data(), x, mode);
    return result;
  } else if constexpr (std::same_as<T, float>) {
    return mpfr_get_flt(x, mode);
  } else if constexpr (std::same_as<T, double>) {
    return mpfr_get_d(x, mode);
  } else {
    return mpfr_get_ld(x, mode);
  }
}

template <Floating T>
struct Roundings {
  T lower;
  T nearest;
  T upper;
};

template <Floating T>
Roundings<T> compute(Quantity quantity, Statistic statistic, const std::optional<T>& kappa,
                     const std::optional<T>& argument) {
  mpfr_prec_t bits = bits_of(T());
  if (kappa) bits = std::max(bits, bits_of(*kappa));
  if (argument) bits = std::max(bits, bits_of(*argument));
  std::optional<BigFloat> kappa_storage;
  std::optional<BigFloat> argument_storage;
  const Request request{quantity, statistic, as_mpfr(kappa, kappa_storage),
                        as_mpfr(argument, argument_storage)};

  std::optional<Roundings<T>> result;
  narrow_until(request, bits, [&](mpfr_srcptr lower, mpfr_srcptr upper) {
    T nearest = rounded<T>(upper, MPFR_RNDN, bits);
    if (nearest != rounded<T>(lower, MPFR_RNDN, bits)) return false;
    result = {rounded<T>(lower, MPFR_RNDD, bits), std::move(nearest), rounded<T>(upper, MPFR_RNDU, bits)};
    return true;
  });
  return std::move(*result);
}

}  // namespace sphtri::detail
