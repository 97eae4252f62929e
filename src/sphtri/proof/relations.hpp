// Linear relations with rational coefficients.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "sphtri/proof/surd.hpp"

namespace sphtri::proof {

/// The c with value = Σ c[i] basis[i], if there are any. This is exact.
std::optional<std::vector<Rational>> combination_for(const Surd& value, std::span<const Surd> basis);

/// Small integers c with Σ c[i] balls[i] ≈ 0 and c[0] ≠ 0. This is a guess, which the caller must prove.
std::optional<std::vector<Rational>> guess_relation(std::span<const Real> balls);

/// A multiple of the angle of a point with rational coordinates.
struct RationalTurn {
  Rational x;
  Rational y;
  Rational multiple;
};

/// For integer multiples: whether their sum is a multiple of π.
bool is_multiple_of_pi(std::span<const RationalTurn> turns);

}  // namespace sphtri::proof
