// GoogleTest matchers that hold a number against the true value of a formula. See docs/library.md.
//
// They judge as `sphtri check` does. What cannot be decided throws, so that Not(…) cannot pass by accident.
#pragma once

#include <gmock/gmock.h>

#include <ostream>
#include <sstream>

#include "sphtri/formula.hpp"

namespace sphtri {

template <class RealType>
void PrintTo(const enclosure<RealType>& bounds, std::ostream* out) {
  *out << '[' << ::testing::PrintToString(bounds.lower) << ", " << ::testing::PrintToString(bounds.upper)
       << ']';
}

namespace detail {

/// What GoogleTest asks of a matcher, apart from matching.
class FormulaMatcher {
 public:
  using is_gtest_matcher = void;

  void DescribeTo(std::ostream* out) const { *out << "is " << relation_ << ' ' << call_.description(); }
  void DescribeNegationTo(std::ostream* out) const {
    *out << "is not " << relation_ << ' ' << call_.description();
  }

 protected:
  FormulaMatcher(std::string relation, Call call) : relation_(std::move(relation)), call_(std::move(call)) {}

  [[nodiscard]] Judgement judge(const Operand& found, const Demand& demand) const {
    return call_.judge(found, demand);
  }

 private:
  std::string relation_;
  Call call_;
};

class NumberMatcher : public FormulaMatcher {
 public:
  NumberMatcher(std::string relation, Call call, Demand demand)
      : FormulaMatcher(std::move(relation), std::move(call)), demand_(demand) {}

  template <class T>
  bool MatchAndExplain(const T& found, std::ostream* out) const {
    const Judgement judgement = judge(Operand(found), demand_);
    if (out != nullptr) *out << "which has " << judgement.text;
    return judgement.passed;
  }

 private:
  Demand demand_;
};

class BoundsMatcher : public FormulaMatcher {
 public:
  explicit BoundsMatcher(Call call) : FormulaMatcher("an enclosure of", std::move(call)) {}

  template <class Bounds>
  bool MatchAndExplain(const Bounds& bounds, std::ostream* out) const {
    if constexpr (requires { bounds.lower(); }) {
      return holds(Operand(bounds.lower()), Operand(bounds.upper()), out);
    } else {
      const auto& [lower, upper] = bounds;
      return holds(Operand(lower), Operand(upper), out);
    }
  }

 private:
  bool holds(const Operand& lower, const Operand& upper, std::ostream* out) const {
    const auto end_holds = [&](const Operand& end, Demand::Kind kind, const char* fault) {
      const Judgement judgement = judge(end, {kind});
      if (!judgement.passed && out != nullptr) *out << fault << judgement.text;
      return judgement.passed;
    };
    return end_holds(lower, Demand::Kind::lower_bound,
                     "whose lower end is not at or below the value, and has ") &&
           end_holds(upper, Demand::Kind::upper_bound,
                     "whose upper end is not at or above the value, and has ");
  }
};

}  // namespace detail

/// Matches a number that is correctly rounded, or within so many spacings of its own type at the true value.
template <class... X>
detail::NumberMatcher WithinUlps(double ulps, const formula& f, const X&... arguments) {
  std::ostringstream relation;
  relation << "within " << ulps << (ulps == 1 ? " ulp of" : " ulps of");
  return {relation.str(), {f, {detail::Operand(arguments)...}}, {detail::Demand::Kind::ulps, ulps}};
}

/// Matches a number, or its text, within half a unit of the true value's significant digit number `digits`.
template <class... X>
detail::NumberMatcher CorrectToDigits(int digits, const formula& f, const X&... arguments) {
  return {"correct to " + std::to_string(digits) + (digits == 1 ? " digit of" : " digits of"),
          {f, {detail::Operand(arguments)...}},
          {detail::Demand::Kind::digits, static_cast<double>(digits)}};
}

/// Matches bounds that contain the true value: a pair, a struct of two numbers, or an interval that has
/// lower() and upper().
template <class... X>
detail::BoundsMatcher Encloses(const formula& f, const X&... arguments) {
  return detail::BoundsMatcher({f, {detail::Operand(arguments)...}});
}

}  // namespace sphtri
