#include "sphtri/proof/relations.hpp"

#include <flint/fmpz_lll.h>
#include <flint/fmpz_mat.h>

#include <algorithm>

#include "sphtri/proof/budget.hpp"

namespace sphtri::proof {
namespace {

class IntegerMatrix {
 public:
  IntegerMatrix(long rows, long columns) { fmpz_mat_init(&value_, rows, columns); }
  ~IntegerMatrix() { fmpz_mat_clear(&value_); }
  IntegerMatrix(const IntegerMatrix&) = delete;
  IntegerMatrix& operator=(const IntegerMatrix&) = delete;

  fmpz_mat_struct* raw() { return &value_; }
  fmpz* entry(long row, long column) { return fmpz_mat_entry(&value_, row, column); }

 private:
  fmpz_mat_struct value_{};
};

/// A row of Gaussian elimination: a Surd whose denominators are integers, and how it is made of the given ones.
struct EliminationRow {
  Surd cleared;
  std::vector<Rational> recipe;

  /// The coefficient that this row has where the other has its first term.
  [[nodiscard]] Rational at_pivot_of(const EliminationRow& other) const {
    const auto& [roots, first] = *other.cleared.terms().begin();
    const auto own = cleared.terms().find(roots);
    if (own == cleared.terms().end()) return 0;
    return own->second.numerator().coefficient_of(first.numerator().leading_monomial()) /
           *own->second.denominator().constant();
  }

  void eliminate(const EliminationRow& other) {
    const Rational factor = at_pivot_of(other) / other.at_pivot_of(other);
    cleared = cleared - other.cleared * factor;
    for (std::size_t i = 0; i < recipe.size(); ++i) recipe[i] = recipe[i] - other.recipe[i] * factor;
  }
};

struct GaussianInteger {
  Rational x = 1;
  Rational y = 0;
};

GaussianInteger operator*(const GaussianInteger& a, const GaussianInteger& b) {
  return {a.x * b.x - a.y * b.y, a.x * b.y + a.y * b.x};
}

}  // namespace

std::optional<std::vector<Rational>> combination_for(const Surd& value, std::span<const Surd> basis) {
  std::vector<Surd> all(basis.begin(), basis.end());
  all.push_back(value);
  Polynomial denominator = 1;
  for (const Surd& surd : all) {
    for (const auto& [roots, coefficient] : surd.terms()) {
      denominator = denominator * (coefficient.denominator() / gcd(denominator, coefficient.denominator()));
    }
  }
  std::vector<EliminationRow> pivots;
  EliminationRow row;
  for (std::size_t i = 0; i < all.size(); ++i) {
    row = {all[i] * denominator, std::vector<Rational>(all.size())};
    row.recipe[i] = -1;
    for (const EliminationRow& pivot : pivots) row.eliminate(pivot);
    if (!row.cleared.is_zero()) pivots.push_back(row);
  }
  if (!row.cleared.is_zero()) return std::nullopt;
  row.recipe.pop_back();
  return row.recipe;
}

// A relation is a short vector in the lattice of the rows (unit vector, large multiple of the ball).
std::optional<std::vector<Rational>> guess_relation(std::span<const Real> balls) {
  constexpr Bits scale_bits = 90;
  constexpr Bits most_coefficient_height = 7;
  constexpr long cost_of_a_row = 5000;
  const long count = std::ssize(balls);
  Budget::spend(cost_of_a_row * count);
  IntegerMatrix lattice(count, count + 1);
  for (long i = 0; i < count; ++i) {
    const Real& ball = balls[static_cast<std::size_t>(i)];
    fmpz_one(lattice.entry(i, i));
    if (!(ball.magnitude() < ldexp(Bound(1), scale_bits))) return std::nullopt;
    arf_get_fmpz(lattice.entry(i, count), arb_midref(ldexp(ball, scale_bits).raw()), ARF_RND_NEAR);
  }
  fmpz_lll_t settings;
  fmpz_lll_context_init_default(settings);
  fmpz_lll(lattice.raw(), nullptr, settings);

  for (long row = 0; row < count; ++row) {
    std::vector<Rational> relation(balls.size());
    Real sum;
    for (std::size_t i = 0; i < balls.size(); ++i) {
      fmpz_set(fmpq_numref(relation[i].raw()), lattice.entry(row, static_cast<long>(i)));
      sum.add_product(Real(relation[i]), balls[i]);
    }
    const auto is_small = [](const Rational& c) { return c.height() <= most_coefficient_height; };
    if (!relation[0].is_zero() && !sum.is_nonzero() && std::ranges::all_of(relation, is_small)) return relation;
  }
  return std::nullopt;
}

// Angles add when Gaussian integers are multiplied, and a real product has the angle 0 or π.
bool is_multiple_of_pi(std::span<const RationalTurn> turns) {
  constexpr long bits_for_a_unit_of_work = 4;
  GaussianInteger product;
  for (const auto& [x, y, multiple] : turns) {
    const Rational scale = x.denominator() * y.denominator();
    const GaussianInteger base{x * scale, y * scale * multiple.sign()};
    const std::optional<long> work =
        (abs(multiple) * std::max(base.x.height(), base.y.height()) / bits_for_a_unit_of_work)
            .floor()
            .to_long();
    require(work && multiple.to_long());
    Budget::spend(*work);
    product = product * natural_power(base, std::abs(*multiple.to_long()), GaussianInteger{});
  }
  return product.y.is_zero();
}

}  // namespace sphtri::proof
