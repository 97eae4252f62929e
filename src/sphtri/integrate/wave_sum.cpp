#include "sphtri/integrate/wave_sum.hpp"

#include <algorithm>
#include <map>

namespace sphtri {
namespace {

constexpr std::size_t most_waves = 128;

/// How often each of the arguments counts in a phase. The first count that is not 0 is positive.
using Counts = std::vector<int>;
/// The amplitudes of the cosine and the sine of each phase.
using Sum = std::map<Counts, std::pair<Expr, Expr>>;

class Separator {
 public:
  Separator(const Expr& formula, ExpansionScope& scope) : scope_(scope) {
    scope.expansion(formula);
    for (const Expr& wave : scope.findings().waves) {
      if (std::ranges::count(arguments_, wave[0]) == 0) arguments_.push_back(wave[0]);
    }
  }

  std::vector<Wave> waves_of(const Expr& formula) {
    std::vector<Wave> waves;
    for (const auto& [counts, amplitudes] : sum_of(formula)) {
      Expr phase = 0;
      for (std::size_t i = 0; i < counts.size(); ++i) phase = phase + Expr(counts[i]) * arguments_[i];
      waves.push_back({phase, amplitudes.first, amplitudes.second});
    }
    return waves;
  }

 private:
  [[nodiscard]] Sum steady(const Expr& amplitude) const {
    return {{Counts(arguments_.size()), {amplitude, 0}}};
  }
  [[nodiscard]] bool is_steady(const Expr& formula) { return sum_of(formula) == steady(formula); }

  static void add(Sum& sum, Counts counts, const Expr& cosine, Expr sine) {
    const auto first = std::ranges::find_if(counts, [](int count) { return count != 0; });
    if (first == counts.end()) {
      sine = 0;
    } else if (*first < 0) {
      for (int& count : counts) count = -count;
      sine = -sine;
    }
    auto& amplitudes = sum.try_emplace(counts, 0, 0).first->second;
    amplitudes = {amplitudes.first + cosine, amplitudes.second + sine};
    if (sum.size() > most_waves) throw NoExpansion();
  }

  static Sum product(const Sum& left, const Sum& right) {
    Sum result;
    for (const auto& [a, u] : left) {
      for (const auto& [b, v] : right) {
        for (const int side : {1, -1}) {
          Counts counts = a;
          for (std::size_t i = 0; i < counts.size(); ++i) counts[i] += side * b[i];
          const Expr sine = side > 0 ? v.second : -v.second;
          add(result, counts, (u.first * v.first - u.second * sine) / 2,
              (u.second * v.first + u.first * sine) / 2);
        }
      }
    }
    return result;
  }

  /// Each amplitude combined with a formula that has no wave.
  template <class Combine>
  static Sum scaled(Sum sum, Combine combine) {
    for (auto& [counts, amplitudes] : sum) amplitudes = {combine(amplitudes.first), combine(amplitudes.second)};
    return sum;
  }

  const Sum& sum_of(const Expr& f) {
    if (const auto found = sums_.find(f); found != sums_.end()) return found->second;
    check_deadline();
    Sum sum = compute(f);
    return sums_[f] = std::move(sum);
  }

  Sum compute(const Expr& f) {
    if (scope_.is_constant(f) || f->is_binder()) return steady(f);
    if (f->op == Op::conditional) {
      const std::optional<int> sign =
          scope_.algebra().sign(scope_.expansion(operation(Op::subtract, {f[0], f[1]})));
      if (!sign) throw NoExpansion();
      const Expr& branch = f[*takes_first_branch(f->relation, *sign) ? 2 : 3];
      scope_.expansion(branch);
      return is_steady(branch) ? steady(f) : sum_of(branch);
    }
    if (!std::ranges::all_of(f->args, [&](const Expr& argument) { return is_steady(argument); }))
      return of_arithmetic(f);
    if (std::ranges::count(scope_.findings().waves, f) > 0) {
      Counts counts(arguments_.size());
      counts.at(static_cast<std::size_t>(std::ranges::find(arguments_, f[0]) - arguments_.begin())) = 1;
      return {{counts, primitive_of(f) == Primitive::cosine ? std::pair<Expr, Expr>(1, 0)
                                                            : std::pair<Expr, Expr>(0, 1)}};
    }
    const Expr nearby = f->op == Op::call ? scope_.near_singular_place(f) : Expr();
    return nearby && !is_steady(nearby) ? sum_of(nearby) : steady(f);
  }

  Sum of_arithmetic(const Expr& f) {
    if (f->op == Op::negate) return scaled(sum_of(f[0]), [](const Expr& u) { return -u; });
    if (f->op == Op::add || f->op == Op::subtract) {
      Sum sum = sum_of(f[0]);
      for (const auto& [counts, amplitudes] : sum_of(f->op == Op::add ? f[1] : operation(Op::negate, {f[1]}))) {
        add(sum, counts, amplitudes.first, amplitudes.second);
      }
      return sum;
    }
    if (f->op == Op::multiply && is_steady(f[0]))
      return scaled(sum_of(f[1]), [&](const Expr& u) { return f[0] * u; });
    if (f->op == Op::multiply && is_steady(f[1]))
      return scaled(sum_of(f[0]), [&](const Expr& u) { return u * f[1]; });
    if (f->op == Op::multiply) return product(sum_of(f[0]), sum_of(f[1]));
    if (f->op == Op::divide && is_steady(f[1]))
      return scaled(sum_of(f[0]), [&](const Expr& u) { return u / f[1]; });
    const std::optional<Rational> exponent = f->op == Op::power ? scope_.rational_exponent(f) : std::nullopt;
    if (!exponent || !exponent->is_integer() || *exponent < 1 || *exponent > most_waves) throw NoExpansion();
    Sum power = sum_of(f[0]);
    for (long n = *exponent->to_long(); n > 1; --n) power = product(power, sum_of(f[0]));
    return power;
  }

  ExpansionScope& scope_;
  std::vector<Expr> arguments_;
  std::unordered_map<Expr, Sum> sums_;
};

}  // namespace

Expr Wave::formula() const {
  return phase == Expr(0) ? cosine : cosine * call("cos", {phase}) + sine * call("sin", {phase});
}

std::vector<Wave> as_waves(const Expr& formula, ExpansionScope& scope) {
  return Separator(formula, scope).waves_of(formula);
}

}  // namespace sphtri
