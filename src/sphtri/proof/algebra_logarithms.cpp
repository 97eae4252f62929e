// The part of Algebra that knows logarithms and exponentials. An atom is log |u| for a u that has no factors.
#include <flint/ulong_extras.h>

#include <array>

#include "sphtri/proof/algebra.hpp"
#include "sphtri/proof/budget.hpp"

namespace sphtri::proof {
namespace {

/// The k/n in [0, 1) with odd n that leaves the fraction a power of two as its denominator.
Rational odd_part(const Rational& fraction) {
  Rational odd = fraction.denominator();
  while ((odd / 2).is_integer()) odd = odd / 2;
  require(odd <= highest_degree);
  const Rational even = fraction.denominator() / odd;
  long k = 0;
  while (!((fraction - k / odd) * even).is_integer()) ++k;
  return k / odd;
}

}  // namespace

LinearForm Algebra::logarithm_of(const Expr& argument) {
  const Surd& positive = value(argument);
  if (!point_) {
    tower_.require_nonzero(positive);
    require(is_nonnegative(best_sign(argument)));
  }
  return logarithm(positive);
}

// log |argument|. About a point the argument is not factored, as a factor may vanish there.
LinearForm Algebra::logarithm(const Surd& argument) {
  require(!argument.is_zero());
  if (const std::optional<Rational> number = argument.constant()) return logarithm_of_number(abs(*number));
  if (argument.terms().size() > 1) return point_ ? new_logarithm(argument) : logarithm_of_sum(argument);
  if (argument.has_roots()) return logarithm(argument * argument) * Rational(1, 2);
  if (point_) return new_logarithm(argument);

  const Fraction& fraction = argument.terms().begin()->second;
  LinearForm sum;
  for (const int side : {1, -1}) {
    const Factors factors = factor(side > 0 ? fraction.numerator() : fraction.denominator());
    sum = sum + logarithm_of_number(abs(factors.content)) * side;
    for (const auto& [base, exponent] : factors.powers) {
      const Coordinate& first = coordinates_[base.variables().front()];
      const bool is_exponential = base.terms() == 1 && first.kind == Kind::exponential;
      sum = sum + (is_exponential ? first.argument() : new_logarithm(base)) * (side * exponent);
    }
  }
  return sum;
}

// A sum over its prime factors below 100, the others too if their product is one word, and what is left.
LinearForm Algebra::logarithm_of_number(Rational number) {
  constexpr int largest_trial_divisor = 100;
  if (!number.is_integer()) {
    const LinearForm of_numerator = logarithm_of_number(number.numerator());
    return of_numerator - logarithm_of_number(number.denominator());
  }
  LinearForm sum;
  for (int divisor = 2; divisor <= largest_trial_divisor && number != 1; ++divisor) {
    for (; (number / divisor).is_integer(); number = number / divisor) sum = sum + new_logarithm(divisor);
  }
  const std::optional<long> word = number.to_long();
  if (number == 1 || point_ || !word) return number == 1 ? sum : sum + new_logarithm(number);
  n_factor_t primes;
  n_factor_init(&primes);
  n_factor(&primes, static_cast<ulong>(*word), 1);
  for (int i = 0; i < primes.num; ++i) sum = sum + new_logarithm(Rational(primes.p[i])) * primes.exp[i];
  return sum;
}

// A sum of roots cannot be factored, but it may be related to an earlier one, as to its conjugate.
LinearForm Algebra::logarithm_of_sum(const Surd& sum) {
  constexpr std::array<std::pair<long, long>, 6> exponents = {
      {{1, -1}, {1, 1}, {1, -2}, {1, 2}, {2, -1}, {2, 1}}};
  tower_.require_nonzero(sum);
  for (const auto& [atom, earlier] : std::map(logarithms_)) {
    if (earlier.terms().size() == 1) continue;
    for (const auto& [own, other] : exponents) {
      const Surd product = pow(sum, own) * tower_.power(earlier, other);
      if (product.terms().size() == 1) return (logarithm(product) - LinearForm(atom, other)) * Rational(1, own);
    }
  }
  return new_logarithm(sum);
}

LinearForm Algebra::new_logarithm(const Surd& argument) {
  const Atom atom = atom_for({Op::power, {argument}}, [&] {
    const Real ball = log(abs(tower_.enclose(argument)));
    if (point_) return Region::Traits{.ball = ball};
    Region::Traits traits = traits_of({&argument, 1}, ball, tower_.sign(argument * argument - 1));
    traits.has_pole = traits.has_pole || !is_strict(tower_.sign(argument));
    traits.varies = varies(argument);
    return traits;
  });
  logarithms_.emplace(atom, argument);
  return LinearForm(atom);
}

// A power of u is split into square roots and a root of odd order, which is a variable.
Surd Algebra::exponential(const LinearForm& exponent) {
  Surd product = 1;
  for (auto [atom, coefficient] : exponent.terms()) {
    if (logarithms_.contains(atom)) {
      const Rational by_roots = point_ ? coefficient : coefficient - odd_part(coefficient);
      if ((by_roots * highest_root).is_integer()) {
        if (!by_roots.is_zero()) product = product * rational_power(tower_.abs(logarithms_.at(atom)), by_roots);
        coefficient = coefficient - by_roots;
      }
    }
    if (coefficient.is_zero()) continue;
    require(!inverse_functions_.contains(atom) || !inverse_functions_.at(atom).may_jump);
    const auto [variable, count] = coordinates_.multiple(atom, Kind::exponential, coefficient);
    product = product * tower_.power(Polynomial::variable(variable), count);
  }
  return product;
}

// With w = |u|^(m/n), each power of w is reduced by wⁿ = |u|ᵐ.
bool Algebra::is_zero(const Surd& value) {
  return std::ranges::all_of(value.terms(), [&](const auto& term) {
    const Polynomial& numerator = term.second.numerator();
    for (const std::size_t variable : numerator.variables()) {
      const Coordinate& w = coordinates_[variable];
      if (w.kind != Kind::exponential || !logarithms_.contains(w.atom)) continue;
      if (numerator.degree(variable) < w.scale.denominator() || w.scale.numerator() > highest_degree) continue;
      const long n = *w.scale.denominator().to_long();
      const Surd whole = pow(tower_.abs(logarithms_.at(w.atom)), *w.scale.numerator().to_long());
      Surd reduced;
      long power = 0;
      for (const Polynomial& coefficient : numerator.coefficients(variable)) {
        if (!coefficient.is_zero())
          reduced = reduced +
                    pow(whole, power / n) * pow(Surd(Polynomial::variable(variable)), power % n) * coefficient;
        ++power;
      }
      return is_zero(reduced);
    }
    return false;
  });
}

}  // namespace sphtri::proof
