#include "sphtri/proof/prove.hpp"

#include <algorithm>
#include <array>
#include <mutex>

#include "sphtri/formula/remembered.hpp"
#include "sphtri/formula/rewrite.hpp"
#include "sphtri/functions/table.hpp"
#include "sphtri/proof/algebra.hpp"
#include "sphtri/proof/budget.hpp"

namespace sphtri {
namespace {

constexpr long work_for_a_proof = 60'000'000;
constexpr long work_at_a_point = 3'000'000;
constexpr Bits sign_precision = 128;

/// Runs `attempt` until the scales of its coordinates have settled.
bool within_budget(long work, const std::function<bool(proof::Scales&)>& attempt) {
  const proof::Budget budget(work);
  proof::Scales scales;
  while (true) {
    try {
      return attempt(scales);
    } catch (const proof::ScaleRefined&) {
      continue;
    } catch (const proof::NoProof&) {
      return false;
    } catch (const InputError&) {
      // A derivative has outgrown the limits on formulas.
      return false;
    }
  }
}

/// Puts a question to the algebra of a domain. False if that gives up.
bool ask(const ProofDomain& domain, long work, const std::function<bool(proof::Algebra&)>& question) {
  const ScopedPrecision bits(sign_precision);
  return within_budget(work, [&](proof::Scales& scales) {
    proof::Algebra algebra(domain, scales);
    return question(algebra);
  });
}

/// The answer, or Answer() if the algebra gives up. The lines and links of a claim ask the same many times, so
/// each kind of question keeps its recent answers. Threads share them: a pool's threads never end, so their
/// own would never be freed.
template <class Answer, class Question>
Answer answer_to(const Expr& subject, const ProofDomain& domain, const Question& question) {
  constexpr std::size_t most_kept_answers = 1000;
  static std::mutex mutex;
  static std::unordered_multimap<Expr, std::pair<ProofDomain, Answer>> kept;
  std::unique_lock lock(mutex);
  for (auto [entry, end] = kept.equal_range(subject); entry != end; ++entry) {
    if (entry->second.first == domain) return entry->second.second;
  }
  lock.unlock();
  Answer answer{};
  ask(domain, work_for_a_proof, [&](proof::Algebra& algebra) {
    answer = question(algebra);
    return true;
  });
  lock.lock();
  if (kept.size() == most_kept_answers) kept.clear();
  kept.emplace(subject, std::pair(domain, answer));
  return answer;
}

/// The literal 0 if the formula is 0 for all real values of its variables at which it is defined.
Expr zero_if_identity(const Expr& formula) {
  ProofDomain everywhere;
  for (const Symbol variable : formula->free_variables) everywhere.ranges.push_back({variable, {}, {}});
  const bool is_identity = ask(everywhere, work_at_a_point,
                               [&](proof::Algebra& algebra) { return algebra.value(formula).is_zero(); });
  return is_identity ? Expr(0) : formula;
}

}  // namespace

Expr in_primitives(const Expr& call) {
  const Function& function = entry_of(call);
  if (!function.for_proofs.empty()) return instantiate(function.for_proofs, call);
  return function.definition.empty() ? Expr() : unfold(call);
}

bool proves(const Expr& lhs, const Expr& rhs, const ProofDomain& domain) {
  return answer_to<bool>(operation(Op::subtract, {lhs, rhs}), domain,
                         [&](proof::Algebra& algebra) { return algebra.are_equal(lhs, rhs); });
}

proof::KnownSign sign_on(const Expr& formula, const ProofDomain& domain) {
  return answer_to<proof::KnownSign>(formula, domain, [&](proof::Algebra& algebra) {
    algebra.value(formula);
    return algebra.best_sign(formula);
  });
}

Expr branch_on(const Expr& conditional, const ProofDomain& domain) {
  return answer_to<Expr>(conditional, domain,
                         [&](proof::Algebra& algebra) { return algebra.branch_taken(conditional); });
}

Expr continuous_form(const Expr& formula, const ProofDomain& domain) {
  return answer_to<Expr>(formula, domain, [&](proof::Algebra& algebra) { return algebra.continuous(formula); });
}

bool vanishes_at(const Expr& formula, const KnownPoint& point) {
  if (!formula->free_variables.empty() && remembered(formula, zero_if_identity) == Expr(0)) return true;
  using Literals = proof::Algebra::Literals;
  return std::ranges::any_of(std::array{Literals::exact, Literals::as_variables}, [&](Literals literals) {
    return within_budget(work_at_a_point, [&](proof::Scales& scales) {
      return proof::Algebra(point, literals, scales).vanishes_here(formula);
    });
  });
}

}  // namespace sphtri
