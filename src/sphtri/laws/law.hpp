// The laws of the area and the perimeter of a random spherical triangle, as enclosures.
//
// Arguments may be wide balls. A result is as accurate as the working precision and the arguments allow;
// the caller's precision ladder makes up for the rest.
#pragma once

#include <optional>
#include <string>

#include "sphtri/ball/number.hpp"
#include "sphtri/laws/quantity.hpp"

namespace sphtri {

/// "area", "perimeter", "dual_area" or "dual_perimeter"
std::string name_of(Quantity quantity);

struct Law {
  Quantity quantity;
  /// The side c (primal) or the angle α (dual) that is given. DomainError unless it lies in (0, π).
  std::optional<Number> kappa;
};

/// 0 outside the support, ∞ at a pole.
Number law_pdf(const Law& law, const Number& x);
Number law_cdf(const Law& law, const Number& x);
Number law_sf(const Law& law, const Number& x);
/// DomainError unless the probability lies in [0, 1].
Number law_quantile(const Law& law, const Number& probability);
/// The place above which that probability lies.
Number law_upper_quantile(const Law& law, const Number& probability);

}  // namespace sphtri
