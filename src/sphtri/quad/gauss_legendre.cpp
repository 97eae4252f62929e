#include "sphtri/quad/gauss_legendre.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <map>
#include <mutex>

#include "sphtri/runtime/parallel.hpp"

#include SPHTRI_ARB_HEADER(arb_hypgeom.h)

namespace sphtri {
namespace {

/// A sparse sequence: the multiples of `least_step` that have at most `kept_bits` significant bits.
struct Sequence {
  int kept_bits;
  long least_step;
};

// A rule costs far more to compute than to apply, so requests are rounded up until many share one. That adds at
// most a quarter to a large precision, and an eighth to a large degree.
constexpr Sequence shared_precisions{.kept_bits = 3, .least_step = 64};
constexpr Sequence shared_degrees{.kept_bits = 4, .least_step = 2};

/// An error bound keeps 30 bits, so one machine word is enough to compute it.
constexpr Bits error_bound_precision = 64;

// These keep the estimate of a degree within the ranges of long and double.
constexpr double most_degree = 0x1p40;
constexpr double most_ellipse_parameter = 0x1p500;

/// The first member of the sequence at or above `value`.
long round_up(long value, Sequence sequence) {
  const auto leading = static_cast<long>(std::bit_floor(static_cast<unsigned long>(value)));
  const long step = std::max(sequence.least_step, leading >> (sequence.kept_bits - 1));
  return (value + step - 1) / step * step;
}

std::shared_ptr<const GaussRule> compute_rule(long degree, Bits bits) {
  auto rule = std::make_shared<GaussRule>();
  const auto count = static_cast<std::size_t>(degree / 2);
  rule->nodes.resize(count);
  rule->weights.resize(count);
  parallel_for(count, [&](std::size_t k) {
    check_deadline();
    arb_hypgeom_legendre_p_ui_root(rule->nodes[k].raw(), rule->weights[k].raw(), static_cast<ulong>(degree), k,
                                   bits);
  });
  return rule;
}

}  // namespace

std::shared_ptr<const GaussRule> gauss_rule(long degree) {
  static std::mutex mutex;
  // Never destroyed: FLINT's allocator may be gone by then.
  static auto& rules = *new std::map<std::pair<long, Bits>, std::shared_ptr<const GaussRule>>;

  // A rule of higher precision would serve, but results would then depend on what ran before.
  const std::pair key(degree, round_up(precision(), shared_precisions));
  {
    const std::lock_guard lock(mutex);
    if (const auto found = rules.find(key); found != rules.end()) return found->second;
  }
  std::shared_ptr<const GaussRule> rule = compute_rule(key.first, key.second);
  const std::lock_guard lock(mutex);
  return rules.try_emplace(key, std::move(rule)).first->second;
}

Real ellipse_parameter(const Real& semi_major_axis) {
  return semi_major_axis + sqrt((semi_major_axis - 1) * (semi_major_axis + 1));
}

Bound gauss_error(long degree, const Real& rho, const Bound& size) {
  const ScopedPrecision scope(error_bound_precision);
  if (!certainly_less(1, rho)) return Bound::infinity();
  // Upper bound: (64/15) M / ((ρ² − 1) ρ^(2n − 2)), for n ≥ 2 nodes.
  const Real least = rho.lower();
  return size * (64 / (15 * (least - 1) * (least + 1) * pow(least, 2 * degree - 2))).magnitude();
}

long gauss_degree(const Real& rho, const Bound& size, const Bound& tolerance) {
  // Solves log₂ gauss_error = log₂ tolerance − 1 for the degree.
  const double parameter = std::min(rho.approximate(), most_ellipse_parameter);
  const double bits_per_node = 2 * std::log2(parameter);
  const double factor = 64 / (15 * (parameter - 1) * (parameter + 1));
  const double bits =
      static_cast<double>(size.log2() - tolerance.log2() + 1) + std::log2(factor) - bits_per_node;
  const double degree = bits_per_node > 0 ? 2 + bits / bits_per_node : most_degree;
  return 2 * std::lround(std::ceil(std::clamp(degree, 2.0, most_degree) / 2));
}

long shared_degree(long degree) { return round_up(degree, shared_degrees); }

}  // namespace sphtri
