// What the names in one text mean: macros, variables bound or free, and infinity. The parser asks as it reads.
#pragma once

#include "sphtri/formula/parse.hpp"
#include "sphtri/formula/tokens.hpp"

namespace sphtri {

/// It keeps pointers to the tokens that it is given. Throws SyntaxError.
class NameResolver {
 public:
  NameResolver(std::string_view source, const Names& names) : source_(source), names_(names) {}

  [[noreturn]] void fail(const std::string& message, const Token& at) const {
    throw SyntaxError(message, source_, at.offset);
  }
  [[noreturn]] void fail_arity(const Token& name, const std::string& count) const;

  /// Null if there is none.
  [[nodiscard]] const Macro* find_macro(std::string_view name, bool with_parameters) const;
  [[nodiscard]] bool is_declared(Symbol name) const;
  /// A name without arguments. `in_limit` says that it stands in a limit of an integral or a sum.
  Expr lone_name(const Token& token, bool in_limit);
  Expr use_macro(const Macro& macro, std::vector<Expr> arguments, const Token& token);

  /// The rest of the text is the body of a macro.
  void enter_macro(std::vector<Symbol> parameters);
  /// While a binder's body is read, its variable hides a macro of that name.
  void shadow(Symbol variable) { shadowing_.push_back(variable); }
  void unshadow() { shadowing_.pop_back(); }
  /// A mark, for `bind`.
  [[nodiscard]] std::ptrdiff_t use_count() const { return std::ssize(uses_); }
  /// The uses of the variable from the mark on are not free.
  void bind(Symbol variable, std::ptrdiff_t first_use);

  /// The formula, once every free variable in it is found to be declared.
  [[nodiscard]] Expr checked(const Expr& formula) const;

 private:
  struct Use {
    Symbol variable;
    const Token* token;
  };

  [[nodiscard]] Expr with_hidden_infinities(const Expr& body) const;

  std::string_view source_;
  const Names& names_;
  bool in_macro_ = false;
  /// The free variables read so far.
  std::vector<Use> uses_;
  /// The parameters and bound variables in force.
  std::vector<Symbol> shadowing_;
  std::vector<std::string> bound_names_;
};

}  // namespace sphtri
