#include "sphtri/claims/run.hpp"

#include <fmt/core.h>

#include <map>
#include <mutex>

#include "sphtri/claims/check.hpp"
#include "sphtri/runtime/parallel.hpp"
#include "sphtri/text/escape.hpp"

namespace sphtri {
namespace {

/// The claims to check, each once and after those that it requires.
struct Agenda {
  std::vector<const Claim*> claims;
  std::map<const Claim*, std::size_t> turns;

  void add(const Claim& claim) {
    if (turns.contains(&claim)) return;
    for (const auto& required : claim.required) add(*required);
    turns[&claim] = claims.size();
    claims.push_back(&claim);
  }
};

}  // namespace

std::vector<CheckedClaim> run_claims(const Ledger& claims, const Settings& settings, Progress& progress,
                                     const std::function<void(const CheckedClaim&)>& finished) {
  Agenda agenda;
  for (const auto& claim : claims) agenda.add(*claim);
  std::vector<std::optional<Result>> results(agenda.claims.size());
  std::size_t complete = 0;  // the results before this one take account of what their claims require
  std::vector<CheckedClaim> checked;
  std::size_t done = 0;
  std::mutex mutex;

  parallel_for(agenda.claims.size(), [&](std::size_t turn) {
    const Claim& claim = *agenda.claims[turn];
    const auto advanced = [&](std::size_t point, std::size_t points) {
      const std::lock_guard lock(mutex);
      progress.show(fmt::format("{}/{} claims; {}: {}/{} points", done, results.size(),
                                escape_terminal(claim.id), point, points),
                    static_cast<double>(done) / static_cast<double>(results.size()));
    };
    advanced(0, 1);
    Result result = check_claim(claim, settings, advanced);

    const std::lock_guard lock(mutex);
    ++done;
    results[turn] = std::move(result);
    for (; complete < results.size() && results[complete]; ++complete) {
      for (const auto& required : agenda.claims[complete]->required) {
        rest_on(*results[complete], *results[agenda.turns.at(required.get())], required->id, Role::requirement);
      }
    }
    while (checked.size() < claims.size()) {
      const auto& next = claims[checked.size()];
      const std::size_t next_turn = agenda.turns.at(next.get());
      if (next_turn >= complete) break;
      checked.push_back({next, *results[next_turn]});
      if (!finished) continue;
      progress.clear();
      finished(checked.back());
    }
  });
  progress.clear();
  return checked;
}

}  // namespace sphtri
