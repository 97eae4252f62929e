// The ways in which a computation ends without a value.
#pragma once

#include <stdexcept>
#include <string>

namespace sphtri {

/// Bad usage or input, or a stated limit exceeded.
class InputError : public std::invalid_argument {
 public:
  using std::invalid_argument::invalid_argument;
};

/// The value certainly does not exist: an argument lies outside a function's domain.
class DomainError : public std::domain_error {
 public:
  /// At a `pole`, floating-point arithmetic gives an infinity and not NaN: 1/0, log 0, Γ(0).
  enum class Cause { outside, pole };

  explicit DomainError(const std::string& message, Cause cause = Cause::outside)
      : std::domain_error(message), cause_(cause) {}
  [[nodiscard]] Cause cause() const { return cause_; }

 private:
  Cause cause_;
};

/// A work limit was hit. Nothing is known of the value; the message says which limit.
class Undecided : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The deadline has passed.
class TimeLimit : public Undecided {
 public:
  using Undecided::Undecided;
};

/// The value may well exist, but sphtri has no method for it. No precision and no time would help.
class Unsupported : public Undecided {
 public:
  explicit Unsupported(const std::string& message) : Undecided("unsupported: " + message) {}
};

/// An integral certainly has no finite value.
class Divergent : public DomainError {
 public:
  using DomainError::DomainError;
};

}  // namespace sphtri
