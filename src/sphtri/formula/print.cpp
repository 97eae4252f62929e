#include "sphtri/formula/print.hpp"

#include <span>

#include "sphtri/formula/signature.hpp"

namespace sphtri {
namespace {

class TextPrinter {
 public:
  explicit TextPrinter(std::size_t most_bytes) : most_bytes_(most_bytes) {}

  std::string finish() && {
    if (text_.size() > most_bytes_) text_.replace(most_bytes_, std::string::npos, "…");
    return std::move(text_);
  }

  void print(const Expr& f, Precedence least = Precedence::sum) {
    if (text_.size() > most_bytes_) return;
    const bool bracket = precedence(f) < least;
    if (bracket) text_ += '(';
    print_bare(f);
    if (bracket) text_ += ')';
  }

 private:
  void print_bare(const Expr& f) {
    switch (f->op) {
      case Op::number:
        return put(f->text);
      case Op::pi:
        return put("pi");
      case Op::variable:
        return put(f->symbol.name());
      case Op::negate:
        put("-");
        return print(f[0], Precedence::power);
      case Op::add:
        return infix(f, Precedence::sum, " + ", Precedence::product);
      case Op::subtract:
        return infix(f, Precedence::sum, " - ", Precedence::product);
      case Op::multiply:
        return infix(f, Precedence::product, "*", Precedence::power);
      case Op::divide:
        return infix(f, Precedence::product, "/", Precedence::power);
      case Op::power:
        return infix(f, Precedence::atom, "^", Precedence::power);
      case Op::call:
        return applied(f->function->name, f->args);
      case Op::conditional:
        put("if(");
        infix(f, Precedence::sum, " " + std::string(to_text(f->relation)) + " ", Precedence::sum);
        return rest_of_list(std::span(f->args).subspan(2));
      case Op::integral:
      case Op::sum:
        return applied(f->op == Op::sum ? "sum" : "integral",
                       std::vector{f[0], variable(f->symbol), f[1], f[2]});
      case Op::derivative:
        if (f[1] == variable(f->symbol)) return applied("diff", f->args);
        return applied("diff", std::vector{f[0], variable(f->symbol), f[1]});
      case Op::abbreviation:
        return applied(f->text, std::span(f->args).subspan(1));
    }
  }

  void put(std::string_view text) { text_ += text; }

  void infix(const Expr& f, Precedence left, std::string_view sign, Precedence right) {
    print(f[0], left);
    put(sign);
    print(f[1], right);
  }

  void applied(std::string_view name, std::span<const Expr> arguments) {
    put(name);
    if (arguments.empty()) return;
    put("(");
    print(arguments.front());
    rest_of_list(arguments.subspan(1));
  }

  void rest_of_list(std::span<const Expr> arguments) {
    for (const Expr& argument : arguments) {
      put(", ");
      print(argument);
    }
    put(")");
  }

  std::size_t most_bytes_;
  std::string text_;
};

}  // namespace

Precedence precedence(const Expr& formula) {
  switch (formula->op) {
    case Op::add:
    case Op::subtract:
      return Precedence::sum;
    case Op::multiply:
    case Op::divide:
      return Precedence::product;
    case Op::negate:
      return Precedence::sign;
    case Op::power:
      return Precedence::power;
    default:
      return Precedence::atom;
  }
}

std::string to_text(const Expr& formula, std::size_t most_bytes) {
  TextPrinter printer(most_bytes);
  printer.print(formula);
  return std::move(printer).finish();
}

std::string_view to_text(Relation relation) {
  switch (relation) {
    case Relation::less_equal:
      return "<=";
    case Relation::greater:
      return ">";
    case Relation::greater_equal:
      return ">=";
    default:
      return "<";
  }
}

}  // namespace sphtri
