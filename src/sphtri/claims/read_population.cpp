#include "sphtri/claims/read_population.hpp"

namespace sphtri {

Sampling read_population(const Fields& table) {
  Sampling sampling;
  if (const std::optional<FileText> word = table.text("sample")) {
    const std::optional<Population> population = population_named(word->value);
    if (!population)
      word->place().fail(R"('sample' must be "primal" or "dual", or "open-tour" or "closed-tour")");
    sampling.population = *population;
  }
  if (!is_tour(sampling.population)) {
    table.forbid({"steps"}, "belongs to a tour");
    return sampling;
  }
  table.forbid({"given"}, "belongs to a triangle");
  const std::optional<long> steps =
      table.integer("steps", least_steps(sampling.population), most_sampled_steps);
  if (!steps) table.start.fail("a tour needs 'steps'");
  sampling.steps = *steps;
  return sampling;
}

}  // namespace sphtri
