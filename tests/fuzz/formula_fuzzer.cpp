#include <cstdint>

#include "exercise.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  sphtri::testing::exercise_formula({reinterpret_cast<const char*>(data), size}, 0.05);
  return 0;
}
