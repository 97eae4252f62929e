// Any formula that `sphtri eval` takes, integrals included: parsed once, and then correctly rounded or
// enclosed.
//
// A formula does not change, is cheap to copy, and may be used on several threads at once. See docs/library.md.
#pragma once

#include <stdexcept>

#include "sphtri/library/call.hpp"
#include "sphtri/library/enclosure.hpp"

namespace sphtri {

/// There is one argument for each variable. It is a number, taken exactly as it is, or a text such as "0.1" or
/// "pi/3". RealType is float, double, long double or a Boost.Multiprecision mpfr_float type.
///
/// Throws std::invalid_argument for a bad formula or a wrong number of arguments, std::domain_error where there
/// is no value, and std::runtime_error at a limit of work.
class formula {
 public:
  /// `definitions` are constants and macros, such as "k = 1/2" and "g(t) = exp(-t^2)".
  explicit formula(std::string_view text, const std::vector<std::string>& variables = {},
                   const std::vector<std::string>& definitions = {});
  // There are no moves, so that no formula is ever empty.
  formula(const formula&) = default;
  formula& operator=(const formula&) = default;

  /// The same formula, with this limit on the time of each value.
  [[nodiscard]] formula with_timeout(double seconds) const;

  /// The RealType nearest to the true value.
  template <detail::Floating RealType = double, class... X>
  [[nodiscard]] RealType value(const X&... arguments) const {
    const detail::Call call(*this, {detail::Operand(arguments)...});
    const mpfr_prec_t bits = call.bits_for<RealType>();
    std::optional<RealType> nearest;
    call.narrow_until(bits, [&](mpfr_srcptr lower, mpfr_srcptr upper) {
      nearest = detail::rounded<RealType>(upper, MPFR_RNDN, bits);
      return *nearest == detail::rounded<RealType>(lower, MPFR_RNDN, bits);
    });
    return std::move(*nearest);
  }

  /// Proved bounds, at most two units in the last place apart. Where a limit of work comes first, they are
  /// the last that were found.
  template <detail::Floating RealType = double, class... X>
  [[nodiscard]] enclosure<RealType> enclose(const X&... arguments) const {
    const detail::Call call(*this, {detail::Operand(arguments)...});
    const mpfr_prec_t bits = call.bits_for<RealType>();
    const auto to = [bits](mpfr_srcptr x, mpfr_rnd_t mode) { return detail::rounded<RealType>(x, mode, bits); };
    std::optional<enclosure<RealType>> last;
    try {
      call.narrow_until(bits, [&](mpfr_srcptr lower, mpfr_srcptr upper) {
        last = {to(lower, MPFR_RNDD), to(upper, MPFR_RNDU)};
        return to(lower, MPFR_RNDU) >= to(upper, MPFR_RNDD);  // at most one number of the type lies between
      });
    } catch (const std::runtime_error&) {
      if (!last) throw;
    }
    return std::move(*last);
  }

  /// The value rounded to nearest at so many significant digits, as `sphtri eval` prints it.
  template <class... X>
  [[nodiscard]] std::string digits(long count, const X&... arguments) const {
    return detail::Call(*this, {detail::Operand(arguments)...}).digits(count);
  }

 private:
  friend class detail::Call;

  std::shared_ptr<const detail::ParsedFormula> parsed_;
};

}  // namespace sphtri
