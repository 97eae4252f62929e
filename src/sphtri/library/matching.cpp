// The matchers' judgements, which are those of `sphtri check`.
#include <cmath>

#include "sphtri/compare/describe.hpp"
#include "sphtri/library/parsed_formula.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri::detail {
namespace {

BinaryFormat binary_format_of(const Operand& x) { return {mpfr_get_prec(x.number->raw()), !x.is_mpfr}; }

/// With enough digits to identify the number in its format.
std::string identifying_text(const Operand& x) {
  if (!x.number) return x.text;
  mpfr_srcptr value = x.number->raw();
  if (mpfr_nan_p(value) != 0) return "nan";
  if (mpfr_inf_p(value) != 0) return mpfr_sgn(value) > 0 ? "inf" : "-inf";
  const ScopedPrecision scope(2 * mpfr_get_prec(value) + 128);
  return round_decimal(number_held(value), identifying_digits(binary_format_of(x)), Rounding::nearest)
      .value()
      .to_string();
}

/// "0.5" for "0.50000000000000000"
std::string without_trailing_zeros(std::string text) {
  if (text.find('.') == std::string::npos) return text;
  const std::size_t end = std::min(text.find('e'), text.size());
  std::size_t last = text.find_last_not_of('0', end - 1);
  if (text[last] == '.') --last;
  return text.erase(last + 1, end - last - 1);
}

Tolerance tolerance_for(const Operand& found, const Demand& demand) {
  Tolerance tolerance;
  if (found.number) tolerance.binary = binary_format_of(found);
  if (demand.kind == Demand::Kind::ulps) {
    if (!found.number) throw InputError("only a floating-point number has ulps");
    if (!std::isfinite(demand.amount) || demand.amount < 0)
      throw InputError("the ulps must be finite, and 0 or more");
    tolerance.rule = Tolerance::Rule::ulps;
    tolerance.ulps = *number_held(Operand(demand.amount).number->raw()).rational();
  } else if (demand.kind == Demand::Kind::digits) {
    tolerance.rule = Tolerance::Rule::digits;
    tolerance.digits = static_cast<long>(demand.amount);
    if (tolerance.digits < 1 || tolerance.digits > most_digits)
      throw InputError("the digits must be from 1 to " + std::to_string(most_digits));
  } else {
    tolerance.rule = Tolerance::Rule::side;
    tolerance.mode = demand.kind == Demand::Kind::lower_bound ? Rounding::down : Rounding::up;
  }
  return tolerance;
}

}  // namespace

Judgement Call::judge(const Operand& found, const Demand& demand) const {
  free_caches_at_thread_exit();
  const Tolerance tolerance = tolerance_for(found, demand);
  const std::string text = identifying_text(found);
  CellCheck check;
  parsed_->at(arguments_, std::max<long>(std::ssize(text), tolerance.digits), [&](const Bindings& bindings) {
    check = compare(read_numeral(text, '.'), parsed_->tree, bindings, tolerance, parsed_->timeout);
  });
  if (check.outcome == CellCheck::Outcome::undecided) give_up(description() + " is undecided: " + check.reason);
  refuse_assumptions(check.assumes);
  if (check.outcome == CellCheck::Outcome::passed) return {true, deviation_text(check.error)};
  if (!check.reason.empty()) check.reason = "no true value to match: " + check.reason;
  return {false, failure_text(check, text, false)};
}

std::string Call::description() const {
  std::vector<std::string> values;
  values.reserve(arguments_.size());
  for (std::size_t i = 0; i < arguments_.size(); ++i) {
    const Operand& x = arguments_[i];
    values.push_back(parsed_->variables[i].name() + " = " +
                     (x.number ? without_trailing_zeros(identifying_text(x)) : x.text));
  }
  return values.empty() ? parsed_->text : parsed_->text + " at " + joined(values, ", ");
}

}  // namespace sphtri::detail
