#include <cstdio>
#include <filesystem>
#include <memory>

#include "cli/claim_options.hpp"
#include "sphtri/claims/run.hpp"
#include "sphtri/io/output.hpp"
#include "sphtri/page/figures.hpp"
#include "sphtri/page/page.hpp"
#include "sphtri/page/summary.hpp"
#include "sphtri/report/verdicts.hpp"
#include "sphtri/text/escape.hpp"

namespace sphtri::cli {
namespace {

Exit run_report(const ClaimOptions& options, const std::string& output, const Common& common) {
  if (output.empty() || output == "-") throw InputError("report needs --output DIR");
  const Document document = parse_document(read_ledger_files(options.files));
  const Ledger claims = options.chosen_from(document.claims);
  const std::filesystem::path directory = output;
  std::error_code error;
  std::filesystem::create_directories(behind_links(output), error);
  if (error) throw InputError("cannot create the directory " + output + ": " + error.message());
  Output page(directory / "index.html");  // fails before the long work, if it is to fail

  Progress progress(common.quiet);
  const CheckedLedger ledger{run_claims(claims, options.settings, progress), options.settings, options.files,
                             SPHTRI_VERSION, document.presentation};
  progress.show("drawing the figures");
  const std::vector<Drawing> drawings = draw_figures(ledger);
  page.write(report_page(ledger, drawings));
  write_whole(directory / "results.json", verdicts_json(ledger.claims, ledger.settings));
  write_whole(directory / "results.xml", verdicts_junit(ledger.claims, ledger.settings));
  write_whole(directory / "summary.md", summary_markdown(ledger, drawings));
  for (const Drawing& drawing : drawings) {
    if (!drawing.figure.file.empty()) write_whole(directory / drawing.figure.file, figure_svg(drawing));
  }
  page.finish();

  progress.clear();
  if (!common.quiet) {
    std::fprintf(stderr, "%s See %s\n", outcome_sentence(ledger).c_str(),
                 escape_terminal((directory / "index.html").string()).c_str());
  }
  return exit_for(Tally(ledger.claims));
}

}  // namespace

Command report_command() {
  const auto options = std::make_shared<ClaimOptions>();
  const auto output = std::make_shared<std::string>();
  std::vector<Option> declared = options->declare();
  declared.push_back({.usage = "--output DIR",
                      .help = "The directory for the report's files",
                      .target = output.get(),
                      .required = true});
  return {"report", "Check the claims and write a typeset report", "sphtri report --output report --digits 100",
          std::move(declared),
          [options, output](const Common& common) { return run_report(*options, *output, common); }};
}

}  // namespace sphtri::cli
