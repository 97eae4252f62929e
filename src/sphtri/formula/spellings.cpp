#include "sphtri/formula/spellings.hpp"

#include <algorithm>
#include <cctype>
#include <map>

#include "sphtri/formula/parse.hpp"
#include "sphtri/formula/print.hpp"
#include "sphtri/formula/signature.hpp"

namespace sphtri {
namespace {

using Dictionary = std::map<std::string_view, std::string_view>;

std::string_view entry_for(const Dictionary& dictionary, std::string_view name,
                           std::string_view otherwise = "") {
  const auto found = dictionary.find(name);
  return found == dictionary.end() ? otherwise : found->second;
}

bool is_ascii_letter(char c) { return std::isalpha(static_cast<unsigned char>(c)) != 0; }

/// Removes and returns the letters and digits at the start.
std::string_view take_word(std::string_view& text, bool with_digits) {
  const auto* const end = std::ranges::find_if_not(
      text, [&](char c) { return is_ascii_letter(c) || (with_digits && c >= '0' && c <= '9'); });
  const std::string_view word(text.begin(), end);
  text.remove_prefix(word.size());
  return word;
}

std::string from_mathematica(std::string_view text) {
  static const Dictionary names = {{"E", "e"},
                                   {"Infinity", "inf"},
                                   {"EulerGamma", "euler"},
                                   {"NIntegrate", "integrate"},
                                   {"D", "diff"},
                                   {"EllipticK", "ellipk"},
                                   {"EllipticE", "ellipe"},
                                   {"EllipticF", "ellipf"},
                                   {"EllipticPi", "ellippi"},
                                   {"Hypergeometric2F1", "hyp2f1"},
                                   {"Hypergeometric1F1", "hyp1f1"},
                                   {"Hypergeometric0F1", "hyp0f1"},
                                   {"ProductLog", "lambertw"},
                                   {"ExpIntegralEi", "ei"},
                                   {"ExpIntegralE", "expint"},
                                   {"SinIntegral", "si"},
                                   {"CosIntegral", "ci"},
                                   {"InverseErf", "erfinv"},
                                   {"LegendreP", "legendre"},
                                   {"ChebyshevT", "chebyt"},
                                   {"Ceiling", "ceil"}};
  std::string ours;
  while (!text.empty()) {
    if (!is_ascii_letter(text.front())) {
      const char c = text.front();
      ours += c == '[' || c == '{' ? '(' : c == ']' || c == '}' ? ')' : c;
      text.remove_prefix(1);
      continue;
    }
    std::string word(take_word(text, true));
    word = entry_for(names, word, word);
    if (word.size() > 1)
      std::ranges::transform(word, word.begin(), [](unsigned char c) { return std::tolower(c); });
    ours += word;
  }
  return ours;
}

/// Up to the brace that closes the group in which the text starts.
std::string from_latex(std::string_view& text, int depth = 0) {
  static const Dictionary commands = {
      {"left", ""},       {"right", ""},  {"cdot", "*"},        {"times", "*"},    {"infty", "inf"},
      {"Gamma", "gamma"}, {"mathrm", ""}, {"operatorname", ""}, {"dfrac", "frac"}, {"tfrac", "frac"}};
  constexpr int deepest_group = 50;
  std::string ours;
  const auto group = [&] {
    if (!text.starts_with('{') || depth == deepest_group) return std::string("?");
    text.remove_prefix(1);
    return from_latex(text, depth + 1);
  };
  while (!text.empty()) {
    if (text.front() == '{' && depth < deepest_group) {
      ours.append("(").append(group()).append(")");
      continue;
    }
    const char c = text.front();
    text.remove_prefix(1);
    if (c == '}') break;
    if (c != '\\') {
      if (c != '$') ours += c;
      continue;
    }
    const std::string_view typed = take_word(text, false);
    const std::string_view command = entry_for(commands, typed, typed);
    if (typed.empty() && !text.empty()) text.remove_prefix(1);  // a space such as \,
    if (command == "frac") {
      ours.append("((").append(group()).append(")/(");
      ours.append(group()).append("))");
    } else {
      ours.append(" ").append(command.empty() && text.starts_with('{') ? group() : std::string(command));
    }
  }
  return ours;
}

/// The text as we would print it; "" if it is no formula.
std::string as_formula(const std::string& text) {
  constexpr std::size_t longest_shown = 200;
  if (text.size() > 2 * longest_shown || text.find_first_of("\\[{$") != std::string::npos) return "";
  try {
    return to_text(parse(text, {.any_variable = true}), longest_shown);
  } catch (const InputError&) {
    return "";
  }
}

}  // namespace

std::string_view usual_name(std::string_view name) {
  static const Dictionary synonyms = {{"arcsin", "asin"},
                                      {"arccos", "acos"},
                                      {"arctan", "atan"},
                                      {"arctan2", "atan2"},
                                      {"arcsinh", "asinh"},
                                      {"arccosh", "acosh"},
                                      {"arctanh", "atanh"},
                                      {"ln", "log"},
                                      {"fabs", "abs"},
                                      {"absolute", "abs"},
                                      {"fmin", "min"},
                                      {"fmax", "max"},
                                      {"minimum", "min"},
                                      {"maximum", "max"},
                                      {"deg2rad", "radians"},
                                      {"rad2deg", "degrees"},
                                      {"tgamma", "gamma"},
                                      {"gammaln", "lgamma"},
                                      {"psi", "digamma"},
                                      {"fac", "factorial"},
                                      {"binom", "binomial"},
                                      {"expi", "ei"},
                                      {"exp1", "e1"},
                                      {"expn", "expint"},
                                      {"jv", "besselj"},
                                      {"jn", "besselj"},
                                      {"yv", "bessely"},
                                      {"yn", "bessely"},
                                      {"iv", "besseli"},
                                      {"kv", "besselk"},
                                      {"kn", "besselk"},
                                      {"ellipkinc", "ellipf"},
                                      {"ellipeinc", "ellipe"},
                                      {"eval_legendre", "legendre"},
                                      {"eval_chebyt", "chebyt"},
                                      {"euler_gamma", "euler"},
                                      // SymPy's
                                      {"Abs", "abs"},
                                      {"Min", "min"},
                                      {"Max", "max"},
                                      {"ceiling", "ceil"},
                                      {"Ei", "ei"},
                                      {"Si", "si"},
                                      {"Ci", "ci"},
                                      {"LambertW", "lambertw"},
                                      {"uppergamma", "gammainc"},
                                      {"chebyshevt", "chebyt"},
                                      {"elliptic_k", "ellipk"},
                                      {"elliptic_e", "ellipe"},
                                      {"elliptic_f", "ellipf"},
                                      {"elliptic_pi", "ellippi"},
                                      {"EulerGamma", "euler"},
                                      {"Catalan", "catalan"}};
  return entry_for(synonyms, name, name);
}

Expr call_by_other_name(std::string_view name, const std::vector<Expr>& arguments) {
  static const Dictionary of_fixed_order = {
      {"j", "besselj"}, {"y", "bessely"}, {"i", "besseli"}, {"k", "besselk"}};
  const std::size_t count = arguments.size();
  if (count == 1 && name.size() == 2 && (name[1] == '0' || name[1] == '1') &&
      of_fixed_order.contains(name.substr(0, 1)))
    return call(of_fixed_order.at(name.substr(0, 1)), {name[1] - '0', arguments[0]});
  if (count == 1 && name == "exp2") return operation(Op::power, {2, arguments[0]});
  if (count == 1 && name == "agm") return call("agm", {arguments[0], 1});
  if (count == 2 && (name == "pow" || name == "power")) return operation(Op::power, arguments);
  if (count == 2 && name == "lowergamma") return call("gammainc", {arguments[0], 0, arguments[1]});
  if (count == 3 && name == "gammainc" && arguments[2]->op == Op::call && arguments[2]->function->name == "inf")
    return call("gammainc", {arguments[0], arguments[1]});
  if (count < 3 || (name != "min" && name != "max" && name != "hypot")) return {};
  Expr folded = arguments[0];
  for (std::size_t i = 1; i < count; ++i) folded = call(name, {folded, arguments[i]});
  return folded;
}

std::string_view difference_in(Library library, std::string_view name) {
  static const Dictionary of_numpy = {{"sinc", "NumPy's sinc(x) is written sinc(pi*x) here"},
                                      {"min", "NumPy's min takes an array and an axis; write min(x, y)"},
                                      {"max", "NumPy's max takes an array and an axis; write max(x, y)"}};
  static const Dictionary of_scipy = {
      {"sinc", "SciPy's sinc(x) is written sinc(pi*x) here"},
      {"gammainc", "SciPy's gammainc(a, x) is regularised, and starts at 0; write gammainc(a, 0, x)/gamma(a)"},
      {"betainc",
       "SciPy's betainc(a, b, x) is regularised, and starts at 0; write betainc(a, b, 0, x)/beta(a, b)"},
      {"euler", "SciPy's euler gives the Euler numbers; for the constant write euler"}};
  if (library == Library::sympy && name == "diff")
    return "SymPy's diff(f, x, n) is the n-th derivative, and ours the first at x = n; nest diff(f, x)";
  return library == Library::numpy   ? entry_for(of_numpy, name)
         : library == Library::scipy ? entry_for(of_scipy, name)
                                     : "";
}

std::string_view substitute_for(std::string_view name) {
  static const Dictionary formulas = {{"round", "floor(x + 1/2)"},
                                      {"trunc", "sign(x)*floor(abs(x))"},
                                      {"mod", "x - y*floor(x/y)"},
                                      {"frac", "x - floor(x)"},
                                      {"gammaincc", "gammainc(a, x)/gamma(a)"},
                                      {"erfcinv", "erfinv(1 - x)"},
                                      {"erfcx", "exp(x^2)*erfc(x)"},
                                      {"ndtr", "erfc(-x/sqrt(2))/2"},
                                      {"acot", "atan(1/x)"},
                                      {"asec", "acos(1/x)"},
                                      {"acsc", "asin(1/x)"},
                                      {"acoth", "atanh(1/x)"},
                                      {"comb", "binomial(n, k)"},
                                      {"polygamma", "diff(digamma(x), x), nested as often as needed"},
                                      {"pow", "pow(x, y)"},
                                      {"power", "power(x, y)"},
                                      {"airy", "airyai(x) or airybi(x)"},
                                      {"fresnel", "fresnels(x) or fresnelc(x)"},
                                      {"sici", "si(x) or ci(x)"},
                                      {"li", "ei(log(x))"},
                                      {"spence", "polylog(2, 1 - x)"},
                                      {"quad", "integral(f, x, a, b)"},
                                      {"int", "integral(f, x, a, b), or floor(x)"},
                                      {"nsum", "sum(f, n, a, b), which must be finite"}};
  return entry_for(formulas, name);
}

std::string advice_on_syntax(std::string_view source) {
  const auto advice = [](std::string_view system, const std::string& translation, std::string_view example) {
    return "this looks like " + std::string(system) +
           (translation.empty() ? "; here one writes " + std::string(example) : "; write " + translation);
  };
  if (source.find_first_of("\\$") != std::string_view::npos || source.find("^{") != std::string_view::npos)
    return advice("LaTeX", as_formula(from_latex(source)), "sqrt(x)/2, sin(pi*x)^2 and integral(f, x, a, b)");
  const std::size_t bracket = source.find('[');
  if (bracket == std::string_view::npos || bracket == 0 ||
      std::isalnum(static_cast<unsigned char>(source[bracket - 1])) == 0)
    return "";
  // These take two arguments in another order.
  const bool may_differ =
      source.find(',') != std::string_view::npos &&
      (source.find("Log[") != std::string_view::npos || source.find("ArcTan[") != std::string_view::npos);
  return advice("Mathematica", may_differ ? "" : as_formula(from_mathematica(source)),
                "sin(x), log(x, base) and integral(f, x, a, b)");
}

}  // namespace sphtri
