#include "sphtri/formula/rewrite.hpp"

#include <algorithm>
#include <unordered_map>

#include "sphtri/formula/differentiate.hpp"
#include "sphtri/formula/signature.hpp"

namespace sphtri {
namespace {

/// A recursion over a tree that remembers its results. `step(self, node)` recurs by calling `self`.
template <class Step>
class Rewriter {
 public:
  explicit Rewriter(Step step) : step_(std::move(step)) {}

  Expr operator()(const Expr& node) {
    if (const auto found = done_.find(node); found != done_.end()) return found->second;
    if (done_.size() % 1024 == 1023) check_deadline();
    Expr result = step_(*this, node);
    return done_[node] = std::move(result);
  }

  Expr rebuild(const Expr& node) {
    std::vector<Expr> arguments;
    arguments.reserve(node->args.size());
    for (const Expr& argument : node->args) arguments.push_back((*this)(argument));
    return with_arguments(node, std::move(arguments));
  }

 private:
  Step step_;
  std::unordered_map<Expr, Expr> done_;
};

/// The binder with its body substituted; its other arguments are as they were.
Node substitute_in_body(Node binder, Substitution replacements) {
  Expr& body = binder.args.front();
  std::erase_if(replacements,
                [&](const auto& r) { return r.first == binder.symbol || !body->depends_on(r.first); });
  const auto captures = [&](Symbol name) {
    return std::ranges::any_of(replacements, [&](const auto& r) { return r.second->depends_on(name); });
  };
  if (captures(binder.symbol)) {
    Symbol fresh = binder.symbol;
    while (captures(fresh) || body->depends_on(fresh)) fresh = Symbol(fresh.name() + "_");
    replacements.emplace_back(binder.symbol, variable(fresh));
    binder.symbol = fresh;
  }
  body = substitute(body, replacements);
  return binder;
}

}  // namespace

Expr transform(const Expr& formula, const std::function<Expr(const Expr&)>& rule) {
  return Rewriter([&](auto& self, const Expr& node) -> Expr { return rule(self.rebuild(node)); })(formula);
}

Expr substitute(const Expr& formula, const Substitution& replacements) {
  return Rewriter([&](auto& self, const Expr& node) -> Expr {
    const auto found =
        std::ranges::find_if(replacements, [&](const auto& r) { return node->depends_on(r.first); });
    if (found == replacements.end()) return node;
    if (node->op == Op::variable) return found->second;
    if (!node->is_binder()) return self.rebuild(node);
    Node binder = substitute_in_body(*node, replacements);
    for (std::size_t i = 1; i < binder.args.size(); ++i) binder.args[i] = self(binder.args[i]);
    return Expr(std::move(binder));
  })(formula);
}

Symbol unused_symbol(Symbol name, const std::vector<Expr>& formulas) {
  while (std::ranges::any_of(formulas, [&](const Expr& formula) { return formula->depends_on(name); })) {
    name = Symbol(name.name() + "′");
  }
  return name;
}

Expr replace(const Expr& formula, const Expr& part, const Expr& replacement) {
  return Rewriter([&](auto& self, const Expr& node) -> Expr {
    if (node == part) return replacement;
    return node->is_binder() || node->depth <= part->depth ? node : self.rebuild(node);
  })(formula);
}

Expr expand_macros(const Expr& formula) {
  return transform(formula, [](const Expr& node) { return node->op == Op::abbreviation ? node[0] : node; });
}

Expr with_switch_value(const Expr& original, const Expr& then, const Expr& otherwise, const Expr& at_switch) {
  const bool then_below = original->relation == Relation::less || original->relation == Relation::less_equal;
  const Expr above =
      conditional(original[0], Relation::greater, original[1], then_below ? otherwise : then, at_switch);
  return conditional(original[0], Relation::less, original[1], then_below ? then : otherwise, above);
}

Expr function_at_point(const Expr& derivative) {
  return substitute(derivative[0], {{derivative->symbol, derivative[1]}});
}

Expr unfold(const Expr& call) { return instantiate(call->function->definition, call); }

Expr lower(const Expr& formula) {
  return Rewriter([](auto& self, const Expr& node) -> Expr {
    if (node->op == Op::abbreviation) return self(node[0]);
    if (node->op == Op::call && !node->function->definition.empty()) return self(unfold(node));
    if (node->op == Op::derivative) {
      if (const Expr resolved = resolve_derivative(node); resolved != node) {
        // f′ + 0 f: the derivative of log x must not be 1/x where log x has no value.
        return self(operation(Op::add, {resolved, operation(Op::multiply, {0, function_at_point(node)})}));
      }
    }
    return self.rebuild(node);
  })(formula);
}

}  // namespace sphtri
