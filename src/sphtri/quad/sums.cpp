#include "sphtri/quad/sums.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>

#include "sphtri/runtime/parallel.hpp"

namespace sphtri {
namespace {

/// Work is counted in multiplications of one word. A batch of this much takes about a millisecond, which repays
/// a copy of the integrand.
constexpr double work_of_a_batch = 20'000;
constexpr double most_batches = 256;
constexpr Bits guard_bits = 24;

/// The pairs from `first` up to `end`, counted through all the sums in turn.
Real batch_total(const std::vector<RuleSum>& sums, Integrand& f, long first, long end) {
  const ScopedPrecision scope(precision() + guard_bits);
  Real total;
  for (const RuleSum& sum : sums) {
    if (first < sum.pairs && end > 0 && total.is_finite())
      total += sum.part(f, std::max(0L, first), std::min(end, sum.pairs));
    first -= sum.pairs;
    end -= sum.pairs;
  }
  return total;
}

}  // namespace

Real total_of(const std::vector<RuleSum>& sums, Integrand& f, const std::function<void(double)>& progress) {
  long pairs = 0;
  for (const RuleSum& sum : sums) pairs += sum.pairs;
  const double multiplication = 1 + std::pow(static_cast<double>(precision()) / 512, 1.6);
  const double work = 2 * static_cast<double>(pairs) * f.cost() * multiplication;
  const long batches = std::min(pairs, std::lround(std::min(work / work_of_a_batch, most_batches)));
  if (batches < 4) return batch_total(sums, f, 0, pairs);

  std::vector<Real> totals(static_cast<std::size_t>(batches));
  std::atomic<long> done = 0;
  const auto run = [&](Integrand& copy, long batch) {
    totals[static_cast<std::size_t>(batch)] =
        batch_total(sums, copy, batch * pairs / batches, (batch + 1) * pairs / batches);
    if (progress) progress(static_cast<double>(++done) / static_cast<double>(batches));
  };
  // One pair first, so that every copy inherits the integrand's constants at the full precision.
  if (!batch_total(sums, f, 0, 1).is_finite()) return Real::indeterminate();
  parallel_for(totals.size(), [&](std::size_t batch) { run(*f.fork(), static_cast<long>(batch)); });

  const ScopedPrecision scope(precision() + guard_bits);
  Real total;
  for (const Real& part : totals) total += part;
  return total;
}

}  // namespace sphtri
