#include "sphtri/claims/check.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <mutex>
#include <stdexcept>

#include "sphtri/claims/compare.hpp"
#include "sphtri/claims/hints.hpp"
#include "sphtri/claims/links.hpp"
#include "sphtri/claims/monte_carlo.hpp"
#include "sphtri/claims/points.hpp"
#include "sphtri/runtime/parallel.hpp"

namespace sphtri {
namespace {

using Advanced = std::function<void(std::size_t, std::size_t)>;

/// The built-in claims are known to end, and get the time that they need.
double seconds_allowed(const Claim& claim, const Settings& settings) {
  if (settings.timeout) return *settings.timeout;
  if (claim.files.empty()) return HUGE_VAL;
  const auto growth = [](long asked, long usual, double power) {
    return std::pow(std::max(1.0, static_cast<double>(asked) / static_cast<double>(usual)), power);
  };
  const long grid = settings.grid.value_or(claim.grid.value_or(default_grid));
  return 50 * growth(settings.digits, Settings{}.digits, 3) * growth(grid, default_grid, 2);
}

/// Empty where the domain has no point.
std::optional<PointVerdict> visit_point(const Equation& equation, const TestPoints& points, std::size_t index,
                                        long digits, bool proved, KnownValues& known, GridCell& cell) {
  try {
    check_deadline();
    std::optional<TestPoint> test = points.at(index);
    if (!test) return std::nullopt;
    PointVerdict found = compare_at(equation, test->point, digits, proved, known);
    cell = std::move(test->cell);
    cell.digits = found.digits;
    return found;
  } catch (const DomainError& error) {
    return PointVerdict{.reason = std::string("a limit of a range is undefined: ") + error.what()};
  } catch (const Undecided& limit) {
    return PointVerdict{.reason = limit.what()};
  }
}

/// The worst point is the first that refutes, or else the first that is undecided, or else the first with
/// the fewest digits. That does not depend on the order in which threads finish.
Result check_at_points(const Equation& equation, const TestPoints& points, long digits, bool proved,
                       std::vector<KnownValues>& known, const Advanced& advanced) {
  const std::vector<std::size_t> order = points.interior_first();
  std::vector<GridCell> cells(order.size());
  known.resize(order.size());
  std::vector<char> visited(order.size());
  std::atomic<std::size_t> witness_turn = order.size();
  std::atomic<std::size_t> done = 0;
  std::atomic<std::size_t> absolute_points = 0;
  std::optional<PointVerdict> worst;
  std::tuple<int, long, std::size_t> worst_rank;
  std::mutex mutex;

  parallel_for(order.size(), [&](std::size_t turn) {
    if (turn > witness_turn) return;
    std::optional<PointVerdict> found =
        visit_point(equation, points, order[turn], digits, proved, known[turn], cells[order[turn]]);
    if (advanced) advanced(++done, order.size());
    if (!found) return;
    visited[turn] = 1;
    if (found->absolute) ++absolute_points;
    const std::tuple rank(-static_cast<int>(found->verdict),
                          found->verdict == Verdict::certified ? found->digits : 0, turn);
    const std::lock_guard lock(mutex);
    if (worst && worst_rank < rank) return;
    if (found->verdict == Verdict::refuted) witness_turn = turn;
    worst = std::move(found);
    worst_rank = rank;
  });

  Result result{.equation = equation};
  if (!worst) {
    result.reason = "the domain is empty at every test point";
    return result;
  }
  result.verdict = worst->verdict;
  result.reason = std::move(worst->reason);
  // A limit may have been hit before the point was known.
  if (worst->comparison.at.size() == variables_of(equation.domain).size())
    result.worst = std::move(worst->comparison);
  visited.resize(std::min(order.size(), witness_turn + 1));
  result.points = static_cast<std::size_t>(std::ranges::count(visited, 1));
  if (result.verdict == Verdict::certified) {
    result.digits = worst->digits;
    if (absolute_points > 0)
      result.scale = absolute_points == result.points ? DigitScale::absolute : DigitScale::mixed;
  }
  if (result.verdict == Verdict::refuted) {
    known.clear();  // how many points beyond the witness were reached depends on the threads
  } else {
    std::erase_if(cells, [](const GridCell& cell) { return cell.places.empty(); });
    result.cells = std::move(cells);
  }
  return result;
}

class ClaimCheck {
 public:
  ClaimCheck(const Claim& claim, const Settings& settings, const Advanced& advanced)
      : claim_(claim), settings_(settings), advanced_(advanced) {
    // A formula that stands in for an integral is checked at points only, so nothing exact may rest on it.
    may_prove_ = std::ranges::none_of(claim.links, &Link::checks_hint);
  }

  [[nodiscard]] Result run() {
    std::vector<Result> links;
    links.reserve(claim_.links.size());
    for (const Link& link : claim_.links) links.push_back(check_link(link));
    const auto proved = [](const Result& step) { return step.verdict == Verdict::proved; };
    Result result =
        check_equation(claim_.checked, known_,
                       links.empty() ? is_provable(claim_.checked) : std::ranges::all_of(links, proved));
    if (claim_.is_linked) result = with_hint_accounted_for(std::move(result), links);
    for (std::size_t i = 0; i < links.size(); ++i) {
      const Link& link = claim_.links[i];
      rest_on(result, links[i], link.title, link.checks_hint() ? Role::hint : Role::step);
    }
    result.links = std::move(links);
    return result;
  }

 private:
  [[nodiscard]] bool is_provable(const Equation& equation) const {
    return may_prove_ && proves(equation.lhs, equation.rhs, equation.domain);
  }

  /// From the result for the equation with the hint in it, to a result for the stated one.
  [[nodiscard]] Result with_hint_accounted_for(Result result, const std::vector<Result>& links) const {
    if (result.verdict == Verdict::refuted)
      return judged_as_stated(std::move(result), claim_.stated, settings_.digits);
    for (std::size_t i = 0; i < links.size(); ++i) {
      if (!claim_.links[i].checks_hint() || links[i].verdict != Verdict::refuted) continue;
      return refutation_behind(links[i], claim_.stated, settings_.digits).value_or(std::move(result));
    }
    return result;
  }

  [[nodiscard]] Result check_link(const Link& link) {
    std::vector<KnownValues> unshared;
    Result result =
        check_equation(link.equation, link.checks_hint() ? unshared : known_, is_provable(link.equation));
    // Over a range of no length, every formula is an antiderivative.
    if (link.kind == Link::Kind::derivative && result.points == 0) {
      result = {.verdict = Verdict::certified, .digits = settings_.digits};
    }
    if (link.stated && result.verdict == Verdict::refuted)
      return judged_as_stated(std::move(result), *link.stated, settings_.digits);
    return result;
  }

  [[nodiscard]] Result check_equation(const Equation& equation, std::vector<KnownValues>& known,
                                      bool proved) const {
    const std::size_t own_ranges = claim_.stated.domain.ranges.size();
    const TestPoints points(equation.domain, {settings_.grid ? settings_.grid : claim_.grid, claim_.margin,
                                              settings_.seed, own_ranges});
    Result result = check_at_points(equation, points, settings_.digits, proved, known, advanced_);
    const bool is_own_domain = equation.domain.ranges.size() == own_ranges;
    if (!proved && is_own_domain && result.verdict == Verdict::certified && 2 * result.points < points.size()) {
      return {.points = result.points,
              .reason = "a range is empty at most test points; narrow the ranges before it"};
    }
    if (proved && result.verdict == Verdict::certified) result.verdict = Verdict::proved;
    if (proved && result.verdict == Verdict::refuted && result.worst->lhs && result.worst->rhs) {
      throw std::logic_error("claim " + claim_.id + " is proved by algebra but refuted by enclosures");
    }
    return result;
  }

  const Claim& claim_;
  const Settings& settings_;
  const Advanced& advanced_;
  bool may_prove_;
  /// At each point of the claim's own domain.
  std::vector<KnownValues> known_;
};

}  // namespace

Result check_claim(const Claim& claim, const Settings& settings, const Advanced& advanced) {
  const Clock::time_point start = Clock::now();
  const ScopedTimeout timeout(seconds_allowed(claim, settings));
  Notes notes;
  const ScopedNotes listening(notes);
  Result result;
  try {
    result = claim.sampling ? check_by_sampling(claim, settings) : ClaimCheck(claim, settings, advanced).run();
  } catch (const Undecided& limit) {
    result.reason = limit.what();
  } catch (const InputError& error) {
    throw InputError("claim " + claim.id + ": " + error.what());
  }
  result.linked = claim.is_linked;
  result.assumes = notes.assumptions();
  if (result.verdict == Verdict::refuted && !result.assumes.empty()) {
    result.verdict = Verdict::undecided;
    result.reason = "it fails under an assumption, and the assumption may be what is false";
  }
  result.seconds = std::chrono::duration<double>(Clock::now() - start).count();
  return result;
}

void rest_on(Result& whole, const Result& part, const std::string& part_name, Role role) {
  const bool is_false_support = part.verdict == Verdict::refuted && role != Role::step;
  const Verdict lent = is_false_support ? Verdict::undecided : part.verdict;
  whole.digits = std::min(whole.digits, part.digits);
  whole.linked = whole.linked || part.linked;
  for (const std::string& sentence : part.assumes) {
    if (std::ranges::count(whole.assumes, sentence) == 0) whole.assumes.push_back(sentence);
  }
  if (role != Role::requirement && (is_false_support || part.bad_hint)) whole.bad_hint = true;
  // What is proved is exact, however its digits were measured.
  if (part.verdict == Verdict::certified && part.scale != DigitScale::relative &&
      whole.verdict < Verdict::undecided && whole.scale == DigitScale::relative) {
    whole.scale = DigitScale::mixed;
  }

  const bool shows_false_support = is_false_support || part.false_support;
  // Of two equal verdicts, the first stands unless the second points more closely at the fault.
  const bool finds_the_step = lent == Verdict::refuted && whole.part.empty();
  const bool finds_the_support = shows_false_support && (!whole.false_support || whole.part == hinted_equation);
  if (lent < whole.verdict || (lent == whole.verdict && !finds_the_step && !finds_the_support)) return;
  whole.verdict = lent;
  if (lent < Verdict::undecided) return;
  whole.scale = DigitScale::relative;
  whole.false_support = shows_false_support;
  whole.worst = part.worst;
  whole.equation = part.equation;
  whole.reason = part.reason;
  if (is_false_support) {
    whole.reason = role == Role::hint ? "bad hint: it fails its check, which says nothing of the claim"
                                      : "it requires a claim that is refuted, which does not make it false";
    if (!part.reason.empty()) whole.reason += "; " + part.reason;
  }
  whole.part = part.part.empty() ? part_name : part_name + ", " + part.part;
}

}  // namespace sphtri
