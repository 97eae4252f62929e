#include "sphtri/page/notation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "sphtri/text/escape.hpp"

namespace sphtri {

bool is_letter(std::string_view name) { return name.size() == 1 || letter_named(name) != name; }

FunctionNotation function_notation(const Signature& function) {
  const std::string_view name = function.name;
  std::string separators;
  std::ranges::copy_if(function.about.arguments, std::back_inserter(separators),
                       [](char c) { return c == ',' || c == ';' || c == '|'; });
  if (const std::string_view symbol = function.about.symbol; !symbol.empty()) {
    const std::size_t cut = std::min(symbol.find('_'), symbol.size());
    // Capital Greek letters and ∞ are upright.
    const bool is_upright = symbol == "Γ" || symbol == "Π" || symbol == "∞";
    std::string head =
        fmt::format("<mi{}>{}</mi>", is_upright ? R"( mathvariant="normal")" : "", symbol.substr(0, cut));
    if (cut + 1 < symbol.size()) head = fmt::format("<msub>{}<mi>{}</mi></msub>", head, symbol.substr(cut + 1));
    if (symbol.starts_with("₀") || symbol.starts_with("₁") || symbol.starts_with("₂")) {
      head = fmt::format(
          "<mmultiscripts><mi>F</mi><mn>1</mn><mrow/><mprescripts/><mn>{}</mn><mrow/></mmultiscripts>",
          function.arity - 2);
    }
    return {head, separators, symbol.ends_with('_')};
  }

  // LAW_pdf_METHOD is pdf, with the law below and the method above. The second argument is given.
  std::string words(name);
  std::ranges::replace(words, '_', ' ');
  for (const std::string_view kind : {" pdf", " cdf", " sf", " quantile", " moment"}) {
    const std::size_t at = words.find(kind);
    if (at == std::string::npos) continue;
    const std::string scripted =
        fmt::format("<mi>{}</mi><mtext>{}</mtext>", kind.substr(1), words.substr(0, at));
    if (words.ends_with(kind)) return {"<msub>" + scripted + "</msub>", separators};
    return {"<msubsup>" + scripted + "<mtext>" + words.substr(at + kind.size() + 1) + "</mtext></msubsup>"};
  }
  return {fmt::format("<mi>{}</mi>", name), separators};
}

std::string mathml_name(std::string_view name) {
  const std::size_t cut = name.find_first_of("_0123456789", 1);
  if (cut == std::string_view::npos || !is_letter(name.substr(0, cut)) || name.ends_with('_')) {
    return "<mi>" + escape_xml(letter_named(name)) + "</mi>";
  }
  const std::string_view index = name.substr(name[cut] == '_' ? cut + 1 : cut);
  static const std::map<std::string_view, std::string_view> primes{
      {"prime", "′"}, {"prime2", "″"}, {"prime3", "‴"}};
  if (const auto marks = primes.find(index); marks != primes.end()) {
    return fmt::format(R"(<mrow><mi>{}</mi><mo lspace="0" rspace="0">{}</mo></mrow>)",
                       escape_xml(letter_named(name.substr(0, cut))), marks->second);
  }
  const bool numeric = index.find_first_not_of("0123456789") == std::string_view::npos;
  return fmt::format("<msub><mi>{0}</mi><{1}>{2}</{1}></msub>", escape_xml(letter_named(name.substr(0, cut))),
                     numeric ? "mn" : "mi", escape_xml(letter_named(index)));
}

std::string_view letter_named(std::string_view name) {
  static const std::map<std::string_view, std::string_view> greek{
      {"alpha", "α"}, {"beta", "β"},  {"gamma", "γ"}, {"delta", "δ"},  {"epsilon", "ε"}, {"zeta", "ζ"},
      {"eta", "η"},   {"theta", "θ"}, {"kappa", "κ"}, {"lambda", "λ"}, {"mu", "μ"},      {"nu", "ν"},
      {"xi", "ξ"},    {"rho", "ρ"},   {"sigma", "σ"}, {"tau", "τ"},    {"phi", "φ"},     {"chi", "χ"},
      {"psi", "ψ"},   {"omega", "ω"}, {"Delta", "Δ"}, {"Lambda", "Λ"}, {"Phi", "Φ"},     {"Omega", "Ω"}};
  const auto letter = greek.find(name);
  return letter == greek.end() ? name : letter->second;
}

}  // namespace sphtri
