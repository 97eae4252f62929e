// Bounds of an integral whose limits and parameters range over discs.
#include "sphtri/evaluate/integral.hpp"
#include "sphtri/integrate/pieces.hpp"
#include "sphtri/quad/coarse.hpp"

namespace sphtri {

Disc integral_image(const Expr& integral, Region& region) {
  DiscScope inner(region, integral->symbol);
  const auto value_of = [&](const Expr& formula) { return region.disc(formula).diameter(); };
  Disc sum;
  for (const Piece& piece :
       split_at_kinks({integral[0], integral[1], integral[2]}, integral->symbol, value_of)) {
    sum = sum + coarse_integral(region.disc(piece.lower), region.disc(piece.upper), [&](Disc x) {
            inner.assign(std::move(x));
            return inner.disc(piece.integrand);
          });
  }
  return sum;
}

}  // namespace sphtri
