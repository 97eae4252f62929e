// One [[figure]] of a claims file.
#pragma once

#include "sphtri/claims/read_presentation.hpp"

namespace sphtri {

/// Throws InputError.
Figure read_figure(const Fields& table, const FileDefinitions& definitions, const ClaimFinder& find,
                   const std::vector<Figure>& earlier);

}  // namespace sphtri
