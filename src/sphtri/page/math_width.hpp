// How wide typeset mathematics will be. A page without scripts needs that to fit a formula to a narrow screen.
#pragma once

#include <string_view>

namespace sphtri {

/// In em: a generous estimate of the widest <math> element in some markup of this program's.
double widest_math(std::string_view html);

}  // namespace sphtri
