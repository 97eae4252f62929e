#include "sphtri/claims/result.hpp"

#include <array>

namespace sphtri {

std::string_view name(Verdict verdict) {
  constexpr std::array<std::string_view, 5> names = {"proved", "certified", "consistent", "undecided",
                                                     "refuted"};
  return names.at(static_cast<std::size_t>(verdict));
}

Tally::Tally(const std::vector<CheckedClaim>& claims) {
  for (const CheckedClaim& checked : claims) {
    if (checked.failed()) {
      ++failed;
      continue;
    }
    switch (checked.result.verdict) {
      case Verdict::proved:
        ++proved;
        break;
      case Verdict::certified:
        ++certified;
        if (checked.is_linked()) ++linked;
        if (checked.result.scale != DigitScale::relative) ++absolute;
        break;
      case Verdict::consistent:
        ++consistent;
        break;
      case Verdict::undecided:
        ++undecided;
        break;
      case Verdict::refuted:
        ++errata;
        break;
    }
  }
}

}  // namespace sphtri
