// The result of every function that encloses. <sphtri/enclosures.hpp> and <sphtri/formula.hpp> include it.
#pragma once

namespace sphtri {

/// lower ≤ value ≤ upper
template <class RealType>
struct enclosure {
  RealType lower;
  RealType upper;
};

}  // namespace sphtri
