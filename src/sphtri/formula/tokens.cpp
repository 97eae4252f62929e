#include "sphtri/formula/tokens.hpp"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <optional>
#include <span>

#include "sphtri/formula/parse.hpp"

namespace sphtri {
namespace {

constexpr std::size_t most_formula_bytes = 200'000;
constexpr long most_literal_exponent = 100'000;

struct Spelling {
  std::string_view written;
  std::string_view plain;
};

// clang-format off
constexpr Spelling blanks[] = {
    {" ", ""}, {"\t", ""}, {"\r", ""}, {"\n", ""}, {"\f", ""}, {"\u00a0", ""}, {"\u2002", ""}, {"\u2003", ""},
    {"\u2004", ""}, {"\u2005", ""}, {"\u2006", ""}, {"\u2007", ""}, {"\u2008", ""}, {"\u2009", ""},
    {"\u200a", ""}, {"\u200b", ""}, {"\u202f", ""}, {"\u205f", ""}, {"\u2060", ""}, {"\u2061", ""},
    {"\u3000", ""}, {"\ufeff", ""}};
constexpr Spelling operator_signs[] = {
    {"**", "^"}, {"<=", "<="}, {">=", ">="}, {"+", "+"}, {"-", "-"}, {"*", "*"}, {"/", "/"}, {"^", "^"},
    {"(", "("}, {")", ")"}, {",", ","}, {"<", "<"}, {">", ">"}, {"=", "="}, {"−", "-"}, {"–", "-"}, {"‐", "-"},
    {"‑", "-"}, {"×", "*"}, {"·", "*"}, {"⋅", "*"}, {"∙", "*"}, {"∗∗", "^"}, {"∗", "*"}, {"÷", "/"}, {"⁄", "/"},
    {"∕", "/"}, {"ˆ", "^"}, {"≤", "<="}, {"≥", ">="}, {"√", "√"}, {"..", ".."}};
constexpr Spelling letters[] = {
    {"α", "alpha"}, {"β", "beta"}, {"γ", "gamma"}, {"Γ", "gamma"}, {"δ", "delta"}, {"ε", "epsilon"},
    {"ϵ", "epsilon"}, {"ζ", "zeta"}, {"η", "eta"}, {"θ", "theta"}, {"ϑ", "theta"}, {"κ", "kappa"},
    {"λ", "lambda"}, {"μ", "mu"}, {"ν", "nu"}, {"ξ", "xi"}, {"π", "pi"}, {"𝜋", "pi"}, {"ρ", "rho"},
    {"σ", "sigma"}, {"τ", "tau"}, {"φ", "phi"}, {"ϕ", "phi"}, {"χ", "chi"}, {"ψ", "psi"}, {"ω", "omega"},
    {"Ω", "Omega"}, {"∈", "in"}, {"∞", "inf"}};
constexpr Spelling superscripts[] = {
    {"⁰", "0"}, {"¹", "1"}, {"²", "2"}, {"³", "3"}, {"⁴", "4"}, {"⁵", "5"}, {"⁶", "6"}, {"⁷", "7"}, {"⁸", "8"},
    {"⁹", "9"}};
constexpr Spelling exponent_signs[] = {{"+", "+"}, {"-", "-"}, {"−", "-"}, {"–", "-"}, {"‐", "-"}, {"‑", "-"}};
constexpr std::pair<std::string_view, Library> python_modules[] = {
    {"math.", Library::none}, {"mp.", Library::none}, {"mpmath.", Library::none}, {"np.", Library::numpy},
    {"numpy.", Library::numpy}, {"special.", Library::scipy}, {"scipy.special.", Library::scipy},
    {"sp.special.", Library::scipy}, {"sympy.", Library::sympy}, {"std::", Library::none}};
// clang-format on

constexpr std::string_view decimal_digits = "0123456789";
constexpr std::string_view name_characters = "0123456789_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

class Scanner {
 public:
  explicit Scanner(std::string_view source) : source_(source) {}

  std::vector<Token> scan() && {
    while (position_ < source_.size()) {
      start_ = position_;
      if (take(blanks)) continue;
      if (const auto sign = take(operator_signs)) {
        emit(Token::Kind::sign, *sign);
      } else if (const auto letter = take(letters)) {
        emit(Token::Kind::name, *letter);
      } else if (is_next(decimal_digits) || is_next(".")) {
        scan_number();
      } else if (is_next(name_characters)) {
        scan_name();
      } else if (!scan_superscript()) {
        if (const std::string advice = advice_on_syntax(source_); !advice.empty()) fail(advice);
        fail(is_next("[]{}") ? "only round brackets group a formula"
             : is_next("!")  ? "write factorial(n)"
             : is_next("|")  ? "write abs(x)"
                             : "unexpected character");
      }
    }
    start_ = position_;
    emit(Token::Kind::end, "");
    return std::move(tokens_);
  }

 private:
  [[noreturn]] void fail(const std::string& message) const { throw SyntaxError(message, source_, start_); }

  void emit(Token::Kind kind, std::string_view text, Rational value = 0) {
    tokens_.push_back({kind, std::string(text), start_, std::move(value)});
  }

  [[nodiscard]] bool is_next(std::string_view characters) const {
    return position_ < source_.size() && characters.find(source_[position_]) != std::string_view::npos;
  }

  [[nodiscard]] bool is_at_dots() const { return source_.substr(position_).starts_with(".."); }

  bool take(std::string_view text) {
    const bool found = source_.substr(position_).starts_with(text);
    if (found) position_ += text.size();
    return found;
  }

  std::optional<std::string_view> take(std::span<const Spelling> spellings) {
    for (const Spelling& spelling : spellings) {
      if (take(spelling.written)) return spelling.plain;
    }
    return std::nullopt;
  }

  std::string_view take_run(std::string_view characters) {
    const std::size_t from = position_;
    while (is_next(characters)) ++position_;
    return source_.substr(from, position_ - from);
  }

  void scan_name() {
    const auto* const module =
        std::ranges::find_if(python_modules, [&](const auto& entry) { return take(entry.first); });
    const std::string_view name = take_run(name_characters);
    if (name.empty()) fail("expected a name");
    emit(Token::Kind::name, name == "Pi" ? "pi" : name);
    if (module != std::end(python_modules)) tokens_.back().library = module->second;
  }

  /// The e of 2e and 2exp(x) is no exponent. But 1e, 1.5e and 2e-x are more likely slips than products.
  [[nodiscard]] bool is_at_factor_e(std::string_view mantissa) const {
    const std::string_view rest = source_.substr(position_);
    if (!rest.starts_with('e') && !rest.starts_with('E')) return false;
    if (rest.size() > 1 && std::isalpha(static_cast<unsigned char>(rest[1])) != 0) return true;
    const auto starts_exponent = [&](const Spelling& sign) { return rest.substr(1).starts_with(sign.written); };
    return mantissa != "1" && mantissa.find('.') == std::string_view::npos &&
           rest.find_first_of(decimal_digits) != 1 && std::ranges::none_of(exponent_signs, starts_exponent);
  }

  void scan_number() {
    std::string digits(take_run(decimal_digits));
    const std::string_view fraction = !is_at_dots() && take(".") ? take_run(decimal_digits) : "";
    digits += fraction;
    if (digits.empty()) fail("a point needs a digit beside it");
    std::string text(source_.substr(start_, position_ - start_));

    long exponent = 0;
    if (!is_at_factor_e(text) && (take("e") || take("E"))) {
      const std::string_view sign = take(exponent_signs).value_or("");
      const std::string_view run = take_run(decimal_digits);
      if (run.empty()) fail("the exponent of this number has no digits; for the constant e, write *e");
      const std::errc error = std::from_chars(run.data(), run.data() + run.size(), exponent).ec;
      if (error != std::errc() || exponent > most_literal_exponent) {
        fail("the exponent exceeds the limit of " + std::to_string(most_literal_exponent));
      }
      if (sign == "-") exponent = -exponent;
      text.append("e").append(sign).append(run);
    }
    if (is_next(".") && !is_at_dots()) fail("malformed number");
    check_deadline();
    const bool is_numerator = text == digits && take("⁄");  // the fraction slash binds before all else
    if (is_numerator && !tokens_.empty() && tokens_.back().kind == Token::Kind::number)
      fail("write a mixed number as a sum, as in (2 + 1/2)");
    if (is_numerator) emit(Token::Kind::sign, "(");
    emit(Token::Kind::number, text, Rational::from_decimal(digits, exponent - std::ssize(fraction)));
    if (!is_numerator) return;
    const std::string_view denominator = take_run(decimal_digits);
    if (denominator.empty()) fail("this fraction has no denominator; write /");
    emit(Token::Kind::sign, "/");
    emit(Token::Kind::number, denominator, Rational::from_decimal(std::string(denominator), 0));
    emit(Token::Kind::sign, ")");
  }

  /// x², x⁻¹
  bool scan_superscript() {
    const bool negative = take("⁻");
    std::string digits;
    while (const auto digit = take(superscripts)) digits += *digit;
    if (digits.empty()) return false;
    emit(Token::Kind::sign, "^");
    if (negative) emit(Token::Kind::sign, "-");
    emit(Token::Kind::number, digits, Rational::from_decimal(digits, 0));
    while (take(blanks)) {
    }
    start_ = position_;
    if (take("^") || take("**")) fail("a power of a superscript is ambiguous; add brackets");
    if (is_next("(")) fail("write a power of a function as in sin(x)², and * to multiply");
    return true;
  }

  std::string_view source_;
  std::size_t position_ = 0;
  std::size_t start_ = 0;
  std::vector<Token> tokens_;
};

}  // namespace

std::vector<Token> tokenise(std::string_view source) {
  if (source.size() > most_formula_bytes) {
    throw SyntaxError("the formula exceeds the limit of " + std::to_string(most_formula_bytes) + " bytes",
                      source, 0);
  }
  return Scanner(source).scan();
}

}  // namespace sphtri
