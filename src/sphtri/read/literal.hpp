// A number as the source code of C, C++, Fortran or Python writes it.
#pragma once

#include <string>
#include <string_view>

namespace sphtri {

/// Without its cast, macro, constructor and suffix: SC_(1.5), (T)1.5L, mpf('1.5') and 1.5_dp are 1.5, and
/// Fraction(1, 2) is 1/2. Any other text, such as sqrt(2), is given back as it is.
std::string plain_literal(std::string_view text);

/// Whether a name such as np.log or SQRT is that of a function which changes its argument.
bool names_a_function(std::string_view name);

}  // namespace sphtri
