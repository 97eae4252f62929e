// Text from a claims file in which *stars* emphasise and [words](https://address) link. All else is plain.
#pragma once

#include <string>
#include <string_view>

namespace sphtri {

std::string prose_html(std::string_view text);
std::string prose_markdown(std::string_view text);
/// The words alone, not escaped.
std::string prose_words(std::string_view text);

}  // namespace sphtri
