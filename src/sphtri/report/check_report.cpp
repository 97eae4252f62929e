#include "sphtri/report/check_report.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "sphtri/compare/describe.hpp"
#include "sphtri/report/junit.hpp"
#include "sphtri/text/escape.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri {
namespace {

/// Where only some findings can be kept until the end.
constexpr std::size_t most_findings_kept = 1000;

bool has_failed(const Finding& finding) { return finding.comparison.outcome == CellCheck::Outcome::failed; }

std::string finding_place(const Finding& finding) {
  std::string text = fmt::format("line {}, {}", finding.line, finding.column);
  for (const auto& variable : finding.at) {
    text += fmt::format("{} {} = {}", &variable == finding.at.data() ? " at" : ",", variable.first,
                        variable.second);
  }
  return escape_terminal(text);
}

std::string finding_text(const Finding& finding, bool colour) {
  const CellCheck& comparison = finding.comparison;
  const std::string place = finding_place(finding);
  if (!has_failed(finding)) return fmt::format("{}: undecided: {}\n", place, comparison.reason);
  return place + ": " + failure_text(comparison, finding.found, colour);
}

std::string limit_text(const Rational& limit) {
  Decimal decimal = round_decimal(limit, 15, Rounding::nearest);
  while (std::ssize(decimal.digits) > std::max(1L, decimal.exponent + 1) && decimal.digits.back() == '0')
    decimal.digits.pop_back();
  return decimal.to_string();
}

std::string tolerance_text(const Tolerance& tolerance) {
  using enum Tolerance::Rule;
  std::string text = "correct rounding";
  if (tolerance.rule == digits) text = counted(static_cast<std::size_t>(tolerance.digits), "correct digit");
  if (tolerance.rule == ulps) text = limit_text(tolerance.ulps) + (tolerance.ulps == 1 ? " ulp" : " ulps");
  if (tolerance.rule == bounds)
    text = fmt::format("rtol {}, atol {}", limit_text(tolerance.relative), limit_text(tolerance.absolute));
  if (tolerance.mode != Rounding::nearest) text += fmt::format(", mode {}", name(tolerance.mode));
  if (tolerance.binary) text += tolerance.binary == float_format ? ", as floats" : ", as doubles";
  return text;
}

std::string tally_text(const CheckTally& tally, const Tolerance& tolerance) {
  return fmt::format("{} checked, {} failed{} ({})", counted(tally.checked, "value"), tally.failed,
                     tally.undecided > 0 ? fmt::format(", {} undecided", tally.undecided) : "",
                     tolerance_text(tolerance));
}

std::string worst_text(const CheckTally& tally) {
  if (!tally.error.correct_digits) return "";
  return fmt::format("worst: {}; {}\n", deviation_text(tally.error), finding_place(*tally.worst));
}

/// The first `most` of the skipped lines, one a line.
std::string skipped_text(const Omissions& omissions, std::size_t most) {
  std::string text;
  std::size_t shown = 0;
  for (auto line = omissions.skipped_lines().begin(); line != omissions.skipped_lines().end() && shown < most;
       ++line, ++shown)
    text += fmt::format("  line {}: {}\n", line->first, line->second);
  return shown < omissions.skipped() ? text + fmt::format("  and {} more\n", omissions.skipped() - shown)
                                     : text;
}

std::string skipped_count_text(const Omissions& omissions) {
  return counted(omissions.skipped(), "line") + " with numbers";
}

class TextCheckReport : public CheckReport {
 public:
  explicit TextCheckReport(Output& output) : output_(output), colour_(output.wants_colour()) {}

  void add(const Finding& finding) override { output_.write(finding_text(finding, colour_)); }

  void finish(const CheckSummary& summary) override {
    const CheckTally& total = summary.total;
    constexpr std::size_t most_skipped_shown = 10;
    if (const Omissions& omissions = summary.omissions; omissions.skipped() > 0)
      output_.write("skipped: " + skipped_count_text(omissions) + "\n" +
                    skipped_text(omissions, most_skipped_shown));
    if (!summary.ignored.empty())
      output_.write("not checked: " + escape_terminal(joined(summary.ignored, ", ")) + "\n");
    output_.write(worst_text(total));
    if (summary.likely_mode) {
      output_.write(fmt::format("the values seem to be rounded in another mode; try --round {}\n",
                                name(*summary.likely_mode)));
    }
    const long digits = total.error.correct_digits.value_or(0);
    const bool as_shown = summary.tolerance.rule == Tolerance::Rule::shown && !summary.tolerance.binary;
    if (total.failed > 0 && as_shown && digits >= 14 && digits <= 17) {
      output_.write("the errors are the size of a double's; for doubles, try --ulps 4\n");
    }
    const char* verdict = total.failed > 0 ? "FAILED" : total.undecided > 0 ? "UNDECIDED" : "ok";
    output_.write(fmt::format("{}: {}\n", verdict, tally_text(total, summary.tolerance)));
  }

 private:
  Output& output_;
  bool colour_;
};

std::string finding_fields(const Finding& finding) {
  std::vector<std::string> at;
  at.reserve(finding.at.size());
  for (const auto& [variable, cell] : finding.at)
    at.push_back(json_string(variable) + ": " + json_string(cell));
  std::string text = fmt::format(R"("line": {}, "column": {}, "at": {{{}}}, "found": {})", finding.line,
                                 json_string(finding.column), joined(at, ", "), json_string(finding.found));
  if (!finding.comparison.reason.empty()) text += R"(, "reason": )" + json_string(finding.comparison.reason);
  return text;
}

std::string deviation_fields(const Deviation& error) {
  return fmt::format(R"("correct_digits": {}, "relative_error": "{}", "absolute_error": "{}", "ulps": "{}")",
                     error.correct_digits ? std::to_string(*error.correct_digits) : "null",
                     error_bound_text(error.relative), error_bound_text(error.absolute),
                     error_bound_text(error.ulps));
}

class JsonCheckReport : public CheckReport {
 public:
  explicit JsonCheckReport(Output& output) : output_(output) {}

  void add(const Finding& finding) override {
    if (!has_failed(finding)) {
      if (undecided_.size() < most_findings_kept) undecided_.push_back("\n  {" + finding_fields(finding) + "}");
      return;
    }
    const auto [right, wrong, rest] = mark_wrong_digits(finding.found, finding.comparison.agreeing_digits);
    output_.write(fmt::format(R"({}{}  {{{}, "expected": {}, "marked": {}, {}}})", begun_ ? "," : opening, "\n",
                              finding_fields(finding), json_string(finding.comparison.expected),
                              json_string(right + "[" + wrong + "]" + rest),
                              deviation_fields(finding.comparison.error)));
    begun_ = true;
  }

  void finish(const CheckSummary& summary) override {
    const CheckTally& total = summary.total;
    std::vector<std::string> skipped;
    for (const auto& [line, text] : summary.omissions.skipped_lines()) skipped.push_back(std::to_string(line));
    const std::string worst =
        total.worst ? "{" + finding_fields(*total.worst) + ", " + deviation_fields(total.error) + "}" : "null";
    const std::string assumes =
        summary.assumes.empty()
            ? ""
            : R"( "assumes": )" + json_strings({summary.assumes.begin(), summary.assumes.end()}) + ",";
    output_.write(fmt::format(
        "{}],\n"
        R"( "undecided_values": [{}],)"
        "\n"
        R"( "not_checked": {}, "skipped_lines": [{}], "warnings": {},{})"
        "\n"
        R"( "worst": {},)"
        "\n"
        R"( "ok": {}, "checked": {}, "failed": {}, "undecided": {}, "skipped": {}, "tolerance": {}}})"
        "\n",
        begun_ ? "" : opening, joined(undecided_, ","), json_strings(summary.ignored), joined(skipped, ", "),
        json_strings(summary.warnings), assumes, worst, total.failed + total.undecided == 0, total.checked,
        total.failed, total.undecided, summary.omissions.skipped(),
        json_string(tolerance_text(summary.tolerance))));
  }

 private:
  static constexpr const char* opening = R"({"format": 1, "failures": [)";

  Output& output_;
  bool begun_ = false;
  std::vector<std::string> undecided_;
};

/// A test case for each column.
class JUnitCheckReport : public CheckReport {
 public:
  explicit JUnitCheckReport(Output& output) : output_(output) {}

  void add(const Finding& finding) override {
    std::vector<std::string>& kept = findings_[finding.position];
    if (kept.size() < most_findings_kept) kept.push_back(finding_text(finding, false));
  }

  void finish(const CheckSummary& summary) override {
    using enum JUnitCase::Result;
    const std::chrono::duration<double> elapsed = Clock::now() - start_;
    std::vector<JUnitCase> cases;
    std::size_t position = 0;
    for (const auto& [column, tally] : summary.columns) {
      const std::vector<std::string>& kept = findings_[position++];
      if (tally.checked == 0) continue;  // an x that agrees with its x_exact
      const std::size_t left_out = tally.failed + tally.undecided - kept.size();
      cases.push_back({column, summary.file, elapsed.count() / static_cast<double>(summary.columns.size()),
                       tally.failed > 0      ? failure
                       : tally.undecided > 0 ? error
                                             : passed,
                       tally_text(tally, summary.tolerance),
                       worst_text(tally) + joined(kept, "") +
                           (left_out > 0 ? fmt::format("and {} more\n", left_out) : "")});
    }
    for (const std::string& column : summary.ignored)
      cases.push_back({column, summary.file, 0, skipped, "not checked"});
    if (const Omissions& omissions = summary.omissions; omissions.skipped() > 0) {
      cases.push_back({"skipped lines", summary.file, 0, skipped, skipped_count_text(omissions),
                       skipped_text(omissions, Omissions::most_lines_kept)});
    }
    output_.write(junit_xml("sphtri check", cases));
  }

 private:
  Output& output_;
  Clock::time_point start_ = Clock::now();
  std::map<std::size_t, std::vector<std::string>> findings_;
};

}  // namespace

std::unique_ptr<CheckReport> CheckReport::create(std::string_view format, Output& output) {
  if (format == "json") return std::make_unique<JsonCheckReport>(output);
  if (format == "junit") return std::make_unique<JUnitCheckReport>(output);
  return std::make_unique<TextCheckReport>(output);
}

}  // namespace sphtri
