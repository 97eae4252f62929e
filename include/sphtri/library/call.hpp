// A formula at a point: between formula.hpp, gtest.hpp and the compiled library. Not public.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "sphtri/library/bridge.hpp"

namespace sphtri {
class formula;
}

namespace sphtri::detail {

/// An expression template of Boost.Multiprecision, such as 2 * x.
template <class T>
concept MpfrExpression = MpfrNumber<typename T::result_type> && !MpfrNumber<T>;

/// Boost's mpfr_float, whose precision is chosen at run time.
template <class T>
concept VariablePrecision =
    MpfrNumber<T> && (std::numeric_limits<T>::digits == std::numeric_limits<int>::max());

/// An exact copy of a number, or the text of one.
struct Operand {
  template <Floating T>
  explicit Operand(const T& x) : number(std::make_shared<BigFloat>(bits_of(x))), is_mpfr(MpfrNumber<T>) {
    assign(number->raw(), x);
  }
  template <MpfrExpression T>
  explicit Operand(const T& x) : Operand(typename T::result_type(x)) {}
  template <std::integral T>
  explicit Operand(T x) : text(std::to_string(x)) {}
  explicit Operand(std::string_view x) : text(x) {}

  /// Null for a text.
  std::shared_ptr<BigFloat> number{};
  bool is_mpfr = false;
  std::string text{};
};

/// What a matcher asks of a number.
struct Demand {
  enum class Kind { ulps, digits, lower_bound, upper_bound };

  Kind kind;
  double amount = 0;
};

struct Judgement {
  bool passed;
  /// The error; after a failure also the true value, and carets under the wrong digits.
  std::string text;
};

struct ParsedFormula;

class Call {
 public:
  /// Throws std::invalid_argument unless there is an argument for each variable.
  Call(const formula& f, std::vector<Operand> arguments);

  /// The precision of a result of type T. A variable precision is at least that of each MPFR argument.
  template <Floating T>
  [[nodiscard]] mpfr_prec_t bits_for() const {
    mpfr_prec_t bits = bits_of(T());
    if constexpr (VariablePrecision<T>) bits = std::max(bits, argument_bits());
    return bits;
  }

  /// Offers ever narrower enclosures until one is accepted. Throws std::runtime_error if none is.
  void narrow_until(long bits, const Acceptance& accept) const;
  [[nodiscard]] std::string digits(long count) const;
  /// Throws std::runtime_error if it cannot be decided.
  [[nodiscard]] Judgement judge(const Operand& found, const Demand& demand) const;
  /// "erf(x) at x = 0.5"
  [[nodiscard]] std::string description() const;

 private:
  [[nodiscard]] mpfr_prec_t argument_bits() const;

  std::shared_ptr<const ParsedFormula> parsed_;
  std::vector<Operand> arguments_;
};

}  // namespace sphtri::detail
