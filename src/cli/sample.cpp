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
  std::optional<std::string> given;
  std::uint64_t seed = 1;
};

/// The columns are the first measurements, each with the fewest digits that identify the double.
std::string sample_rows(const Sampler& sampler, long first, long end) {
  std::string text;
  for (long index = first; index < end; ++index) {
    const Vertices<double> triangle = sampler.triangle(static_cast<std::uint64_t>(index));
    for (const Measurement& column : measurements().first(8)) {
      fmt::format_to(std::back_inserter(text), "{},", column.of(triangle));
    }
    text.back() = '\n';
  }
  return text;
}

Exit run_sample(const SampleArguments& arguments, const Common& common) {
  std::optional<double> kappa;
  if (arguments.given) kappa = evaluate(parse(*arguments.given)).ball().approximate();
  const Sampler sampler(arguments.population == "dual" ? Population::dual : Population::primal, kappa,
                        arguments.seed);
  Output output(common.output);
  Progress progress(common.quiet || common.output.empty());
  output.write("a,b,c,alpha,beta,gamma,area,perimeter\n");

  constexpr long block_rows = 1024;
  std::vector<std::string> blocks(8 * static_cast<std::size_t>(job_count()));
  for (long done = 0; done < arguments.count; done += block_rows * std::ssize(blocks)) {
    progress.show(fmt::format("{} of {} triangles", done, arguments.count),
                  static_cast<double>(done) / static_cast<double>(arguments.count));
    parallel_for(blocks.size(), [&](std::size_t block) {
      const long first = done + block_rows * static_cast<long>(block);
      blocks[block] = sample_rows(sampler, first, std::min(first + block_rows, arguments.count));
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
          "Stream seeded random triangles as CSV",
          "sphtri sample dual --given pi/3 --count 100000 --output triangles.csv",
          {{.usage = "KIND",
            .help = "primal: three uniform vertices; dual: three uniform great circles",
            .target = &arguments->population,
            .choices = {"primal", "dual"},
            .required = true},
           {.usage = "--count N",
            .help = "How many triangles (default: 1000)",
            .target = &arguments->count,
            .most = 1'000'000'000'000},
           {"--given KAPPA", "A formula in (0, pi): the side c (primal) or the angle alpha (dual)",
            &arguments->given},
           {"--seed N", "The same seed gives the same triangles (default: 1)", &arguments->seed}},
          [arguments](const Common& common) { return run_sample(*arguments, common); }};
}

}  // namespace sphtri::cli
