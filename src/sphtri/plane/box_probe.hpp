// Looks at single points of a box: for samples, which enter no bound, and for the places that messages name.
#pragma once

#include <string>

#include "sphtri/plane/box_bound.hpp"
#include "sphtri/plane/strip.hpp"

namespace sphtri {

struct BoxSample {
  /// About |f| × area.
  Bound size{};
  /// The bits that cancel.
  Bits loss = 0;
};

class BoxProbe {
 public:
  BoxProbe(const DoubleIntegral& integral, StripCutter& cutter) : integral_(integral), cutter_(cutter) {}

  /// Updates the sample of a larger box, of which this one is a part after so many halvings. False if the
  /// integrand has no finite value there, at any precision worth trying. Throws DomainError if it certainly has
  /// none in the region.
  bool take_sample(const Box& box, Bits goal, long halvings, BoxSample& sample);

  /// The middle of the box in the user's variables, and the corners of a larger box within its patch.
  static std::vector<Both<Real>> surroundings(const Box& box);
  /// The middle of that edge.
  [[nodiscard]] std::string place_on_axis(const Box& box, std::size_t direction) const;
  /// The edge or the corner toward which the box has shrunk, or else its middle.
  [[nodiscard]] std::string place_of(const Box& box) const;

 private:
  Real value_at(const Box& box, const Both<Real>& point);
  void require_defined_at(const Both<Real>& position);
  bool is_in_region(const Both<Real>& position);
  [[nodiscard]] std::string place(const Both<Real>& position) const;

  const DoubleIntegral& integral_;
  StripCutter& cutter_;
};

}  // namespace sphtri
