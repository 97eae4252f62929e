#include <fmt/format.h>

#include <algorithm>
#include <memory>

#include "cli/command.hpp"
#include "sphtri/evaluate/evaluate.hpp"
#include "sphtri/formula/parse.hpp"
#include "sphtri/io/output.hpp"
#include "sphtri/io/terminal.hpp"
#include "sphtri/runtime/parallel.hpp"
#include "sphtri/sphere/sampling.hpp"

namespace sphtri::cli {
namespace {

struct SampleArguments {
  std::string population;
  long count = 1000;
  long steps = 0;
  std::optional<std::string> given;
  std::uint64_t seed = 1;
};

std::string sample_header(Population population, long steps) {
  if (!is_tour(population)) return "a,b,c,alpha,beta,gamma,area,perimeter\n";
  std::string header;
  for (long step = 1; step <= steps; ++step) header += fmt::format("step{},", step);
  return header + "length\n";
}

/// Each number has the fewest digits that identify the double.
std::string sample_rows(const Sampler& sampler, std::span<const Measurement> columns, long first, long end) {
  std::string text;
  for (long index = first; index < end; ++index) {
    const Draw drawn = sampler.draw(static_cast<std::uint64_t>(index));
    for (const double step : drawn.steps) fmt::format_to(std::back_inserter(text), "{},", step);
    for (const Measurement& column : columns) {
      fmt::format_to(std::back_inserter(text), "{},", column.of(drawn));
    }
    text.back() = '\n';
  }
  return text;
}

Exit run_sample(const SampleArguments& arguments, const Common& common) {
  std::optional<double> kappa;
  if (arguments.given) kappa = evaluate(parse(*arguments.given)).ball().approximate();
  const Population population = population_named(arguments.population).value();
  const Sampler sampler(population, kappa, arguments.seed, arguments.steps);
  const auto columns = is_tour(population) ? measurements(population) : measurements().first(8);
  Output output(common.output);
  Progress progress(common.quiet || common.output.empty());
  output.write(sample_header(population, arguments.steps));

  const long block_rows = 1024 / (1 + arguments.steps / 8);
  std::vector<std::string> blocks(8 * static_cast<std::size_t>(job_count()));
  for (long done = 0; done < arguments.count; done += block_rows * std::ssize(blocks)) {
    progress.show(fmt::format("{} of {} {}s", done, arguments.count, sampler.noun()),
                  static_cast<double>(done) / static_cast<double>(arguments.count));
    parallel_for(blocks.size(), [&](std::size_t block) {
      const long first = done + block_rows * static_cast<long>(block);
      blocks[block] = sample_rows(sampler, columns, first, std::min(first + block_rows, arguments.count));
    });
    for (const std::string& block : blocks) output.write(block);
  }
  output.finish();
  return Exit::ok;
}

}  // namespace

Command sample_command() {
  const auto arguments = std::make_shared<SampleArguments>();
  return {"sample",
          "Stream seeded random triangles or tours as CSV",
          "sphtri sample dual --given pi/3 --count 100000 --output triangles.csv",
          {{.usage = "KIND",
            .help = "primal: three uniform vertices; dual: three uniform great circles; a tour: a path through "
                    "uniform points",
            .target = &arguments->population,
            .choices = {population_names.begin(), population_names.end()},
            .required = true},
           {.usage = "--count N",
            .help = "How many (default: 1000)",
            .target = &arguments->count,
            .most = 1'000'000'000'000},
           {"--steps N", "The steps of each tour", &arguments->steps, {}, 1, most_sampled_steps},
           {"--given KAPPA", "A formula in (0, pi): the side c (primal) or the angle alpha (dual)",
            &arguments->given},
           {"--seed N", "The same seed gives the same sample (default: 1)", &arguments->seed}},
          [arguments](const Common& common) { return run_sample(*arguments, common); }};
}

}  // namespace sphtri::cli
