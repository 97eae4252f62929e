#include "sphtri/proof/polynomial.hpp"

#include <flint/fmpz_mpoly_factor.h>

#include <algorithm>

#include "sphtri/proof/budget.hpp"

namespace sphtri::proof {
namespace {

constexpr long most_dense_terms = 1L << 20;
constexpr long highest_factored_degree = 64;
constexpr long cost_of_a_call = 30;

/// The one ring in which all polynomials lie. FLINT only reads it.
const fmpz_mpoly_ctx_struct* ring() {
  struct Ring {
    fmpz_mpoly_ctx_t context;
    Ring() { fmpz_mpoly_ctx_init(context, most_variables, ORD_LEX); }
    ~Ring() { fmpz_mpoly_ctx_clear(context); }
  };
  static const Ring instance;
  return instance.context;
}

class FlintFactors {
 public:
  FlintFactors() { fmpz_mpoly_factor_init(&value_, ring()); }
  ~FlintFactors() { fmpz_mpoly_factor_clear(&value_, ring()); }
  FlintFactors(const FlintFactors&) = delete;
  FlintFactors& operator=(const FlintFactors&) = delete;
  fmpz_mpoly_factor_struct* raw() { return &value_; }

 private:
  fmpz_mpoly_factor_struct value_{};
};

using Degrees = std::array<slong, most_variables>;

Degrees degrees_of(const Polynomial& a) {
  Degrees degrees{};
  if (!a.is_zero()) fmpz_mpoly_degrees_si(degrees.data(), a.raw(), ring());
  return degrees;
}

Bits coefficient_bits(const Polynomial& a) { return std::abs(fmpz_mpoly_max_bits(a.raw())); }

/// The size in machine words, roughly.
long words_of(const Polynomial& a) { return a.terms() * (1 + coefficient_bits(a) / 128); }

/// The cost of dividing by, or searching for, a factor of a. However sparse a is, its factors may be dense.
long cost_of_splitting(const Polynomial& a) {
  long dense_terms = 1;
  long degree_sum = 0;
  for (const slong degree : degrees_of(a)) {
    dense_terms *= degree + 1;
    degree_sum += degree;
    require(dense_terms <= most_dense_terms);
  }
  return cost_of_a_call + dense_terms + words_of(a) * (10 + degree_sum);
}

}  // namespace

Polynomial::Polynomial() { fmpz_mpoly_init(&value_, ring()); }
Polynomial::Polynomial(const Polynomial& other) : Polynomial() { fmpz_mpoly_set(&value_, other.raw(), ring()); }
Polynomial::~Polynomial() { fmpz_mpoly_clear(&value_, ring()); }

Polynomial::Polynomial(const Rational& integer) : Polynomial() {
  require(integer.is_integer() && integer.height() <= most_coefficient_bits);
  fmpz_mpoly_set_fmpz(&value_, fmpq_numref(integer.raw()), ring());
}

Polynomial Polynomial::variable(std::size_t index) {
  require(index < most_variables);
  Polynomial result;
  fmpz_mpoly_gen(result.raw(), static_cast<slong>(index), ring());
  return result;
}

bool Polynomial::is_one() const { return fmpz_mpoly_is_one(raw(), ring()) != 0; }

std::optional<Rational> Polynomial::constant() const {
  if (fmpz_mpoly_is_fmpz(raw(), ring()) == 0) return std::nullopt;
  return leading_coefficient();
}

Rational Polynomial::leading_coefficient() const {
  Rational result;
  if (!is_zero()) fmpz_set(fmpq_numref(result.raw()), value_.coeffs);
  return result;
}

Polynomial Polynomial::leading_monomial() const {
  Polynomial result;
  fmpz_mpoly_get_term_monomial(result.raw(), raw(), 0, ring());
  return result;
}

Rational Polynomial::coefficient_of(const Polynomial& monomial) const {
  Rational result;
  fmpz_mpoly_get_coeff_fmpz_monomial(fmpq_numref(result.raw()), raw(), monomial.raw(), ring());
  return result;
}

bool Polynomial::has_related_variable() const {
  const Degrees degrees = degrees_of(*this);
  return std::any_of(degrees.begin() + first_related_variable, degrees.end(),
                     [](slong degree) { return degree > 0; });
}

std::vector<std::size_t> Polynomial::variables() const {
  const Degrees degrees = degrees_of(*this);
  std::vector<std::size_t> result;
  for (std::size_t index = 0; index < most_variables; ++index) {
    if (degrees[index] > 0) result.push_back(index);
  }
  return result;
}

long Polynomial::degree(std::size_t variable) const {
  return fmpz_mpoly_degree_si(raw(), static_cast<slong>(variable), ring());
}

std::vector<Polynomial> Polynomial::coefficients(std::size_t variable) const {
  const long count = degree(variable) + 1;
  Budget::spend(count * (cost_of_a_call + terms()));
  std::vector<Polynomial> result(static_cast<std::size_t>(count));
  const auto index = static_cast<slong>(variable);
  for (ulong power = 0; power < result.size(); ++power) {
    fmpz_mpoly_get_coeff_vars_ui(result[power].raw(), raw(), &index, &power, 1, ring());
  }
  return result;
}

Real Polynomial::at(const std::function<const Real&(std::size_t)>& ball_of) const {
  const std::vector<std::size_t> used = variables();
  Budget::spend(cost_of_a_call * terms() * (1 + std::ssize(used)));
  Real sum;
  Degrees exponents{};
  for (long i = 0; i < terms(); ++i) {
    fmpz_mpoly_get_term_exp_si(exponents.data(), raw(), i, ring());
    Real term;
    arb_set_fmpz(term.raw(), value_.coeffs + i);
    for (const std::size_t v : used) {
      if (exponents[v] > 0) term = term * pow(ball_of(v), exponents[v]);
    }
    sum += term;
  }
  return sum;
}

bool operator==(const Polynomial& a, const Polynomial& b) {
  return fmpz_mpoly_equal(a.raw(), b.raw(), ring()) != 0;
}
bool operator<(const Polynomial& a, const Polynomial& b) {
  return fmpz_mpoly_cmp(a.raw(), b.raw(), ring()) < 0;
}

Polynomial operator-(Polynomial a) {
  fmpz_mpoly_neg(a.raw(), a.raw(), ring());
  return a;
}

Polynomial operator+(const Polynomial& a, const Polynomial& b) {
  Budget::spend(cost_of_a_call + words_of(a) + words_of(b));
  Polynomial result;
  fmpz_mpoly_add(result.raw(), a.raw(), b.raw(), ring());
  return result;
}

Polynomial operator-(const Polynomial& a, const Polynomial& b) { return a + -b; }

Polynomial operator*(const Polynomial& a, const Polynomial& b) {
  if (a.is_one()) return b;
  if (b.is_one()) return a;
  Budget::spend(cost_of_a_call + words_of(a) * words_of(b));
  Polynomial result;
  fmpz_mpoly_mul(result.raw(), a.raw(), b.raw(), ring());
  require(std::ranges::max(degrees_of(result)) <= highest_degree &&
          coefficient_bits(result) <= most_coefficient_bits);
  return result;
}

Polynomial operator/(const Polynomial& a, const Polynomial& b) {
  if (b.is_one()) return a;
  Budget::spend(cost_of_splitting(a));
  Polynomial result;
  require(!b.is_zero() && fmpz_mpoly_divides(result.raw(), a.raw(), b.raw(), ring()) != 0);
  return result;
}

Polynomial gcd(const Polynomial& a, const Polynomial& b) {
  if (a.is_one() || b.is_one()) return 1;
  Budget::spend(cost_of_splitting(a) + cost_of_splitting(b));
  Polynomial result;
  require(fmpz_mpoly_gcd(result.raw(), a.raw(), b.raw(), ring()) != 0);
  return result;
}

Factors factor(const Polynomial& a) {
  if (const auto constant = a.constant()) return {*constant, {}};
  const long degree = std::ranges::max(degrees_of(a));
  require(degree <= highest_factored_degree);
  Budget::spend((20 + degree) * cost_of_splitting(a));
  FlintFactors found;
  require(fmpz_mpoly_factor(found.raw(), a.raw(), ring()) != 0);

  Factors result;
  fmpz_set(fmpq_numref(result.content.raw()), found.raw()->constant);
  for (slong i = 0; i < found.raw()->num; ++i) {
    Polynomial base;
    std::swap(*base.raw(), found.raw()->poly[i]);
    result.powers.push_back({std::move(base), fmpz_get_si(found.raw()->exp + i)});
  }
  // FLINT's order varies between versions.
  std::ranges::sort(result.powers, [](const auto& u, const auto& v) { return u.base < v.base; });
  return result;
}

}  // namespace sphtri::proof
