// Holds integrals against closed forms.
#pragma once

#include "sphtri/runtime/random.hpp"
#include "support/values.hpp"

namespace sphtri::testing {

inline void expect_at_random_precisions(std::initializer_list<Equality> cases, Bits most_bits = 300) {
  Random random(4);
  for (const Equality& equality : cases) {
    for (const Bits bits : {random.between(40, 70), random.between(71, most_bits)})
      EXPECT_TRUE(holds(equality, bits));
  }
}

}  // namespace sphtri::testing
