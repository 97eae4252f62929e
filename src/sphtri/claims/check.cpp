#include "sphtri/claims/check.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "sphtri/calculus/establish.hpp"
#include "sphtri/claims/at_points.hpp"
#include "sphtri/claims/hints.hpp"
#include "sphtri/claims/inequalities.hpp"
#include "sphtri/claims/links.hpp"
#include "sphtri/claims/monte_carlo.hpp"
#include "sphtri/formula/names.hpp"

namespace sphtri {
namespace {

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

constexpr std::string_view unchecked_link =
    "it cannot be checked at an end of the range, and nothing rests on it";

class ClaimCheck {
 public:
  ClaimCheck(const Claim& claim, const Settings& settings, const Advanced& advanced)
      : claim_(claim),
        settings_(settings),
        advanced_(advanced),
        own_ranges_(claim.stated.domain.ranges.size()) {}

  [[nodiscard]] Result run() {
    prove();
    std::vector<Result> links;
    links.reserve(claim_.links.size());
    for (std::size_t i = 0; i < claim_.links.size(); ++i)
      links.push_back(check_link(claim_.links[i], link_is_proved_[i]));
    Result result = check_statement(claim_.checked, is_proved_ || steps_are_proved(links));
    if (claim_.has_stand_in) result = with_hint_accounted_for(std::move(result), links);
    for (std::size_t i = 0; i < links.size(); ++i) {
      const Link& link = claim_.links[i];
      if (has_no_value_at_an_end(link, links[i])) links[i] = {.reason = std::string(unchecked_link)};
      if (links[i].reason == unchecked_link) continue;
      rest_on(result, links[i], link.title, link.checks_hint() ? Role::hint : Role::step);
    }
    // A formula that is right may still have no enclosure at the limits, where a radicand is 0.
    if (is_proved_ && claim_.has_stand_in && result.verdict == Verdict::undecided && !result.bad_hint) {
      const Claim as_it_stands = without_stand_in(claim_);
      result = ClaimCheck(as_it_stands, settings_, advanced_).run();
      result.links.clear();
      return result;
    }
    result.links = std::move(links);
    result.linked = is_linked_;
    if (result.verdict == Verdict::proved) result.steps = steps_;
    add_remarks(result);
    return result;
  }

 private:
  /// Tries to prove the statement, or each step of it, as written; and then the links of its hint.
  void prove() {
    link_is_proved_.resize(claim_.links.size());
    is_proved_ = has_steps() || is_provable(claim_.stated);
    for (std::size_t i = 0; i < claim_.links.size(); ++i) {
      const Link& link = claim_.links[i];
      if (link.checks_hint()) continue;
      link_is_proved_[i] = is_provable(link.stated.value_or(link.equation));
      is_proved_ = is_proved_ && link_is_proved_[i];
    }
    if (is_proved_ && has_steps()) is_proved_ = steps_join() || is_provable(claim_.stated);
    const std::vector<ProofStep> own_steps = steps_;
    for (std::size_t i = 0; i < claim_.links.size(); ++i) {
      const Link& link = claim_.links[i];
      if (!link.checks_hint()) continue;
      link_is_proved_[i] =
          is_part_of_proof(link) || is_provable(link.equation) ||
          (link.kind == Link::Kind::value && link.is_of_antiderivative && is_provable(for_any_limits(link)));
      if (claim_.has_stand_in && link.kind == Link::Kind::value && !link_is_proved_[i]) is_linked_ = true;
    }
    steps_ = own_steps;
  }

  [[nodiscard]] bool has_steps() const { return !std::ranges::all_of(claim_.links, &Link::checks_hint); }

  bool is_provable(const Equation& equation) {
    const ProofAttempt attempt = establish(equation, claim_.hints, own_ranges_);
    if (!obstacle_ || attempt.obstacle.empty()) obstacle_ = attempt.obstacle;
    for (const ProofStep& step : attempt.steps) {
      if (std::ranges::count(steps_, step) == 0) steps_.push_back(step);
    }
    return attempt.succeeded;
  }

  /// The link of an antiderivative with new variables as its limits, for limits too involved for the algebra.
  [[nodiscard]] Equation for_any_limits(const Link& link) const {
    const Symbol from("from′");
    const Symbol to("to′");
    const auto at = [&](Symbol limit) {
      return substitute(claim_.hints.antiderivatives.front(), {{link.integral->symbol, variable(limit)}});
    };
    return {with_arguments(link.integral, {link.integral[0], variable(from), variable(to)}), at(to) - at(from),
            with_whole_line(with_whole_line(link.equation.domain, from), to)};
  }

  /// Such a link needs no test points: the hint is proved, and the integral is evaluated as it stands.
  [[nodiscard]] bool is_part_of_proof(const Link& link) const {
    if (claim_.has_stand_in || claim_.hints.antiderivatives.size() != 1 || !link.is_of_antiderivative)
      return false;
    return std::ranges::any_of(steps_, [&](const ProofStep& step) {
      return step.rule == ProofStep::Rule::fundamental_theorem && step.integral == link.integral;
    });
  }

  /// A step says nothing where one of its lines has no value. So the lines between must have one everywhere, or
  /// the sides be continuous, which carries all but a strict inequality to the remaining points.
  [[nodiscard]] bool steps_join() const {
    const Equation& whole = claim_.stated;
    const auto is_continuous = [&](const Expr& side) { return proves(side, side, whole.domain); };
    const auto is_total = [&](const Expr& line) { return bool(continuous_form(line, whole.domain)); };
    return (!whole.is_strict() && is_continuous(whole.lhs) && is_continuous(whole.rhs)) ||
           std::ranges::all_of(claim_.via, is_total);
  }

  /// The steps of a chain of inequalities may have been proved by a search.
  [[nodiscard]] bool steps_are_proved(const std::vector<Result>& links) const {
    return has_steps() &&
           std::ranges::all_of(links, [](const Result& link) { return link.verdict == Verdict::proved; }) &&
           steps_join();
  }

  /// That is no fault of an antiderivative such as x log x − x, and nothing rests on its link.
  [[nodiscard]] bool has_no_value_at_an_end(const Link& link, const Result& found) const {
    return !claim_.has_stand_in && link.is_of_antiderivative && link.kind == Link::Kind::value &&
           found.verdict == Verdict::refuted && found.worst->lhs && !found.worst->rhs;
  }

  void add_remarks(Result& result) const {
    std::string on_derivatives =
        note_on_derivatives(claim_.stated.lhs - claim_.stated.rhs, variables_of(claim_.stated.domain));
    if (!on_derivatives.empty()) result.remarks.push_back(std::move(on_derivatives));
    if (hidden_inequality(claim_.stated)) {
      result.remarks.emplace_back(
          R"(this is an inequality, and its digits mean nothing; state it with relation = "<" or the like, or with tolerance)");
    }
    if (result.verdict == Verdict::certified && obstacle_ && !obstacle_->empty())
      result.remarks.push_back("no proof: " + *obstacle_);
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

  [[nodiscard]] Result check_link(const Link& link, bool proved) {
    if (!link.checks_hint()) {
      Result result = check_statement(link.equation, proved);
      if (link.stated && result.verdict == Verdict::refuted)
        return judged_as_stated(std::move(result), *link.stated, settings_.digits);
      return result;
    }
    if (is_part_of_proof(link)) return {.verdict = Verdict::proved, .counts_digits = false};
    // No test points lie on an infinite range.
    const auto is_infinite = [](const Range& range) {
      return infinite_sign(range.lower) != 0 || infinite_sign(range.upper) != 0;
    };
    if (!claim_.has_stand_in && std::ranges::any_of(link.equation.domain.ranges, is_infinite))
      return {.reason = std::string(unchecked_link)};
    std::vector<KnownValues> unshared;
    // A proof covers the edges, where quadrature costs most.
    Result result = check_equation(link.equation, unshared, proved,
                                   proved && link.kind == Link::Kind::value ? 1 : claim_.margin);
    // Over a range of no length, every formula is an antiderivative.
    if (link.kind == Link::Kind::derivative && result.points == 0)
      result = {.verdict = proved ? Verdict::proved : Verdict::certified, .digits = settings_.digits};
    return result;
  }

  /// A formula that stands in for an integral without proof is checked at points only, so nothing exact may
  /// rest on it.
  [[nodiscard]] Result check_statement(const Equation& equation, bool proved) {
    Result result = check_equation(equation, known_, proved && !is_linked_, claim_.margin);
    if (result.verdict != Verdict::certified || is_linked_) return result;
    result = after_search(std::move(result), equation, settings_.digits);
    // A stand-in may have no value at a point where its integral has one.
    if (claim_.has_stand_in && result.verdict == Verdict::proved) result.verdict = Verdict::certified;
    return result;
  }

  [[nodiscard]] Result check_equation(const Equation& equation, std::vector<KnownValues>& known, bool proved,
                                      long margin) const {
    const TestPoints points(
        equation.domain, {settings_.grid ? settings_.grid : claim_.grid, margin, settings_.seed, own_ranges_});
    Result result = check_at_points(equation, points, settings_.digits, proved, known, advanced_);
    const bool is_own_domain = equation.domain.ranges.size() == own_ranges_;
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
  std::size_t own_ranges_;
  bool is_proved_ = false;
  std::vector<bool> link_is_proved_;
  bool is_linked_ = false;
  std::vector<ProofStep> steps_;
  /// That of the first attempt, or "" if some attempt used every hint.
  std::optional<std::string> obstacle_;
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
  if (part.counts_digits || lent >= Verdict::undecided) whole.digits = std::min(whole.digits, part.digits);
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
