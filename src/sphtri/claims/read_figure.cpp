#include "sphtri/claims/read_figure.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "sphtri/claims/approximation.hpp"
#include "sphtri/claims/read_population.hpp"

namespace sphtri {
namespace {

constexpr double seconds_for_a_constant = 10;

/// The value of a formula without variables, which must have one.
double drawable_value(const Expr& formula, const FileText& text) {
  if (!formula->free_variables.empty()) text.place().fail("this must be a constant");
  double value = NAN;
  try {
    const ScopedTimeout timeout(seconds_for_a_constant);
    value = approximate(formula);
  } catch (const std::exception& error) {
    text.place().fail(error.what());
  }
  if (!std::isfinite(value)) text.place().fail("this has no finite value");
  return value;
}

Expr drawn_formula(const FileText& text, const FileDefinitions& definitions,
                   const std::vector<Symbol>& variables) {
  Expr result =
      text.parsed([&](std::string_view source) { return parse(source, definitions.names(variables)); });
  for (const Symbol free : result->free_variables) {  // a macro may bring others in
    if (std::ranges::count(variables, free) == 0)
      text.place().fail(fmt::format("unknown name '{}'", free.name()));
  }
  return result;
}

Range axis_range(const FileText& over, const FileDefinitions& definitions) {
  Range range =
      over.parsed([&](std::string_view source) { return parse_range(source, definitions.names({})); });
  if (drawable_value(range.lower, over) >= drawable_value(range.upper, over))
    over.place().fail("this range is empty; the lower limit comes first");
  return range;
}

LevelMap read_map(const Fields& table, const FileDefinitions& definitions) {
  const std::vector<FileText> over = table.texts("over");
  if (over.size() != 2) table.start.fail("this figure needs two ranges in 'over'");
  LevelMap map{axis_range(over[0], definitions), axis_range(over[1], definitions)};
  if (map.across.variable == map.up.variable) over[1].place().fail("the two ranges need different variables");
  map.height = drawn_formula(table.required_text("formula", "figure"), definitions,
                             {map.across.variable, map.up.variable});
  for (const FileText& text : table.texts("levels")) {
    const double level = drawable_value(drawn_formula(text, definitions, {}), text);
    if (map.levels.size() == LevelMap::most_levels || (!map.levels.empty() && level <= map.levels.back()))
      text.place().fail(fmt::format("'levels' must rise, and be at most {}", LevelMap::most_levels));
    map.levels.push_back(level);
  }
  if (map.levels.empty()) table.start.fail("this figure has no 'levels'");
  if (const std::optional<FileText> boundary = table.text("boundary"))
    map.boundary = drawn_formula(*boundary, definitions, {map.across.variable});
  return map;
}

DensityPanel read_panel(const Fields& table, const FileDefinitions& definitions) {
  table.allow_only({"title", "sample", "steps", "statistic", "over", "density", "top", "mark", "mark_label"});
  const auto formula = [&](const FileText& text, const std::vector<Symbol>& variables) {
    return drawn_formula(text, definitions, variables);
  };
  DensityPanel panel;
  panel.title = table.text_or_empty("title");
  panel.sampling = read_population(table);
  std::vector<Symbol> measured;
  for (const Measurement& measurement : measurements(panel.sampling.population))
    measured.emplace_back(measurement.name);
  panel.statistic = formula(table.required_text("statistic", "panel"), measured);

  panel.range = axis_range(table.required_text("over", "panel"), definitions);
  panel.density = formula(table.required_text("density", "panel"), {panel.range.variable});

  if (const std::optional<FileText> top = table.text("top")) {
    panel.top = formula(*top, {});
    if (drawable_value(panel.top, *top) <= 0) top->place().fail("'top' must be above 0");
  }
  if (const std::optional<FileText> mark = table.text("mark")) {
    panel.mark = formula(*mark, {});
    const double place = drawable_value(panel.mark, *mark);
    if (place < approximate(panel.range.lower) || place > approximate(panel.range.upper))
      mark->place().fail("'mark' must lie in the range of 'over'");
  } else {
    table.forbid({"mark_label"}, "needs 'mark'");
  }
  panel.mark_label = table.text_or_empty("mark_label");
  return panel;
}

/// The file goes into the report's directory and into a link, so its name is a plain one.
std::string figure_file(const Fields& table, const std::vector<Figure>& earlier) {
  const std::optional<FileText> file = table.text("file");
  if (!file) return "";
  const auto is_plain = [](unsigned char letter) {
    return std::isalnum(letter) != 0 || letter == '.' || letter == '_' || letter == '-';
  };
  if (!file->value.ends_with(".svg") || !std::ranges::all_of(file->value, is_plain)) {
    file->place().fail("'file' must end in .svg, and hold only letters, digits, '.', '_' and '-'");
  }
  if (std::ranges::count(earlier, file->value, &Figure::file) > 0) {
    file->place().fail("another figure has this file");
  }
  return file->value;
}

/// Of the claims that `claims` names, those that the figure can show. Each glob must name one.
std::vector<std::string> claims_to_draw(const Fields& table, const ClaimFinder& find,
                                        bool (*is_drawable)(const Claim&), std::string_view need) {
  const std::vector<FileText> globs = table.texts("claims");
  if (globs.empty()) table.start.fail("this figure has no 'claims'");
  std::vector<std::string> ids;
  for (const FileText& glob : globs) {
    Ledger claims = find(glob);
    std::erase_if(claims, [&](const auto& claim) { return !is_drawable(*claim); });
    if (claims.empty()) glob.place().fail(fmt::format("this figure needs a claim {}", need));
    for (const auto& claim : claims) {
      if (std::ranges::count(ids, claim->id) == 0) ids.push_back(claim->id);
    }
  }
  return ids;
}

}  // namespace

Figure read_figure(const Fields& table, const FileDefinitions& definitions, const ClaimFinder& find,
                   const std::vector<Figure>& earlier) {
  const FileText kind = table.required_text("kind", "figure");
  Figure figure{.caption = table.text_or_empty("caption")};
  if (kind.value == "triangle") {
    table.allow_only({"kind", "caption"});
  } else if (kind.value == "densities") {
    table.allow_only({"kind", "caption", "file", "panel"});
    figure.kind = Figure::Kind::densities;
    figure.file = figure_file(table, earlier);
    for (const Fields& panel : table.tables("panel", "figure.")) {
      figure.panels.push_back(read_panel(panel, definitions));
    }
    if (figure.panels.empty()) table.start.fail("this figure has no [[figure.panel]]");
  } else if (kind.value == "map") {
    table.allow_only({"kind", "caption", "over", "formula", "levels", "boundary"});
    figure.kind = Figure::Kind::map;
    figure.map = read_map(table, definitions);
  } else if (kind.value == "digits") {
    table.allow_only({"kind", "caption", "claims"});
    figure.kind = Figure::Kind::digits;
    const auto has_two_ranges = [](const Claim& claim) { return claim.stated.domain.ranges.size() == 2; };
    figure.claim_ids = claims_to_draw(table, find, has_two_ranges, "over two ranges");
  } else if (kind.value == "regions") {
    table.allow_only({"kind", "caption", "claims"});
    figure.kind = Figure::Kind::regions;
    const auto is_region = [](const Claim& claim) { return claim.sampling && claim.sampling->region; };
    figure.claim_ids = claims_to_draw(table, find, is_region, R"(with test = "region")");
  } else {
    kind.place().fail(R"('kind' must be "triangle", "densities", "map", "digits" or "regions")");
  }
  return figure;
}

}  // namespace sphtri
