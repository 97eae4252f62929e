// The function table. All that is known of a function stands in its entry.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "sphtri/ball/disc.hpp"
#include "sphtri/ball/number.hpp"
#include "sphtri/ball/series.hpp"
#include "sphtri/formula/signature.hpp"

namespace sphtri {

using Arguments = std::span<const Number* const>;
using Discs = std::span<const Disc>;

/// The few functions that are operations of exact algebra and of asymptotic expansions. Every other function
/// reaches those through the formulas of its entry. A `remainder` is any function with the given image, so no
/// two of them cancel. The `step` is floor.
enum class Primitive { none, absolute_value, exponential, logarithm, sine, cosine, angle, step, remainder };

/// The value of a formula, if it is exactly an integer.
using IntegerTest = std::function<std::optional<long>(const Expr&)>;

/// A formula that equals the function while one argument is near a singular place.
struct Neighbourhood {
  /// A formula, "inf" or "-inf".
  std::string_view place;
  std::string_view formula{};
  std::size_t argument = 0;
  /// In place of `formula`, where that depends on which constants are integers.
  Expr (*make)(const Expr& call, const IntegerTest&) = nullptr;

  [[nodiscard]] bool is_infinite() const { return place.ends_with("inf"); }
};

/// An edge of the domain that is not at a simple number. Where `test` is exactly 0, the function is `value`.
struct Edge {
  std::string_view test{};
  std::string_view value{};
};

/// Where one argument is at `place`, the function is `value`.
struct SpecialValue {
  std::string_view place;
  std::string_view value;
  std::size_t argument = 0;
};

/// What the prover may use of a function, besides its derivatives.
struct Facts {
  /// The function is analytic wherever all of these are positive; "1" if it is so everywhere. With a domain the
  /// prover takes the function for a variable of its own, and does not look at its definition.
  std::vector<std::string_view> domain{};
  /// On that domain.
  bool is_positive = false;
  /// In the first argument: 1 if it is even, −1 if it is odd.
  int parity = 0;
  std::vector<SpecialValue> values{};
};

/// What an entry holds besides its signature.
struct Methods {
  /// The real value at finite arguments; throws DomainError where it certainly has none.
  /// Null: the definition is evaluated.
  Number (*value)(Arguments) = nullptr;
  /// The image of complex discs. It must not be finite unless the function is analytic on them.
  Disc (*image)(Discs) = nullptr;
  /// The principal branch on a complex box, for a function of one argument. It must not be finite on a box
  /// that meets a cut. Null: the image of a disc around the box serves.
  Complex (*on_box)(const Complex&) = nullptr;
  /// The composition with a power series, to a length.
  Series (*series)(const Series&, long) = nullptr;
  /// The C library's version, for Monte Carlo claims and figures.
  double (*in_doubles)(double, double) = nullptr;
  Primitive primitive = Primitive::none;
  /// The function in primitives, where the definition does not suit the prover.
  std::string_view for_proofs{};
  Facts facts{};
  std::vector<Neighbourhood> near{};
  Edge edge{};
  /// For a quantile, or another inverse on part of (−1, 1): the function that it inverts and its derivative at
  /// x, from which its image follows.
  std::string_view distribution{};
  std::string_view density{};
};

struct Function : Signature, Methods {};

const std::vector<Function>& function_table();

/// The entry of a call's function.
inline const Function& entry_of(const Expr& call) { return static_cast<const Function&>(*call->function); }

/// `none` for a node that is not a call.
inline Primitive primitive_of(const Expr& node) {
  return node->op == Op::call ? entry_of(node).primitive : Primitive::none;
}

// The families.
std::vector<Function> elementary_functions();
std::vector<Function> piecewise_functions();
std::vector<Function> circular_functions();
std::vector<Function> hyperbolic_functions();
std::vector<Function> gamma_functions();
std::vector<Function> error_functions();
std::vector<Function> exponential_integral_functions();
std::vector<Function> bessel_functions();
std::vector<Function> confluent_functions();
std::vector<Function> hypergeometric_functions();
std::vector<Function> polylogarithmic_functions();
std::vector<Function> elliptic_functions();
std::vector<Function> carlson_functions();
std::vector<Function> spherical_functions();
std::vector<Function> law_functions();
std::vector<Function> tour_functions();

}  // namespace sphtri
