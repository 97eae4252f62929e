// Syntax tree to MathML Core. Brackets follow the tree, so what is read is what was checked.
#pragma once

#include <string>
#include <string_view>

#include "sphtri/claims/claim.hpp"

namespace sphtri {

/// One element, to go inside <math>. Macros appear by name. A huge formula is cut short with dots.
std::string mathml(const Expr& formula, const Notation& notation = {});

/// The left side of a macro's definition.
std::string mathml_head(const Macro& macro, const Notation& notation);

/// The formula as a run of <math> elements, one for each term of a sum, so that a line can break between
/// terms. A relation such as "=" goes in front.
std::string mathml_terms(const Expr& formula, const Notation& notation = {}, std::string_view relation = "");

}  // namespace sphtri
