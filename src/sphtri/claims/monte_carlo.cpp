#include "sphtri/claims/monte_carlo.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <mutex>
#include <set>

#include "sphtri/claims/points.hpp"
#include "sphtri/evaluate/evaluate.hpp"
#include "sphtri/formula/rewrite.hpp"
#include "sphtri/runtime/parallel.hpp"

namespace sphtri {
namespace {

constexpr double false_alarm_probability = 1e-9;
/// A triangle with a side of the claim this near 0 is on the boundary, as far as doubles can tell.
constexpr double boundary_width = 1e-9;

/// Calls body(first, end) for blocks of triangles, in parallel and in no fixed order.
void for_sample_blocks(long count, const std::function<void(std::uint64_t, std::uint64_t)>& body) {
  constexpr std::uint64_t block_size = 4096;
  const auto total = static_cast<std::uint64_t>(count);
  parallel_for((total + block_size - 1) / block_size, [&](std::size_t block) {
    check_deadline();
    body(block * block_size, std::min(total, (block + 1) * block_size));
  });
}

/// Both sides of an equation at an exact point, as `eval` would replay them.
Comparison sides_at(const Equation& equation, Point point) {
  const Bindings bindings = bindings_at(point);
  const auto side = [&](const Expr& formula) -> std::optional<Number> {
    try {
      return evaluate_rounded(formula, bindings, 15, Rounding::nearest).value;
    } catch (const DomainError&) {
      return std::nullopt;
    }
  };
  return {std::move(point), side(equation.lhs), side(equation.rhs)};
}

/// Some 512 quantiles of the first triangles, and places beside any value that recurs, all as short decimals.
/// The bound is uniform in x, so the places at which it is tested may depend on the sample.
std::vector<double> test_places(const Sampler& sampler, Statistic statistic) {
  std::vector<double> pilot;
  for (std::uint64_t i = 0; i <= 8192; ++i) {
    const double value = statistic(sampler.draw(i));
    if (std::isfinite(value)) pilot.push_back(value);
  }
  if (pilot.empty()) throw DomainError(fmt::format("lhs is undefined on the sampled {}s", sampler.noun()));
  std::ranges::sort(pilot);
  const auto shortened = [](double value) {
    return std::strtod(fmt::format("{:.9g}", value).c_str(), nullptr);
  };
  std::set<double> places;
  for (std::size_t i = 0; i < pilot.size(); i += 16) {
    const double place = shortened(pilot[i]);
    const bool is_atom = i + 8 < pilot.size() && shortened(pilot[i + 8]) == place;
    const double aside = is_atom ? 1e-7 * (place == 0 ? 1 : std::abs(place)) : 0;
    places.insert({shortened(place - aside), shortened(place + aside)});
  }
  return {places.begin(), places.end()};
}

void check_distribution(const Sampler& sampler, long count, Result& result) {
  const Statistic statistic(result.equation.lhs);
  const std::vector<double> places = test_places(sampler, statistic);
  const std::vector<long> counts = histogram(sampler, statistic, count, places);

  const Symbol x("x");
  if (result.equation.rhs->free_variables.size() > (result.equation.rhs->depends_on(x) ? 1 : 0)) {
    throw InputError("the rhs of a Monte Carlo claim of a distribution may depend on x and kappa only");
  }
  std::vector<double> cdf(places.size());
  parallel_for(places.size(),
               [&](std::size_t i) { cdf[i] = approximate(result.equation.rhs, {&x, 1}, &places[i]); });

  double largest_gap = -1;
  double worst_place = 0;
  long below = 0;
  for (std::size_t i = 0; i < places.size(); ++i) {
    below += counts[i];
    const double share = static_cast<double>(below) / static_cast<double>(count);
    const double gap = std::isnan(cdf[i]) ? HUGE_VAL : std::abs(share - cdf[i]);
    if (gap <= largest_gap) continue;
    largest_gap = gap;
    worst_place = places[i];
    result.equation.lhs = Rational(below, count);
  }
  result.worst = sides_at(result.equation, {{x, decimal_formula(worst_place, 9)}});

  const double bound = dkw_bound(count);
  if (bound > 0.25)
    throw Undecided(fmt::format("so few {}s could contradict hardly any law; raise count", sampler.noun()));
  if (!result.worst->rhs) throw DomainError("rhs is undefined");
  result.verdict = largest_gap <= bound ? Verdict::consistent : Verdict::refuted;
  result.reason = fmt::format("largest gap {:.5f}, {} the DKW bound {:.5f} (level {:g})", largest_gap,
                              largest_gap <= bound ? "within" : "beyond", bound, false_alarm_probability);
}

/// The measurements of a triangle on which an equation depends.
Point measured_point(const Equation& equation, const Draw& drawn) {
  Point point;
  for (const Measurement& measurement : measurements()) {
    const Symbol name(measurement.name);
    if (equation.lhs->depends_on(name) || equation.rhs->depends_on(name)) {
      point.push_back({name, decimal_formula(measurement.of(drawn), 15)});
    }
  }
  return point;
}

void check_region(const Sampler& sampler, long count, Result& result) {
  const Statistic event(result.equation.lhs);
  const Statistic region(result.equation.rhs);
  std::mutex mutex;
  long inside = 0;
  long outside = 0;
  long misplaced = 0;
  std::uint64_t witness = UINT64_MAX;
  for_sample_blocks(count, [&](std::uint64_t first, std::uint64_t end) {
    Statistic lhs = event;
    Statistic rhs = region;
    std::vector<std::pair<double, double>> sides;
    for (std::uint64_t i = first; i < end; ++i) {
      const Draw drawn = sampler.draw(i);
      sides.emplace_back(lhs(drawn), rhs(drawn));
    }
    const std::lock_guard lock(mutex);
    for (std::uint64_t i = first; i < end; ++i) {
      const auto [u, v] = sides[i - first];
      if (u <= 0 && v <= 0) {
        ++inside;
      } else if (u > 0 && v > 0) {
        ++outside;
      } else if (std::isunordered(u, v) || std::min(std::abs(u), std::abs(v)) > boundary_width) {
        ++misplaced;
        witness = std::min(witness, i);
      }
    }
  });

  if (misplaced > 0) {
    result.verdict = Verdict::refuted;
    result.worst = sides_at(result.equation, measured_point(result.equation, sampler.draw(witness)));
    result.reason =
        fmt::format("{} of {} {}s lie on the wrong side of the boundary", misplaced, count, sampler.noun());
    return;
  }
  if (count - inside - outside > 2 + count / 1'000'000) {
    throw Undecided("the sides differ in sign where one of them is too near 0 for doubles; scale it");
  }
  if (inside == 0 || outside == 0) {
    throw Undecided(
        fmt::format("the {}s do not fall on both sides of the boundary; raise count", sampler.noun()));
  }
  result.verdict = Verdict::consistent;
  result.reason =
      fmt::format("{} {}s inside the region and {} outside, none misplaced", inside, sampler.noun(), outside);
}

}  // namespace

Statistic::Statistic(const Expr& formula) : formula_(formula), values_(formula_.variables().size()) {
  for (const Symbol name : formula_.variables()) {
    const auto found = std::ranges::find(measurements(), name.name(), &Measurement::name);
    if (found == measurements().end()) throw InputError(name.name() + " is not measured on a sampled triangle");
    inputs_.push_back(&*found);
  }
}

double Statistic::operator()(const Draw& drawn) {
  for (std::size_t i = 0; i < inputs_.size(); ++i) values_[i] = inputs_[i]->of(drawn);
  return formula_(values_);
}

Sampler sampler_for(const Sampling& sampling, std::uint64_t seed) {
  return {sampling.population, sampling.given ? std::optional(approximate(sampling.given)) : std::nullopt, seed,
          sampling.steps};
}

Expr with_given(const Expr& formula, const Sampling& sampling) {
  const Expr expanded = expand_macros(formula);
  return sampling.given ? substitute(expanded, {{Symbol("kappa"), sampling.given}}) : expanded;
}

std::vector<long> histogram(const Sampler& sampler, const Statistic& statistic, long count,
                            std::span<const double> edges) {
  std::vector<long> counts(edges.size() + 1);
  std::mutex mutex;
  for_sample_blocks(count, [&](std::uint64_t first, std::uint64_t end) {
    Statistic value_of = statistic;
    std::vector<long> own(counts.size());
    for (std::uint64_t i = first; i < end; ++i) {
      const double value = value_of(sampler.draw(i));
      if (std::isnan(value))
        throw DomainError(fmt::format("lhs is undefined on {} {} of the sample", sampler.noun(), i + 1));
      ++own[static_cast<std::size_t>(std::ranges::lower_bound(edges, value) - edges.begin())];
    }
    const std::lock_guard lock(mutex);
    std::ranges::transform(counts, own, counts.begin(), std::plus());
  });
  return counts;
}

// Dvoretzky, Kiefer and Wolfowitz, with Massart's constant: P{sup |Fₙ − F| > ε} ≤ 2 exp(−2nε²).
double dkw_bound(long count) {
  return std::sqrt(std::log(2 / false_alarm_probability) / (2 * static_cast<double>(count)));
}

Result check_by_sampling(const Claim& claim, const Settings& settings) {
  const Sampling& sampling = *claim.sampling;
  Result result;
  result.points = static_cast<std::size_t>(sampling.count);
  result.equation = {with_given(claim.stated.lhs, sampling), with_given(claim.stated.rhs, sampling),
                     claim.stated.domain};
  try {
    (sampling.region ? check_region : check_distribution)(sampler_for(sampling, settings.seed), sampling.count,
                                                          result);
  } catch (const DomainError& error) {
    result.verdict = Verdict::refuted;
    result.reason = error.what();
  } catch (const Undecided& limit) {
    result.verdict = Verdict::undecided;
    result.reason = limit.what();
  }
  return result;
}

}  // namespace sphtri
