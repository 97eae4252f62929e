// A polynomial in two variables with real balls as coefficients: the start of a power series.
#pragma once

#include <array>
#include <functional>
#include <vector>

#include "sphtri/ball/series.hpp"

namespace sphtri {

/// One value for each of two directions.
template <class T>
using Both = std::array<T, 2>;
constexpr Both<std::size_t> directions = {0, 1};

/// Results are cut off beyond a total degree. That of a constant is 0, and goes with any other; two others must
/// be the same.
class PlaneSeries {
 public:
  PlaneSeries() = default;
  explicit PlaneSeries(const Real& constant, long degree = 0) : degree_(degree), packed_(constant) {}

  [[nodiscard]] long degree() const { return degree_; }
  [[nodiscard]] bool is_zero() const { return packed_.length() == 0; }
  [[nodiscard]] bool is_constant() const { return packed_.length() <= 1; }
  [[nodiscard]] bool is_finite() const { return packed_.size_from(0).is_finite(); }
  [[nodiscard]] Real head() const { return packed_[0]; }
  Real operator[](const Both<long>& powers) const { return packed_[index_of(powers)]; }
  void set(const Both<long>& powers, const Real& coefficient) { packed_.set(index_of(powers), coefficient); }

  /// For each total degree, the sum of the coefficients' sizes.
  [[nodiscard]] std::vector<Bound> sizes() const;
  /// For each variable, the sum of the sizes of the derivative's coefficients.
  [[nodiscard]] Both<Bound> slopes() const;
  [[nodiscard]] Real at(const Both<Real>& point) const;

  friend PlaneSeries operator-(PlaneSeries p);
  friend PlaneSeries operator+(PlaneSeries p, const PlaneSeries& q);
  friend PlaneSeries operator*(const PlaneSeries& p, const PlaneSeries& q);
  /// For a head that is positive, or not 0 if the exponent is an integer.
  [[nodiscard]] PlaneSeries power(const Real& exponent) const;
  [[nodiscard]] PlaneSeries logarithm() const;
  /// F of the series, from F of a series in one variable to a length.
  [[nodiscard]] PlaneSeries composed(const std::function<Series(const Series&, long)>& composition) const;

 private:
  /// The terms of one total degree, by the power of the first variable. Those outside first … last are 0.
  struct Row {
    arb_srcptr terms;
    long first;
    long last;
  };

  [[nodiscard]] long index_of(const Both<long>& powers) const {
    return (degree_ + 1) * (powers[0] + powers[1]) + powers[0];
  }
  [[nodiscard]] Row row(long total) const;
  [[nodiscard]] std::vector<Row> rows() const;
  /// Room for the terms of one total degree. `close_rows` must follow.
  arb_ptr open_row(long total);
  void close_rows() { _arb_poly_normalise(packed_.raw()); }
  /// The series W with this head and d p₀ W_d = source × d P_d + Σ weight(a, b) P_a W_b, over a + b = d and a >
  /// 0.
  [[nodiscard]] PlaneSeries by_recurrence(const Real& start, long source,
                                          const std::function<Real(long, long)>& weight) const;
  static void add_row_product(arb_ptr sum, const Row& p, const Row& q);

  long degree_ = 0;
  /// The two variables become z^(degree + 2) and z^(degree + 1). That keeps all terms up to the total degree
  /// apart, and puts all others beyond them.
  Series packed_;
};

}  // namespace sphtri
