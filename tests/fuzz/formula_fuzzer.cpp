#include <algorithm>
#include <array>
#include <cstdint>

#include "exercise.hpp"
#include "sphtri/functions/table.hpp"
#include "sphtri/runtime/random.hpp"

namespace {

template <class List>
const auto& any_of(const List& list, sphtri::Random& random) {
  return list[random.next() % list.size()];
}

/// A formula that parses; each @ in a shape is a smaller one.
std::string random_formula(sphtri::Random& random, int depth) {
  constexpr std::array leaves = {"x",  "x",      "x",     "0",    "1",    "2",       "(-1)",   "(1/2)",
                                 "pi", "(2*pi)", "1e-30", "1e30", "9999", "1e-9999", "1e9999", "sqrt(2)"};
  constexpr std::array shapes = {"(@+@)",
                                 "(@-@)",
                                 "(@*@)",
                                 "(@/@)",
                                 "(@^@)",
                                 "(-@)",
                                 "if(@<@,@,@)",
                                 "integral(@,x,0,1)",
                                 "integral(@,x,@,@)",
                                 "integral(@,x,@,inf)",
                                 "diff(@,x)"};
  if (depth == 0 || random.between(0, 4) == 0) return any_of(leaves, random);
  std::string shape = any_of(shapes, random);
  const sphtri::Function& function = any_of(sphtri::function_table(), random);
  if (function.arity > 0 && random.between(0, 1) == 0) {
    shape = std::string(function.name) + "(@" + std::string(",@,@,@", 2 * (function.arity - 1)) + ")";
  }
  std::string text;
  for (const char c : shape) text += c == '@' ? random_formula(random, depth - 1) : std::string(1, c);
  return text;
}

}  // namespace

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t most);

/// Changed bytes seldom parse. To reach the evaluator, most mutations put a formula in place of an x or a 1.
extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t most,
                                               unsigned seed) {
  sphtri::Random random(seed);
  std::string text(data, data + size);
  const std::size_t place = text.find_first_of("x1", random.next() % (size + 1));
  text = place == std::string::npos ? random_formula(random, 3)
                                    : text.replace(place, 1, random_formula(random, 2));
  if (text.size() > most || random.between(0, 3) == 0) return LLVMFuzzerMutate(data, size, most);
  std::ranges::copy(text, data);
  return text.size();
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  sphtri::testing::exercise_formula({reinterpret_cast<const char*>(data), size}, 0.05);
  return 0;
}
