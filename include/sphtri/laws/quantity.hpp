// The four random quantities. The public headers include this one, so it is free of FLINT.
#pragma once

namespace sphtri {

enum class Quantity { area, perimeter, dual_area, dual_perimeter };

}  // namespace sphtri
