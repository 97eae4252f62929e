#include "sphtri/ball/plane_series.hpp"

#include <algorithm>

namespace sphtri {
namespace {

Bound magnitude_of(arb_srcptr ball) {
  Bound size;
  arb_get_mag(size.raw(), ball);
  return size;
}

}  // namespace

PlaneSeries::Row PlaneSeries::row(long total) const {
  const long start = index_of({0, total});
  if (start >= packed_.length()) return {nullptr, 0, -1};
  Row found{packed_.raw()->coeffs + start, 0, std::min(total, packed_.length() - 1 - start)};
  while (found.first <= found.last && arb_is_zero(found.terms + found.first) != 0) ++found.first;
  while (found.first <= found.last && arb_is_zero(found.terms + found.last) != 0) --found.last;
  return found;
}

std::vector<PlaneSeries::Row> PlaneSeries::rows() const {
  std::vector<Row> all;
  for (long total = 0; total <= degree_; ++total) all.push_back(row(total));
  return all;
}

arb_ptr PlaneSeries::open_row(long total) {
  const long length = index_of({degree_, 0}) + 1;
  arb_poly_fit_length(packed_.raw(), length);
  _arb_poly_set_length(packed_.raw(), length);
  return packed_.raw()->coeffs + index_of({0, total});
}

std::vector<Bound> PlaneSeries::sizes() const {
  std::vector<Bound> sums;
  for (const Row& terms : rows()) {
    Bound& sum = sums.emplace_back();
    for (long i = terms.first; i <= terms.last; ++i) sum += magnitude_of(terms.terms + i);
  }
  return sums;
}

Both<Bound> PlaneSeries::slopes() const {
  Both<Bound> sums;
  for (long total = 1; total <= degree_; ++total) {
    const Row terms = row(total);
    for (long i = terms.first; i <= terms.last; ++i) {
      const Bound size = magnitude_of(terms.terms + i);
      sums[0] += size * Bound(static_cast<unsigned long>(i));
      sums[1] += size * Bound(static_cast<unsigned long>(total - i));
    }
  }
  return sums;
}

Real PlaneSeries::at(const Both<Real>& point) const {
  Real sum;
  for (long i = degree_; i >= 0; --i) {
    Real inner;
    for (long j = point[1].is_zero() ? 0 : degree_ - i; j >= 0; --j) inner = inner * point[1] + (*this)[{i, j}];
    sum = sum * point[0] + inner;
  }
  return sum;
}

PlaneSeries operator-(PlaneSeries p) {
  p.packed_ = -std::move(p.packed_);
  return p;
}

PlaneSeries operator+(PlaneSeries p, const PlaneSeries& q) {
  p.degree_ = std::max(p.degree_, q.degree_);
  p.packed_ = std::move(p.packed_) + q.packed_;
  return p;
}

void PlaneSeries::add_row_product(arb_ptr sum, const Row& p, const Row& q) {
  if (p.last < p.first || q.last < q.first) return;
  for (long i = p.first + q.first; i <= p.last + q.last; ++i) {
    const long from = std::max(p.first, i - q.last);
    const long to = std::min(p.last, i - q.first);
    arb_dot(sum + i, sum + i, 0, p.terms + from, 1, q.terms + i - from, -1, to - from + 1, precision());
  }
}

// Arb's own product would bring all coefficients to one scale, which is slow where they fall quickly.
PlaneSeries operator*(const PlaneSeries& p, const PlaneSeries& q) {
  PlaneSeries product(0, std::max(p.degree_, q.degree_));
  const std::vector<PlaneSeries::Row> of_p = p.rows();
  const std::vector<PlaneSeries::Row> of_q = q.rows();
  for (long a = 0; a <= p.degree_; ++a) {
    for (long b = 0; b <= std::min(q.degree_, product.degree_ - a); ++b) {
      PlaneSeries::add_row_product(product.open_row(a + b), of_p[static_cast<std::size_t>(a)],
                                   of_q[static_cast<std::size_t>(b)]);
    }
  }
  product.close_rows();
  return product;
}

PlaneSeries PlaneSeries::by_recurrence(const Real& start, long source,
                                       const std::function<Real(long, long)>& weight) const {
  PlaneSeries result(start, degree_);
  PlaneSeries scratch(0, degree_);
  const std::vector<Row> own = rows();
  for (long d = 1; d <= degree_; ++d) {
    arb_ptr sum = result.open_row(d);
    const Real scale = 1 / (head() * d);
    for (long a = 1; a <= d; ++a) {
      const Row& terms = own[static_cast<std::size_t>(a)];
      if (terms.last < terms.first) continue;
      const long count = terms.last - terms.first + 1;
      const Row weighted{scratch.open_row(a), terms.first, terms.last};
      _arb_vec_scalar_mul(scratch.open_row(a) + terms.first, terms.terms + terms.first, count,
                          (weight(a, d - a) * scale).raw(), precision());
      add_row_product(sum, weighted, result.row(d - a));
      if (a == d && source != 0)
        _arb_vec_scalar_addmul(sum + terms.first, terms.terms + terms.first, count, (source * d * scale).raw(),
                               precision());
    }
  }
  result.close_rows();
  return result;
}

// Along a ray λz, W′P = γP′W.
PlaneSeries PlaneSeries::power(const Real& exponent) const {
  return by_recurrence(Real::of(arb_pow, head(), exponent), 0,
                       [&](long a, long b) { return exponent * a - b; });
}

// W′P = P′.
PlaneSeries PlaneSeries::logarithm() const {
  return by_recurrence(log(head()), 1, [](long /*a*/, long b) { return Real(-b); });
}

PlaneSeries PlaneSeries::composed(const std::function<Series(const Series&, long)>& composition) const {
  PlaneSeries result(0, degree_);
  result.packed_ = composition(packed_, is_constant() ? 1 : index_of({degree_, 0}) + 1);
  return result;
}

}  // namespace sphtri
