#include "sphtri/formula/parse.hpp"

#include <algorithm>
#include <optional>
#include <ranges>
#include <utility>

#include "sphtri/formula/name_resolver.hpp"
#include "sphtri/formula/names.hpp"
#include "sphtri/formula/rewrite.hpp"
#include "sphtri/formula/signature.hpp"
#include "sphtri/formula/tokens.hpp"

namespace sphtri {
namespace {

constexpr int most_nesting = 500;

class Parser {
 public:
  Parser(std::string_view source, const Names& names)
      : resolver_(source, names), names_(names), tokens_(tokenise(source)) {}

  Expr whole_formula() { return resolver_.checked(finished(sum())); }

  Macro whole_macro() {
    Macro macro{.name = variable_name().name(), .parameters = {}, .body = {}};
    if (accept("(")) {
      do {
        const Token& token = peek();
        const Symbol parameter = variable_name();
        if (std::ranges::count(macro.parameters, parameter) != 0) fail("this parameter is named twice", token);
        macro.parameters.push_back(parameter);
      } while (accept(","));
      expect(")");
    }
    expect("=");
    resolver_.enter_macro(macro.parameters);
    macro.body = finished(sum());
    return macro;
  }

  Range whole_range() {
    Range range{.variable = variable_name(), .lower = {}, .upper = {}};
    expect("in");
    range.is_integer = std::ranges::count(tokens_, "..", &Token::text) > 0;
    if (!range.is_integer) expect("(");
    range.lower = resolver_.checked(sum());
    expect(range.is_integer ? ".." : ",");
    range.upper = resolver_.checked(sum());
    if (!range.is_integer) expect(")");
    return finished(range);
  }

  Symbol whole_variable() { return finished(variable_name()); }

 private:
  [[noreturn]] void fail(const std::string& message, const Token& at) const { resolver_.fail(message, at); }

  [[noreturn]] void fail_expecting(const std::string& wanted) const {
    const Token& token = peek();
    if (token.kind == Token::Kind::end) fail("expected " + wanted + ", but the formula ends", token);
    const bool operand = token.kind != Token::Kind::sign || token.text == "(" || token.text == "√";
    if (const Token& last = tokens_[position_ - (position_ > 0 ? 1 : 0)];
        operand && position_ > 0 && last.kind == Token::Kind::name &&
        !resolver_.is_declared(Symbol(last.text)) && is_function_name(last.text, names_)) {
      fail("a function needs brackets; write " + last.text + "(" +
               (token.kind == Token::Kind::sign ? "…" : token.text.substr(0, 40)) + ")",
           token);
    }
    fail("expected " + wanted + ", not '" + token.text.substr(0, 40) +
             (operand ? "'; write * to multiply" : "'"),
         token);
  }

  [[nodiscard]] const Token& peek() const { return tokens_[position_]; }

  bool accept(std::string_view text) {
    const bool found = peek().text == text;
    if (found) ++position_;
    return found;
  }

  void expect(std::string_view text) {
    if (!accept(text)) fail_expecting("'" + std::string(text) + "'");
  }

  template <class Result>
  Result finished(Result result) {
    if (peek().kind != Token::Kind::end) fail_expecting("an operator");
    return result;
  }

  Symbol variable_name() {
    if (peek().kind != Token::Kind::name || peek().text == "pi")
      fail("expected the name of a variable", peek());
    return Symbol(tokens_[position_++].text);
  }

  Expr sum() {
    Expr left = product();
    while (peek().text == "+" || peek().text == "-") {
      const Op op = tokens_[position_++].text == "+" ? Op::add : Op::subtract;
      left = operation(op, {left, product()});
    }
    return left;
  }

  Expr product() {
    Expr left = with_coefficient();
    while (peek().text == "*" || peek().text == "/") {
      const Op op = tokens_[position_++].text == "*" ? Op::multiply : Op::divide;
      left = operation(op, {left, op == Op::multiply ? with_coefficient() : signed_power()});
      if (is_at_bare_product()) fail_ambiguous_product();
    }
    return left;
  }

  /// A number stands before a name, a root or a bracket.
  [[nodiscard]] bool is_at_bare_product() const {
    return names_.bare_products && tokens_[position_ - 1].kind == Token::Kind::number &&
           (peek().kind == Token::Kind::name || peek().text == "(" || peek().text == "√");
  }

  /// 6.674(15) has an uncertainty, and 1.5 e-3 an exponent.
  [[nodiscard]] bool may_continue_number() const {
    if (position_ + 2 >= tokens_.size()) return false;
    const Token& second = tokens_[position_ + 1];
    const Token& third = tokens_[position_ + 2];
    if (peek().text == "(") return second.kind == Token::Kind::number && third.text == ")";
    return (peek().text == "e" || peek().text == "E") && (second.text == "-" || second.text == "+") &&
           second.offset == peek().offset + 1 && third.kind == Token::Kind::number;
  }

  [[noreturn]] void fail_ambiguous_product() const {
    fail("a product without * is ambiguous after /, ^ or √; write * and brackets, as in (1/2)*x or 1/(2*x)",
         peek());
  }

  /// 2x, −2pi and 3√2 are products.
  Expr with_coefficient() {
    Expr first = signed_power();
    if (!is_at_bare_product()) return first;
    if ((first->op == Op::negate ? first[0] : first)->op != Op::number) fail_ambiguous_product();
    if (may_continue_number())
      fail("this is ambiguous, as it may belong to the number; write * to multiply", peek());
    Expr whole = operation(Op::multiply, {first, signed_power()});
    if (is_at_bare_product()) fail_ambiguous_product();
    return whole;
  }

  Expr signed_power() {
    if (++nesting_ > most_nesting)
      fail("the formula exceeds the limit of " + std::to_string(most_nesting) + " nested levels", peek());
    Expr result;
    if (accept("-")) {
      result = operation(Op::negate, {signed_power()});
    } else if (accept("+")) {
      result = signed_power();
    } else if (accept("√")) {
      result = call("sqrt", {signed_power()});
    } else {
      result = atom();
      if (accept("^")) result = operation(Op::power, {result, signed_power()});
    }
    --nesting_;
    return result;
  }

  Expr atom() {
    if (accept("(")) {
      Expr inner = sum();
      expect(")");
      return inner;
    }
    const Token& token = peek();
    if (token.kind != Token::Kind::number && token.kind != Token::Kind::name) {
      fail_expecting("a number, a name or '('");
    }
    ++position_;
    if (token.kind == Token::Kind::number) return Expr(Node{.value = token.value, .text = token.text});
    if (token.text == "pi") return operation(Op::pi, {});
    const bool is_users = resolver_.find_macro(token.text, true) != nullptr && token.text != "sinc";
    if (const std::string_view difference = difference_in(token.library, token.text);
        !difference.empty() && !is_users)
      fail(std::string(difference), token);
    return accept("(") ? application(token) : resolver_.lone_name(token, in_limit_);
  }

  Expr next_limit() {
    const bool was_in_limit = std::exchange(in_limit_, true);
    Expr limit = next_argument();
    in_limit_ = was_in_limit;
    return limit;
  }

  Expr application(const Token& name) {
    if (name.text == "if" || (name.text == "prefer" && names_.internal)) return rest_of_conditional(name);
    if (name.text == "integral" || name.text == "diff") return rest_of_binder(name);
    if (resolver_.find_macro(name.text, true) == nullptr) {
      if (name.text == "sum" && !upcoming_tuples()) return rest_of_binder(name);
      if (name.text == "sum" || name.text == "Sum" || name.text == "summation")
        return rest_with_tuples(Op::sum);
      if (name.text == "integrate" || name.text == "Integral") return rest_with_tuples(Op::integral);
    }
    std::vector<Expr> arguments;
    if (peek().text != ")") {
      do arguments.push_back(sum());
      while (accept(","));
    }
    expect(")");
    if (const Macro* macro = resolver_.find_macro(name.text, true))
      return resolver_.use_macro(*macro, std::move(arguments), name);

    if (Expr regrouped = call_by_other_name(usual_name(name.text), arguments)) return regrouped;
    std::string arities;
    for (const Signature* function : signatures()) {
      if (function->name != usual_name(name.text) || function->arity == 0 ||
          (function->internal && !names_.internal))
        continue;
      if (function->arity == arguments.size()) return call(function->name, std::move(arguments));
      arities += (arities.empty() ? "" : " or ") + std::to_string(function->arity);
    }
    if (!arities.empty()) resolver_.fail_arity(name, arities);
    if (resolver_.find_macro(name.text, false) || resolver_.is_declared(Symbol(name.text)) ||
        constant_named(name.text)) {
      fail("'" + name.text + "' is not a function; write * to multiply", name);
    }
    fail("unknown function '" + name.text.substr(0, 40) + "'" + advice_on_function(name.text, names_), name);
  }

  Expr rest_of_conditional(const Token& name) {
    const Expr u = sum();
    Relation relation = name.text == "if" ? Relation::less : Relation::prefer;
    if (accept("<=")) {
      relation = Relation::less_equal;
    } else if (accept(">")) {
      relation = Relation::greater;
    } else if (accept(">=")) {
      relation = Relation::greater_equal;
    } else if (!accept("<")) {
      fail_expecting("one of < <= > >=");
    }
    const Expr v = sum();
    const Expr then = next_argument();
    const Expr otherwise = next_argument();
    expect(")");
    return conditional(u, relation, v, then, otherwise);
  }

  Expr next_argument() {
    expect(",");
    return sum();
  }

  /// Where the later arguments of the call being read begin. A binder's variable follows its body.
  [[nodiscard]] std::vector<std::size_t> upcoming_arguments() const {
    std::vector<std::size_t> starts;
    int depth = 0;
    for (std::size_t i = position_; depth >= 0 && i + 1 < tokens_.size(); ++i) {
      depth += tokens_[i].text == "(" ? 1 : tokens_[i].text == ")" ? -1 : 0;
      if (depth == 0 && tokens_[i].text == ",") starts.push_back(i + 1);
    }
    return starts;
  }

  [[nodiscard]] bool upcoming_tuples() const {
    const std::vector<std::size_t> starts = upcoming_arguments();
    return !starts.empty() && tokens_[starts.front()].text == "(";
  }

  /// Reads the variable of a binder, whose uses from that one on are then not free.
  Symbol bound_variable(std::ptrdiff_t first_use) {
    const Symbol bound = variable_name();
    resolver_.bind(bound, first_use);
    return bound;
  }

  Expr with_limits(Op op, const Expr& body, Symbol bound) {
    const Expr lower = next_limit();
    return Expr(Node{.op = op, .args = {body, lower, next_limit()}, .symbol = bound});
  }

  Expr rest_of_binder(const Token& name) {
    const auto first_use = resolver_.use_count();
    const std::vector<std::size_t> starts = upcoming_arguments();
    resolver_.shadow(starts.empty() ? Symbol() : Symbol(tokens_[starts.front()].text));
    const Expr body = sum();
    resolver_.unshadow();
    expect(",");
    const Token& token = peek();
    const Symbol bound = bound_variable(first_use);
    Expr result = name.text == "diff"
                      ? derivative(body, bound, accept(",") ? sum() : resolver_.lone_name(token, in_limit_))
                      : with_limits(name.text == "sum" ? Op::sum : Op::integral, body, bound);
    expect(")");
    return result;
  }

  /// SymPy's form, f, (x, a, b), (y, c, d), with the innermost range first.
  Expr rest_with_tuples(Op op) {
    const auto first_use = resolver_.use_count();
    const std::vector<std::size_t> starts = upcoming_arguments();
    for (const std::size_t start : std::views::reverse(starts))
      resolver_.shadow(Symbol(tokens_[std::min(start + 1, tokens_.size() - 1)].text));
    Expr result = sum();
    do {
      expect(",");
      if (!accept("(")) fail("expected a variable and its limits in brackets, as in (x, 0, 1)", peek());
      resolver_.unshadow();
      result = with_limits(op, result, bound_variable(first_use));
      expect(")");
    } while (peek().text == ",");
    expect(")");
    return result;
  }

  NameResolver resolver_;
  const Names& names_;
  std::vector<Token> tokens_;
  std::size_t position_ = 0;
  int nesting_ = 0;
  bool in_limit_ = false;
};

}  // namespace

Expr parse(std::string_view text, const Names& names) { return Parser(text, names).whole_formula(); }
Macro parse_macro(std::string_view text, const Names& names) { return Parser(text, names).whole_macro(); }
Range parse_range(std::string_view text, const Names& names) { return Parser(text, names).whole_range(); }
Symbol parse_variable(std::string_view text) { return Parser(text, {}).whole_variable(); }

}  // namespace sphtri
