// A claim as read from a ledger. The file format is in docs/claims.md.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "sphtri/calculus/domains.hpp"
#include "sphtri/claims/macro_notation.hpp"
#include "sphtri/sphere/sampling.hpp"

namespace sphtri {

/// An equation on which a claim rests, made from its `via`, `antiderivative` or `inner`.
struct Link {
  enum class Kind {
    step,        // one line of a chain equals the next
    derivative,  // the derivative of the antiderivative is the integrand
    value,       // an innermost integral equals its formula, or the difference of its antiderivative
  };
  Kind kind = Kind::step;
  /// "line 2 = line 3"
  std::string title;
  Equation equation;
  /// For a step in whose lines a hint stands for an integral: the two lines as written.
  std::optional<Equation> stated{};
  /// For a link of a hint: the integral that it is about.
  Expr integral{};
  bool is_of_antiderivative = false;

  /// A step is part of what the claim says. The other links check a hint, which only helps to evaluate it.
  [[nodiscard]] bool checks_hint() const { return kind != Kind::step; }
};

/// How a Monte Carlo claim draws its triangles. Its sides may use the variables of a triangle, and x.
struct Sampling {
  Population population = Population::primal;
  /// Of a tour.
  long steps = 0;
  /// The side c, or for dual triangles the angle α; null if none is given.
  Expr given;
  long count = 1'000'000;
  /// True: the triangles with lhs ≤ 0 are those with rhs ≤ 0. False: lhs has the distribution function rhs(x).
  bool region = false;
};

struct Claim {
  std::string id;
  std::string title;
  std::string source;
  std::string note;
  /// Whether a report lists it among the main results.
  bool headline = false;
  Notation notation;
  /// The files to read in order to check it, as the user named them; none in the built-in ledger.
  std::vector<std::string> files;

  /// As written.
  Equation stated;
  /// The lines of a chain between the two sides.
  std::vector<Expr> via;
  /// The macros that it uses, in order of definition.
  std::vector<Macro> macros;
  /// What is evaluated: the stated equation, with the integrals that links discharge replaced.
  Equation checked;
  /// Whether any is replaced. Unless the links prove that, the digits are those of `checked` and the links, and
  /// not of `stated`.
  bool has_stand_in = false;
  std::vector<Link> links;
  Hints hints;
  /// The claims that must hold for this one to hold.
  std::vector<std::shared_ptr<const Claim>> required;

  bool expect_refuted = false;
  /// The id of the claim that corrects this one, or "".
  std::string corrected;

  /// Values per variable.
  std::optional<long> grid;
  /// Test points come within 10^−margin of each edge.
  long margin = 21;
  /// Takes its place when the hints are ignored.
  std::optional<long> printed_margin;
  /// Set for a Monte Carlo claim.
  std::optional<Sampling> sampling;
};

}  // namespace sphtri
