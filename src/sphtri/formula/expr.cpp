#include "sphtri/formula/expr.hpp"

#include <algorithm>
#include <array>
#include <mutex>
#include <set>
#include <unordered_map>

#include "sphtri/formula/signature.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri {
namespace {

constexpr int most_tree_depth = 4000;
constexpr std::size_t most_nodes = 2'000'000;

/// The nodes whose hashes share some bits. With one table for all, threads would queue for its lock.
struct alignas(64) NodeTable {
  std::mutex mutex;
  std::unordered_multimap<std::size_t, std::pair<const Node*, std::weak_ptr<const Node>>> nodes;
};

constexpr std::size_t node_tables = 64;

NodeTable& node_table(std::size_t hash) {
  // Never destroyed, as static formulas may outlive them.
  static auto& tables = *new std::array<NodeTable, node_tables>;
  return tables[(hash >> 20) % node_tables];
}

void release_node(const Node* node) {
  const std::unique_ptr<const Node> owner(node);  // freed after the lock, since it releases its arguments
  NodeTable& table = node_table(node->hash);
  const std::lock_guard lock(table.mutex);
  auto entry = table.nodes.equal_range(node->hash).first;
  while (entry->second.first != node) ++entry;
  table.nodes.erase(entry);
}

bool same_node(const Node& a, const Node& b) {
  return a.op == b.op && a.args == b.args && a.text == b.text && a.symbol == b.symbol &&
         a.function == b.function && a.relation == b.relation && a.value == b.value;
}

void summarise(Node& node) {
  const std::hash<std::string_view> hash_text;
  node.hash = hash_text(node.text) + static_cast<std::size_t>(node.op);
  if (node.symbol != Symbol()) node.hash += hash_text(node.symbol.name());
  if (node.function) node.hash += hash_text(node.function->name);
  node.free_variables.clear();
  if (node.op == Op::variable) node.free_variables.push_back(node.symbol);
  node.depth = 1;
  node.quadrature_depth = 0;
  node.has_sum = node.op == Op::sum || (node.function != nullptr && node.function->has_sum);

  for (std::size_t i = 0; i < node.args.size(); ++i) {
    const Node& argument = *node.args[i];
    node.hash = (node.hash ^ (node.hash >> 29) ^ argument.hash) * 0x9e3779b97f4a7c15 + i;
    node.depth = std::max(node.depth, argument.depth + 1);
    node.has_sum = node.has_sum || argument.has_sum;
    const int own = node.op == Op::integral && i == 0 ? 1 : 0;
    node.quadrature_depth = std::max(node.quadrature_depth, argument.quadrature_depth + own);
    for (const Symbol free : argument.free_variables) {
      const bool bound = i == 0 && node.is_binder() && free == node.symbol;
      if (!bound && !node.depends_on(free)) node.free_variables.push_back(free);
    }
  }
  if (node.function) node.quadrature_depth = std::max(node.quadrature_depth, node.function->quadrature_depth);
}

bool is_literal(const Expr& u, int value) { return u->op == Op::number && u->value == value; }
bool are_integers(const Expr& u, const Expr& v) {
  return u->op == Op::number && v->op == Op::number && u->value.is_integer() && v->value.is_integer();
}

}  // namespace

Symbol::Symbol(std::string_view name) {
  static std::mutex mutex;
  static auto& names = *new std::set<std::string, std::less<>>;
  const std::lock_guard lock(mutex);
  name_ = &*names.emplace(name).first;
}

Expr::Expr(Node node) {
  summarise(node);
  if (node.depth > most_tree_depth) {
    throw InputError("the formula exceeds the limit of " + std::to_string(most_tree_depth) +
                     " chained operations");
  }
  NodeTable& table = node_table(node.hash);
  const std::lock_guard lock(table.mutex);
  for (auto [entry, end] = table.nodes.equal_range(node.hash); entry != end; ++entry) {
    if (same_node(*entry->second.first, node)) node_ = entry->second.second.lock();
    if (node_) return;
  }
  if (table.nodes.size() >= most_nodes / node_tables) {
    throw InputError("the formulas expand beyond the limit of " + std::to_string(most_nodes) + " operations");
  }
  node_ = {new Node(std::move(node)), release_node};
  table.nodes.emplace(node_->hash, std::pair(node_.get(), std::weak_ptr(node_)));
}

Expr::Expr(const Rational& value) {
  if (value.sign() < 0) {
    *this = operation(Op::negate, {Expr(-value)});
  } else if (!value.is_integer()) {
    *this = operation(Op::divide, {value.numerator(), value.denominator()});
  } else {
    *this = Expr(Node{.value = value, .text = value.to_string()});
  }
}

Expr operation(Op op, std::vector<Expr> arguments) {
  return Expr(Node{.op = op, .args = std::move(arguments)});
}

Expr variable(Symbol name) { return Expr(Node{.op = Op::variable, .symbol = name}); }

Expr exact_formula(const Exact& value) {
  if (value.is_rational()) return value.rational;
  const Rational& multiple = value.pi_multiple;
  const Expr pi_part = Expr(multiple.numerator()) * operation(Op::pi, {}) / Expr(multiple.denominator());
  return pi_part + Expr(value.rational);
}

Expr call(std::string_view name, std::vector<Expr> arguments) {
  const Signature* function = find_signature(name, arguments.size());
  if (function == nullptr) throw std::logic_error("no function " + std::string(name));
  return Expr(Node{.op = Op::call, .args = std::move(arguments), .function = function});
}

Expr conditional(Expr u, Relation relation, Expr v, Expr then, Expr otherwise) {
  return Expr(Node{.op = Op::conditional,
                   .args = {std::move(u), std::move(v), std::move(then), std::move(otherwise)},
                   .relation = relation});
}

Expr integral(Expr integrand, Symbol variable, Expr lower, Expr upper) {
  return Expr(Node{.op = Op::integral,
                   .args = {std::move(integrand), std::move(lower), std::move(upper)},
                   .symbol = variable});
}

Expr derivative(Expr f, Symbol variable, Expr point) {
  return Expr(Node{.op = Op::derivative, .args = {std::move(f), std::move(point)}, .symbol = variable});
}

Expr with_arguments(const Expr& formula, std::vector<Expr> arguments) {
  if (arguments == formula->args) return formula;
  Node node = *formula;
  node.args = std::move(arguments);
  return Expr(std::move(node));
}

Expr operator-(const Expr& u) {
  if (is_literal(u, 0)) return u;
  return u->op == Op::negate ? u[0] : operation(Op::negate, {u});
}

Expr operator+(const Expr& u, const Expr& v) {
  if (is_literal(u, 0)) return v;
  if (is_literal(v, 0)) return u;
  if (are_integers(u, v)) return u->value + v->value;
  return v->op == Op::negate ? u - v[0] : operation(Op::add, {u, v});
}

Expr operator-(const Expr& u, const Expr& v) {
  if (is_literal(v, 0)) return u;
  if (is_literal(u, 0)) return -v;
  if (are_integers(u, v)) return u->value - v->value;
  return operation(Op::subtract, {u, v});
}

Expr operator*(const Expr& u, const Expr& v) {
  if (is_literal(u, 0) || is_literal(v, 1)) return u;
  if (is_literal(v, 0) || is_literal(u, 1)) return v;
  if (u->op == Op::negate) return -(u[0] * v);
  if (v->op == Op::negate) return -(u * v[0]);
  return operation(Op::multiply, {u, v});
}

Expr operator/(const Expr& u, const Expr& v) {
  if (is_literal(v, 1) || (is_literal(u, 0) && !is_literal(v, 0))) return u;
  if (v->op == Op::negate) return -u / v[0];
  return operation(Op::divide, {u, v});
}

Expr pow(const Expr& u, const Expr& v) {
  if (is_literal(v, 0)) return 1;
  return is_literal(v, 1) ? u : operation(Op::power, {u, v});
}

}  // namespace sphtri
