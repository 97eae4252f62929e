#include "sphtri/evaluate/expansion.hpp"

#include <algorithm>

namespace sphtri {

Expansion Expansion::of(const Coefficient& coefficient, Scale scale) {
  Expansion result;
  if (!coefficient.is_zero()) result.terms.push_back({coefficient, std::move(scale)});
  return result;
}

Expansion Expansion::of(Bounded only) {
  if (!only.factor.is_finite()) throw NoExpansion();
  return {.rest = std::move(only)};
}

Expansion operator-(Expansion a) {
  for (Term& term : a.terms) term.coefficient = -term.coefficient;
  a.rest.factor = -a.rest.factor;
  return a;
}

Disc Asymptotics::ratio(const Scale& a, const Scale& b) const {
  const Scale quotient = a / b;
  if (trend(quotient) == 0) return Disc(1);
  const Bound size = size_on(quotient, cone_);
  if (!size.is_finite()) throw NoExpansion();
  // On the real axis a scale is positive.
  return cone_.is_real() && quotient.is_real() ? Disc(half(Real(size)), ldexp(size, -1)) : Disc(0, size);
}

Bounded Asymptotics::collapsed(const Expansion& a) const {
  Bounded whole{a.leading_scale(), Disc()};
  for (const auto& [coefficient, scale] : a.terms) {
    whole.factor = whole.factor + coefficient.value() * ratio(scale, whole.scale);
  }
  if (a.terms.empty()) return a.rest;
  if (!a.rest.is_zero()) whole.factor = whole.factor + a.rest.factor * ratio(a.rest.scale, whole.scale);
  return whole;
}

Disc Asymptotics::range(const Expansion& a) const {
  if (!a.is_bounded()) return Disc::indeterminate();
  Disc values = a.rest.is_zero() ? Disc() : a.rest.factor * ratio(a.rest.scale, {});
  for (const auto& [coefficient, scale] : a.terms) values = values + coefficient.value() * ratio(scale, {});
  return values;
}

std::optional<int> Asymptotics::sign(const Expansion& a) const {
  if (a.is_zero()) return 0;
  const Bounded whole = collapsed(a);
  if (!whole.factor.diameter().is_nonzero()) return std::nullopt;
  return whole.factor.diameter().is_positive() ? 1 : -1;
}

std::optional<std::pair<Coefficient, Expansion>> Asymptotics::about_limit(Expansion a) {
  if (a.tends_to_zero()) return std::pair(Coefficient(), std::move(a));
  if (a.terms.empty() || !a.is_bounded()) return std::nullopt;
  Coefficient limit = a.terms.front().coefficient;
  a.terms.erase(a.terms.begin());
  return std::pair(std::move(limit), std::move(a));
}

Expansion Asymptotics::collect(std::vector<Pending> terms, const std::vector<Bounded>& rests) const {
  check_deadline();
  std::optional<Scale> cut;
  for (const Bounded& rest : rests) {
    if (!rest.is_zero() && (!cut || compare(rest.scale, *cut) > 0)) cut = rest.scale;
  }
  std::ranges::stable_sort(terms,
                           [](const Pending& a, const Pending& b) { return compare(a.scale, b.scale) > 0; });

  Expansion result;
  auto next = terms.begin();
  while (next != terms.end() && (!cut || compare(next->scale, *cut) > 0)) {
    if (result.terms.size() == terms_) {
      cut = next->scale;
      break;
    }
    Term term{0, next->scale};
    for (; next != terms.end() && compare(next->scale, term.scale) == 0; ++next) {
      term.coefficient = term.coefficient + (next->second ? *next->first * *next->second : *next->first);
    }
    if (!term.coefficient.is_zero()) result.terms.push_back(std::move(term));
  }
  if (!cut) return result;

  Disc factor;
  const auto absorb = [&](const Disc& part, const Scale& scale) {
    const Disc share = part * ratio(scale, *cut);
    factor = factor.diameter().is_zero() ? share : factor + share;
  };
  while (next != terms.end()) {
    const Scale& scale = next->scale;
    Disc part;
    for (; next != terms.end() && compare(next->scale, scale) == 0; ++next) {
      part = part + (next->second ? next->first->value() * next->second->value() : next->first->value());
    }
    absorb(part, scale);
  }
  for (const Bounded& rest : rests) {
    if (!rest.is_zero()) absorb(rest.factor, rest.scale);
  }
  result.rest = Expansion::of({*cut, factor}).rest;
  return result;
}

Expansion Asymptotics::sum(const Expansion& a, const Expansion& b) const {
  std::vector<Pending> terms;
  for (const Expansion* part : {&a, &b}) {
    for (const Term& term : part->terms) terms.push_back({term.scale, &term.coefficient, nullptr});
  }
  return collect(std::move(terms), {a.rest, b.rest});
}

// (A + r)(B + s) = AB + r (B + s) + A s
Expansion Asymptotics::product(const Expansion& a, const Expansion& b) const {
  if (a.is_zero() || b.is_zero()) return {};
  std::vector<Pending> terms;
  for (const Term& left : a.terms) {
    for (const Term& right : b.terms)
      terms.push_back({left.scale * right.scale, &left.coefficient, &right.coefficient});
  }
  std::vector<Bounded> rests;
  const auto add_product = [&](const Bounded& rest, const Expansion& other) {
    if (rest.is_zero() || other.is_zero()) return;
    const Bounded whole = collapsed(other);
    rests.push_back({rest.scale * whole.scale, rest.factor * whole.factor});
  };
  add_product(a.rest, b);
  if (!b.rest.is_zero()) add_product(b.rest, {.terms = a.terms});
  return collect(std::move(terms), rests);
}

Expansion Asymptotics::polynomial(std::span<const Coefficient> taylor, const Disc& remainder,
                                  const Expansion& epsilon) const {
  // A mean of values may be 0 where no value is.
  Expansion result = Expansion::of({{}, convex_hull(remainder)});
  for (std::size_t k = taylor.size(); k-- > 0;)
    result = sum(Expansion::of(taylor[k]), product(epsilon, result));
  return result;
}

Expansion Asymptotics::either(const Expansion& a, const Expansion& b) const {
  const Bounded first = collapsed(a);
  const Bounded second = collapsed(b);
  const Scale& larger =
      a.is_zero() || (!b.is_zero() && compare(second.scale, first.scale) > 0) ? second.scale : first.scale;
  const auto share = [&](const Bounded& part) {
    return part.is_zero() ? Real() : (part.factor * ratio(part.scale, larger)).diameter();
  };
  return Expansion::of({larger, Disc(hull(share(first), share(second)))});
}

}  // namespace sphtri
