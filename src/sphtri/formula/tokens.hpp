// Text to tokens. Signs and letters pasted from a PDF become their plain spellings here.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "sphtri/formula/spellings.hpp"

namespace sphtri {

struct Token {
  enum class Kind { number, name, sign, end };
  Kind kind = Kind::end;
  std::string text{};
  std::size_t offset = 0;
  Rational value{};
  /// Of a name with a prefix.
  Library library = Library::none;
};

/// Ends with a token of kind `end`. Throws SyntaxError.
std::vector<Token> tokenise(std::string_view source);

}  // namespace sphtri
