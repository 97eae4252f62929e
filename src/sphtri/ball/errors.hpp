// The ways in which a computation ends without a value.
#pragma once

#include <stdexcept>

namespace sphtri {

/// Bad usage or input, or a stated limit exceeded.
class InputError : public std::invalid_argument {
 public:
  using std::invalid_argument::invalid_argument;
};

/// The value certainly does not exist: an argument lies outside a function's domain.
class DomainError : public std::domain_error {
 public:
  using std::domain_error::domain_error;
};

/// A work limit was hit. Nothing is known of the value; the message says which limit.
class Undecided : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace sphtri
