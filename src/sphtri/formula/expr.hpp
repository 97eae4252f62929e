// The syntax tree. Nodes are immutable and shared: equal subformulas are the same node.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "sphtri/ball/exact.hpp"

namespace sphtri {

struct Node;
struct Signature;

/// The name of a variable; cheap to copy and compare.
class Symbol {
 public:
  Symbol() = default;
  explicit Symbol(std::string_view name);
  [[nodiscard]] const std::string& name() const { return *name_; }
  friend bool operator==(Symbol, Symbol) = default;

 private:
  const std::string* name_ = nullptr;
};

enum class Op {
  number,        // value ≥ 0, spelled as text
  pi,            //
  variable,      // symbol
  negate,        // u
  add,           // u, v
  subtract,      // u, v
  multiply,      // u, v
  divide,        // u, v
  power,         // u, v
  call,          // function(args…)
  conditional,   // u, v, then, otherwise: if(u relation v, then, otherwise)
  integral,      // f, lower, upper; binds symbol in f
  derivative,    // f, point; binds symbol in f. diff(f, x) has the variable x as its point
  sum,           // f, first, last; binds symbol in f, which takes the integers from first to last
  abbreviation,  // meaning, args…: a use of the macro called text
};

enum class Relation {
  less,
  less_equal,
  greater,
  greater_equal,
  /// Both branches are the same function; the first is the better formula where u < v. Not in users' formulas.
  prefer,
};

class Expr {
 public:
  Expr() = default;
  /// The one node equal to `node`. Throws InputError if it nests too deeply.
  explicit Expr(Node node);
  Expr(const Rational& value);
  Expr(int value) : Expr(Rational(value)) {}

  const Node* operator->() const { return node_.get(); }
  const Node& operator*() const { return *node_; }
  explicit operator bool() const { return node_ != nullptr; }
  const Expr& operator[](std::size_t argument) const;
  friend bool operator==(const Expr&, const Expr&) = default;

 private:
  std::shared_ptr<const Node> node_;
};

struct Node {
  Op op = Op::number;
  std::vector<Expr> args{};
  Rational value{};
  std::string text{};
  Symbol symbol{};
  const Signature* function = nullptr;
  Relation relation = Relation::less;

  // Filled in by Expr.
  std::vector<Symbol> free_variables{};
  std::size_t hash = 0;
  int depth = 1;
  /// How deeply quadratures nest in this formula.
  int quadrature_depth = 0;
  bool has_sum = false;

  [[nodiscard]] bool depends_on(Symbol variable) const {
    for (const Symbol free : free_variables) {
      if (free == variable) return true;
    }
    return false;
  }
  [[nodiscard]] bool is_binder() const { return op == Op::integral || op == Op::derivative || op == Op::sum; }
};

inline const Expr& Expr::operator[](std::size_t argument) const { return node_->args[argument]; }

/// An arithmetic node, or π, exactly as given.
Expr operation(Op op, std::vector<Expr> arguments);
Expr variable(Symbol name);
Expr exact_formula(const Exact& value);
/// A call of the function of that name in the function table.
Expr call(std::string_view name, std::vector<Expr> arguments);
Expr conditional(Expr u, Relation relation, Expr v, Expr then, Expr otherwise);
Expr integral(Expr integrand, Symbol variable, Expr lower, Expr upper);
Expr derivative(Expr f, Symbol variable, Expr point);
/// The same kind of node over other arguments.
Expr with_arguments(const Expr& formula, std::vector<Expr> arguments);

// These drop terms 0 and factors 1, and take 0 × u for 0 even where u is undefined. The parser does not use
// them.
Expr operator-(const Expr& u);
Expr operator+(const Expr& u, const Expr& v);
Expr operator-(const Expr& u, const Expr& v);
Expr operator*(const Expr& u, const Expr& v);
Expr operator/(const Expr& u, const Expr& v);
Expr pow(const Expr& u, const Expr& v);

}  // namespace sphtri

template <>
struct std::hash<sphtri::Expr> {
  std::size_t operator()(const sphtri::Expr& formula) const noexcept { return formula->hash; }
};
