// Claims held against random triangles and tours (docs/sampling.md). The best verdict is `consistent`.
#pragma once

#include <span>
#include <vector>

#include "sphtri/claims/approximation.hpp"
#include "sphtri/claims/result.hpp"
#include "sphtri/sphere/sampling.hpp"

namespace sphtri {

/// A formula in the measurements of a triangle or a tour. A thread needs a copy of its own.
class Statistic {
 public:
  /// Throws InputError for a variable that is not a measurement.
  explicit Statistic(const Expr& formula);
  double operator()(const Draw& drawn);

 private:
  Approximation formula_;
  std::vector<const Measurement*> inputs_;
  std::vector<double> values_;
};

Sampler sampler_for(const Sampling& sampling, std::uint64_t seed);

/// The formula with the given value in place of kappa.
Expr with_given(const Expr& formula, const Sampling& sampling);

/// For rising edges e₀, e₁, …: how many of the first `count` triangles have their statistic in (−∞, e₀],
/// (e₀, e₁], …, and last above all. Throws DomainError if the statistic of one is undefined.
std::vector<long> histogram(const Sampler& sampler, const Statistic& statistic, long count,
                            std::span<const double> edges);

/// The ε for which a true distribution function strays further than ε from the empirical one of `count`
/// samples, anywhere, with a probability below 1e-9.
double dkw_bound(long count);

Result check_by_sampling(const Claim& claim, const Settings& settings);

}  // namespace sphtri
