// Seeded laws and places, many of them very close to an edge.
#pragma once

#include <array>
#include <string>

#include "laws/textbook.hpp"
#include "sphtri/runtime/random.hpp"

namespace sphtri::testing {

constexpr std::array all_quantities{Quantity::area, Quantity::perimeter, Quantity::dual_area,
                                    Quantity::dual_perimeter};

inline Rational power_of_ten(long exponent) { return Rational::from_decimal("1", exponent); }

/// A fraction in (0, 1): one time in three close to 0, one in three close to 1.
inline Rational random_fraction(Random& random, long most_zeros) {
  const Rational plain(random.between(1, 999'982), 999'983);
  const Rational small = plain * power_of_ten(-random.between(0, most_zeros));
  return std::array{plain, small, 1 - small}.at(static_cast<std::size_t>(random.between(0, 2)));
}

struct LawCase {
  explicit LawCase(Random& random, long most_zeros = 25)
      : quantity(all_quantities.at(static_cast<std::size_t>(random.between(0, 3)))),
        bits(random.between(40, 400)) {
    if (random.between(0, 1) == 1) kappa = Exact::pi(random_fraction(random, most_zeros));
    if (kappa && quantity == Quantity::perimeter) lower = *kappa * 2;
    if (kappa && quantity == Quantity::dual_area) upper = *kappa * 2;
    x = lower + (upper - lower) * random_fraction(random, most_zeros);
  }

  [[nodiscard]] Law law() const { return {quantity, kappa ? std::optional<Number>(*kappa) : std::nullopt}; }
  [[nodiscard]] textbook::Values truth(const Number& place) const {
    const ScopedPrecision scope(1600);
    return textbook::values(quantity, place.exact() ? place.exact()->enclose() : place.ball(),
                            kappa ? std::optional(kappa->enclose()) : std::nullopt);
  }
  [[nodiscard]] std::string name() const {
    return "quantity " + std::to_string(static_cast<int>(quantity)) + " at " + x.to_string() + " given " +
           (kappa ? kappa->to_string() : "nothing") + ", " + std::to_string(bits) + " bits";
  }

  Quantity quantity;
  Bits bits;
  std::optional<Exact> kappa;
  Exact lower;
  Exact upper = Exact::pi(2);
  Exact x;
};

/// 1 − x without rounding.
inline Real complement_of(const Real& x) {
  const ScopedPrecision scope(4000);
  return 1 - x;
}

}  // namespace sphtri::testing
