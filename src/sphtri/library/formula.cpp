#include "sphtri/formula.hpp"

#include <cmath>

#include "sphtri/library/crossing.hpp"
#include "sphtri/library/parsed_formula.hpp"
#include "sphtri/runtime/large_stack.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri {
namespace {

/// Up to this depth of a tree, or length of a text, the stack of an ordinary thread is enough.
constexpr int ordinary_depth = 100;

void run_recursion(bool is_deep, const std::function<void()>& work) {
  free_caches_at_thread_exit();
  is_deep ? on_large_stack(work) : work();
}

Binding binding_of(Symbol variable, const detail::Operand& argument, const Definitions& definitions) {
  if (!argument.number) return {variable, definitions.with_values(definitions.parse_in(argument.text, {}))};
  const Number value = detail::finite_argument(argument.number->raw());
  if (value.exact() != nullptr) return {variable, *value.exact()};
  const long exponent = mpfr_get_exp(argument.number->raw());
  Rational significand;
  arf_get_fmpq(significand.raw(), arb_midref(ldexp(value.ball(), -exponent).raw()));
  return {variable, Expr(significand) * pow(Expr(2), Expr(Rational(exponent)))};
}

}  // namespace

formula::formula(std::string_view text, const std::vector<std::string>& variables,
                 const std::vector<std::string>& definitions) {
  detail::ParsedFormula parsed{.text = std::string(text)};
  run_recursion(std::ssize(text) > ordinary_depth || !definitions.empty(), [&] {
    parsed.definitions = Definitions::read(definitions);
    for (const std::string& name : variables) {
      const Symbol variable = parse_variable(name);
      const auto is_defined = [&](const Macro& macro) {
        return macro.parameters.empty() && macro.name == variable.name();
      };
      const Names& defined = parsed.definitions.names;
      if (std::ranges::count(parsed.variables, variable) + std::ranges::count(defined.variables, variable) >
              0 ||
          std::ranges::any_of(defined.macros, is_defined)) {
        throw InputError("the name '" + name + "' is given twice");
      }
      parsed.variables.push_back(variable);
    }
    parsed.tree = parsed.definitions.parse_in(text, parsed.variables);
  });
  parsed_ = std::make_shared<const detail::ParsedFormula>(std::move(parsed));
}

formula formula::with_timeout(double seconds) const {
  if (std::isnan(seconds) || seconds <= 0) throw InputError("a time limit must be above 0");
  detail::ParsedFormula parsed = *parsed_;
  parsed.timeout = seconds;
  formula limited = *this;
  limited.parsed_ = std::make_shared<const detail::ParsedFormula>(std::move(parsed));
  return limited;
}

namespace detail {

void give_up(std::string reason) {
  const bool wants_time = reason.find("--timeout") != std::string::npos;
  if (const std::size_t option = reason.find(" --"); option != std::string::npos)
    reason.erase(std::min(reason.rfind(';', option), option));
  throw Undecided(wants_time ? reason + "; with_timeout allows more time" : reason);
}

void ParsedFormula::at(const std::vector<Operand>& arguments, long digits,
                       const std::function<void(const Bindings&)>& work) const {
  const bool is_deep =
      tree->depth > ordinary_depth ||
      std::ranges::any_of(definitions.texts,
                          [](const std::string& let) { return std::ssize(let) > ordinary_depth; }) ||
      std::ranges::any_of(arguments, [](const Operand& x) { return std::ssize(x.text) > ordinary_depth; });
  run_recursion(is_deep, [&] {
    const ScopedTimeout limit(timeout.value_or(default_timeout(digits)));
    Bindings bindings = definitions.bindings;
    for (std::size_t i = 0; i < variables.size(); ++i)
      bindings.push_back(binding_of(variables[i], arguments[i], definitions));
    try {
      work(bindings);
    } catch (const InputError& error) {
      give_up(error.what());
    } catch (const Undecided& limit) {
      give_up(limit.what());
    }
  });
}

Call::Call(const formula& f, std::vector<Operand> arguments)
    : parsed_(f.parsed_), arguments_(std::move(arguments)) {
  if (arguments_.size() == parsed_->variables.size()) return;
  throw InputError(quoted_excerpt(parsed_->text) + " takes " + counted(parsed_->variables.size(), "argument") +
                   ", not " + std::to_string(arguments_.size()));
}

mpfr_prec_t Call::argument_bits() const {
  mpfr_prec_t bits = 0;
  for (const Operand& argument : arguments_) {
    if (argument.is_mpfr) bits = std::max(bits, mpfr_get_prec(argument.number->raw()));
  }
  return bits;
}

void Call::narrow_until(long bits, const Acceptance& accept) const {
  parsed_->at(arguments_, bits / 3, [&](const Bindings& bindings) {
    Ladder ladder = ladder_for(parsed_->tree, bits);
    Real value;
    do {
      const ScopedPrecision scope(ladder.precision());
      Notes notes;
      const ScopedNotes listening(notes);
      value = evaluate(parsed_->tree, bindings, effort_on(ladder)).ball();
      refuse_assumptions(notes.assumptions());
      if (offer(value, accept)) return;
    } while (ladder.climb(bits - std::max<Bits>(0, value.accuracy())));
    throw Undecided("the rounding of " + description() + " is undecided at the limit of precision");
  });
}

std::string Call::digits(long count) const {
  if (count < 1 || count > most_digits)
    throw InputError("the digits must be from 1 to " + std::to_string(most_digits));
  Rounded result;
  parsed_->at(arguments_, count, [&](const Bindings& bindings) {
    result = evaluate_rounded(parsed_->tree, bindings, count, Rounding::nearest);
  });
  refuse_assumptions(result.assumes);
  if (!result.text) give_up(result.reason);
  return std::move(*result.text);
}

}  // namespace detail
}  // namespace sphtri
