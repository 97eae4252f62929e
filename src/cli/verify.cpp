#include <memory>

#include "cli/claim_options.hpp"
#include "sphtri/claims/run.hpp"
#include "sphtri/io/output.hpp"
#include "sphtri/report/verdict_text.hpp"
#include "sphtri/report/verdicts.hpp"

namespace sphtri::cli {
namespace {

struct VerifyOptions : ClaimOptions {
  std::string format = "text";
  std::string shard = "1/1";
  bool list = false;
};

Exit run_verify(const VerifyOptions& options, const Common& common) {
  const Clock::time_point start = Clock::now();
  if (options.list && options.format == "junit") throw InputError("--list writes text, json or ids");
  if (!options.list && options.format == "ids") throw InputError("--format ids needs --list");
  const Ledger claims = shard_of(options.chosen_from(load_ledger(options.files)), Shard::parse(options.shard));
  for (const std::string& file : options.files) protect_input(file, common);
  Output output(common.output);
  const VerdictText text(claims, options.settings, output.wants_colour());
  if (options.list) {
    if (options.format == "json") {
      output.write(listing_json(claims));
    } else {
      for (const auto& claim : claims)
        output.write(options.format == "ids" ? claim->id + "\n" : text.listing(*claim));
    }
    output.finish();
    return Exit::ok;
  }

  Progress progress(common.quiet);
  const auto checked = run_claims(claims, options.settings, progress, [&](const CheckedClaim& claim) {
    if (options.format != "text") return;
    output.write(text.entry(claim));
    output.flush();
  });
  if (options.format == "text") {
    output.write(text.summary(checked, std::chrono::duration<double>(Clock::now() - start).count()));
  } else {
    output.write((options.format == "json" ? verdicts_json : verdicts_junit)(checked, options.settings));
  }
  output.finish();
  return exit_for(Tally(checked));
}

}  // namespace

Command verify_command() {
  const auto options = std::make_shared<VerifyOptions>();
  std::vector<Option> declared = options->declare();
  declared.push_back(format_option(&options->format, {"text", "json", "junit", "ids"}));
  declared.push_back({"--shard K/N", "Check every N-th claim, from the K-th on", &options->shard});
  declared.push_back({"--list", "List the claims without checking them", &options->list});
  return {"verify", "Check the paper's claims, or your own",
          "sphtri verify density-at-pi 'identity.*' --digits 500", std::move(declared),
          [options](const Common& common) { return run_verify(*options, common); }};
}

}  // namespace sphtri::cli
