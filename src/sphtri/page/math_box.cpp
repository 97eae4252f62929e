#include "sphtri/page/math_box.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "sphtri/page/notation.hpp"
#include "sphtri/text/escape.hpp"

namespace sphtri::typeset {
namespace {

Box matrix(std::span<const Box> entries, std::size_t columns) {
  std::string rows;
  for (; !entries.empty(); entries = entries.subspan(columns)) {
    rows += "<mtr>";
    for (const Box& entry : entries.first(columns)) rows += fmt::format("<mtd>{}</mtd>", entry.xml);
    rows += "</mtr>";
  }
  return fenced({.xml = "<mtable>" + rows + "</mtable>", .tall = true});
}

}  // namespace

std::string math_row(std::string_view content) { return fmt::format("<mrow>{}</mrow>", content); }

Box fenced(const Box& inner, std::string_view open, std::string_view close) {
  return {.xml = fmt::format("<mrow><mo{0}>{1}</mo>{2}<mo{0}>{3}</mo></mrow>",
                             inner.tall ? "" : R"( stretchy="false")", open, inner.xml, close),
          .tall = inner.tall};
}

Box at_least(Hold hold, const Box& box) { return box.hold < hold ? fenced(box) : box; }

Box name(std::string_view text) {
  const std::string xml = mathml_name(text);
  return {.xml = xml, .starts_named = xml.starts_with("<mi>") && !is_letter(text)};
}

Box number(const std::string& text) {
  const std::size_t e = text.find_first_of("eE");
  if (e == std::string::npos) {
    const Hold hold = text.find('/') == std::string::npos ? Hold::atom : Hold::sum;
    return {.xml = "<mn>" + escape_xml(text) + "</mn>", .hold = hold, .starts_numeric = true};
  }
  const std::size_t first_digit = std::min(text.find_first_not_of("+-0", e + 1), text.size() - 1);
  std::string xml = fmt::format("<msup><mn>10</mn><mn>{}{}</mn></msup>", text[e + 1] == '-' ? "−" : "",
                                text.substr(first_digit));
  if (!text.starts_with("1") || e > 1)
    xml = math_row(fmt::format("<mn>{}</mn><mo>×</mo>{}", text.substr(0, e), xml));
  return {.xml = xml, .hold = Hold::product, .starts_numeric = true};
}

Box negation(const Box& operand) {
  return {.xml = math_row("<mo>−</mo>" + at_least(Hold::operation, operand).xml),
          .hold = Hold::negation,
          .tall = operand.tall,
          .ends_open = operand.ends_open,
          .reaches_on = operand.reaches_on};
}

Box patterned(const std::vector<PatternPiece>& pattern, std::span<const Box> arguments) {
  using Kind = PatternPiece::Kind;
  // The whole, and what stands so far in each open bracket.
  std::vector<Box> levels(1);
  std::vector<std::string> openings;
  bool has_outer_sign = false;
  for (const PatternPiece& piece : pattern) {
    Box next;
    if (piece.kind == Kind::opening) {
      levels.emplace_back();
      openings.push_back(escape_xml(piece.text));
      continue;
    }
    if (piece.kind == Kind::closing) {
      next = fenced(levels.back(), openings.back(), escape_xml(piece.text));
      levels.pop_back();
      openings.pop_back();
    } else if (piece.kind == Kind::name) {
      next = name(piece.text);
    } else if (piece.kind == Kind::sign) {
      next.xml = fmt::format(R"(<mo stretchy="false">{}</mo>)", escape_xml(piece.text));
      has_outer_sign = has_outer_sign || openings.empty();
    } else {
      const std::span<const Box> taken = arguments.first(piece.rows * piece.columns);
      arguments = arguments.subspan(taken.size());
      next = piece.kind == Kind::matrix ? matrix(taken, piece.columns)
             : openings.empty()         ? at_least(Hold::atom, taken.front())
                                        : taken.front();
    }
    levels.back().xml += next.xml;
    levels.back().tall = levels.back().tall || next.tall;
  }
  const bool is_one_piece = pattern.size() == 1 || (pattern.front().kind == Kind::opening && !has_outer_sign);
  return {.xml = math_row(levels.front().xml),
          .hold = has_outer_sign ? Hold::sum
                  : is_one_piece ? Hold::atom
                                 : Hold::product,
          .tall = levels.front().tall,
          .starts_named = pattern.front().kind == Kind::name && !is_letter(pattern.front().text)};
}

}  // namespace sphtri::typeset
