// The length of a tour of n steps between independent uniform points of the sphere (docs/tours.md).
//
// An open tour has n + 1 points, and a closed one has n. Each function throws DomainError for too few steps,
// and InputError for too many.
#pragma once

#include "sphtri/ball/number.hpp"

namespace sphtri {

constexpr long most_open_steps = 1000;
constexpr long most_closed_steps = 50;

Number open_tour_pdf(const Number& x, long steps);
Number open_tour_cdf(const Number& x, long steps);

/// Infinite at 2π for three steps and for four.
Number closed_tour_pdf(const Number& x, long steps);
Number closed_tour_cdf(const Number& x, long steps);

/// Throws as above.
void check_steps(long steps, long least, long most);

}  // namespace sphtri
