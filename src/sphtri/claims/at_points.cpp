#include "sphtri/claims/at_points.hpp"

#include <algorithm>
#include <atomic>
#include <mutex>

#include "sphtri/runtime/parallel.hpp"

namespace sphtri {
namespace {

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

}  // namespace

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

  Result result{.counts_digits = !equation.is_inequality(), .margin = points.margin(), .equation = equation};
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

}  // namespace sphtri
