// Shell commands that reproduce a result.
#pragma once

#include <optional>
#include <string>

#include "sphtri/claims/result.hpp"

namespace sphtri {

/// lhs − rhs, with both sides as they stand.
Expr difference_of(const Equation& equation);

/// The coordinates on which a formula depends.
Point coordinates_used(const Expr& formula, const Point& point);

/// `sphtri eval '…' --let 'x=…'`: the formula at the point, with its macros written out. A long formula is
/// given in named parts. Empty if the command would still be too long for a shell.
std::optional<std::string> replay_command(const Expr& formula, const Point& point);

/// `sphtri verify ID`, with the settings that differ from the defaults.
std::string verify_command(const Claim& claim, const Settings& settings);

}  // namespace sphtri
