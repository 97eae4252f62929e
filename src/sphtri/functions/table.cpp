#include "sphtri/functions/table.hpp"

namespace sphtri {

const std::vector<Function>& function_table() {
  static const std::vector<Function> table = [] {
    std::vector<Function> all;
    for (const auto family :
         {elementary_functions, piecewise_functions, circular_functions, hyperbolic_functions, gamma_functions,
          error_functions, exponential_integral_functions, bessel_functions, confluent_functions,
          hypergeometric_functions, polylogarithmic_functions, elliptic_functions, carlson_functions,
          spherical_functions, law_functions, tour_functions}) {
      for (Function& function : family()) all.push_back(std::move(function));
    }
    return all;
  }();
  return table;
}

const std::vector<const Signature*>& signatures() {
  static const std::vector<const Signature*> all = [] {
    std::vector<const Signature*> pointers;
    for (const Function& function : function_table()) pointers.push_back(&function);
    return pointers;
  }();
  return all;
}

}  // namespace sphtri
