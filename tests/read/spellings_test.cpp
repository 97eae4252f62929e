// A right table passes in any spelling, and with one cell spoiled it fails at that cell.
// The tables are of y = x² and z = −3x, whose digits follow from integer arithmetic.
#include <fmt/core.h>

#include "read/outcome.hpp"
#include "sphtri/runtime/random.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri {
namespace {

/// integer × 10^exponent
struct Scaled {
  long integer = 0;
  long exponent = 0;
};

enum class Notation { plain, exponent, gp, fortran, numpy, macro, suffix, latex };

std::string spelled(const Scaled& number, Notation notation) {
  const std::string sign = number.integer < 0 ? "-" : "";
  std::string digits = std::to_string(std::abs(number.integer));
  const long lead = number.exponent + std::ssize(digits) - 1;
  const std::string mantissa = sign + digits.front() + "." + digits.substr(1);
  switch (notation) {
    case Notation::exponent:
      return fmt::format("{}e{:+03}", mantissa, lead);
    case Notation::gp:
      return fmt::format("{} E{}", mantissa, lead);
    case Notation::fortran:
      return fmt::format("{}0.{}{}{:+03}", sign, digits, std::abs(lead + 1) < 100 ? "D" : "", lead + 1);
    case Notation::numpy:
      return fmt::format("np.float64({}e{})", mantissa, lead);
    case Notation::macro:
      return fmt::format("SC_({}e{})", mantissa, lead);
    case Notation::suffix:
      return fmt::format("{}e{}L", mantissa, lead);
    case Notation::latex:
      return fmt::format("${}\\times10^{{{}}}$", mantissa, lead);
    case Notation::plain:
      break;
  }
  digits.insert(0, static_cast<std::size_t>(std::max(0L, -lead)), '0');
  return sign + digits.insert(static_cast<std::size_t>(std::ssize(digits) + number.exponent), ".");
}

/// In `row`, {0}, {1} and {2} are the cells and {3} is the row's number. A table by columns has a `row` for one
/// cell instead, and `between_columns`.
struct Spelling {
  std::string head;
  std::string row;
  std::string between_rows;
  std::string tail;
  std::vector<Notation> notations;
  bool has_names = false;
  Cells between_columns{};
};

std::vector<Spelling> spellings() {
  using enum Notation;
  const std::vector<Notation> any = {plain, exponent, gp, fortran, numpy};
  const std::vector<Notation> json = {plain, exponent};
  return {
      {"x,y,z\n", "{0},{1},{2}", "\n", "\n", any, true},
      {"Title\r\nx;y;z\r\n", "{0};{1};{2}", "\r\n", "", any, true},
      {"", " {0}  {1} {2}", "\n", "\n", any},
      {"# x y z\n", "{0}\t{1}\t{2}", "\n", "\n", any, true},
      {"label,x,y,z\n", "#{3},{0},{1},{2}", "\n", "\n", any, true},
      {"x y z\nm area length\n", "{0} {1} {2}", "\n", "\n", any, true},
      {"| x | y | z |\n|---|---|---|\n", "| {0} | {1} | {2} |", "\n", "\n", any, true},
      {"   x   y   z\n", "{3}  {0}  {1}  {2}", "\n", "\n\n[9 rows x 3 columns]\n", json, true},
      {"[", "{0}, {1}, {2}", "; ", "]\n", {plain, gp}},
      {"%1 = \n", "[{0} {1} {2}]", "\n\n", "\n", {plain, gp}},
      {"[", "[{0}, {1}, {2}]~", ", ", "]\n", {plain, gp}},
      {"[", "[{0} {1}\n  {2}]", "\n ", "]\n", json},
      {"array([", "[{0}, {1},\n {2}]", ",\n ", "],\n dtype=float64)\n", json},
      {"", "({0}, {1}, {2})", "\n", "\n", {plain, exponent, numpy}},
      {"[", "{{'x': {0}, 'y': {1}, 'z': {2}}}", ",\n ", "]\n", {plain, numpy}, true},
      {"[\n", "{{\n\"z\": {2},\n\"x\": {0},\n\"y\": {1}\n}}", ",\n", "\n]", json, true},
      {"", R"({{"x":{0},"y":{1},"z":{2}}})", "\n", "\n", json, true},
      {"{", R"("{3}":{{"x":{0},"y":{1},"z":{2}}})", ",", "}", json, true},
      {R"({"columns":["x","y","z"],"data":[)", "[{0},{1},{2}]", ",\n", "]}", json, true},
      {R"({"x":{)", R"("{3}":{0})", ",\n", "}}", json, true, {R"(},"y":{)", R"(},"z":{)"}},
      {R"({"x": [)", "{0}", ",\n", "]}", json, true, {R"(], "y": [)", R"(], "z": [)"}},
      {"\\begin{tabular}{rrr}\n\\toprule\nx & y & z \\\\\n\\midrule\n",
       "{0} & {1} & {2} \\\\",
       "\n",
       "\n\\end{tabular}\n",
       {plain, exponent, latex},
       true},
      {"static const std::array<std::array<T, 3>, 9> table = {{\n",
       "  {{{{ {0}, {1}, {2} }}}}",
       ",\n",
       "\n}};\n",
       {plain, macro, suffix}},
  };
}

std::string written(const std::vector<Cells>& rows, const Spelling& spelling) {
  std::string text = spelling.head;
  for (std::size_t column = 0; column <= spelling.between_columns.size(); ++column) {
    Cells lines;
    for (const Cells& row : rows)
      lines.push_back(fmt::format(fmt::runtime(spelling.row), row[column], row[1], row[2], lines.size()));
    text += joined(lines, spelling.between_rows);
    text += column < spelling.between_columns.size() ? spelling.between_columns[column] : spelling.tail;
  }
  return text;
}

std::vector<Finding> failures_of_squares(const std::string& text, bool has_names, std::size_t values) {
  const testing::Workspace workspace;
  workspace.write("table", text);
  CheckRequest request{.path = workspace.path() / "table"};
  request.sought.requests = {ColumnRequest::parse(has_names ? "y=x^2" : "c2=c1^2"),
                             ColumnRequest::parse(has_names ? "z=-3*x" : "c3=-3*c1")};
  std::vector<Finding> failures;
  EXPECT_EQ(check_table(request, [&](const Finding& finding) { failures.push_back(finding); }).total.checked,
            values);
  return failures;
}

template <class T>
const T& any_of_these(const std::vector<T>& choices, Random& random) {
  return choices[static_cast<std::size_t>(random.between(0, std::ssize(choices) - 1))];
}

TEST(Spellings, ARightTablePassesAndASpoiledCellFails) {
  const std::vector<Spelling> all = spellings();
  for (std::uint64_t seed = 0; seed < 600; ++seed) {
    Random random(seed);
    const Spelling& spelling = any_of_these(all, random);
    const Notation notation = any_of_these(spelling.notations, random);
    std::vector<std::vector<Scaled>> numbers;
    std::vector<Cells> rows;
    for (long count = random.between(1, 7); count > 0; --count) {
      const long x = random.between(100'000, 999'999) * (random.between(0, 3) == 0 ? -1 : 1);
      const long exponent = notation == Notation::plain ? random.between(-9, -4) : random.between(-120, 120);
      numbers.push_back({{x, exponent}, {x * x, 2 * exponent}, {-3 * x, exponent}});
      rows.emplace_back();
      for (const Scaled& number : numbers.back()) rows.back().push_back(spelled(number, notation));
    }
    const std::string right = written(rows, spelling);
    SCOPED_TRACE(fmt::format("seed {}:\n{}", seed, right));
    EXPECT_EQ(failures_of_squares(right, spelling.has_names, 2 * rows.size()).size(), 0U);

    const auto row = static_cast<std::size_t>(random.between(0, std::ssize(rows) - 1));
    const auto column = static_cast<std::size_t>(random.between(1, 2));
    const Scaled value = numbers[row][column];
    const Scaled spoiled = any_of_these<Scaled>({{value.integer + 1, value.exponent},
                                                 {-value.integer, value.exponent},
                                                 {value.integer, value.exponent - 1}},
                                                random);
    rows[row][column] = spelled(spoiled, notation);
    const std::string wrong = written(rows, spelling);
    const std::vector<Finding> failures = failures_of_squares(wrong, spelling.has_names, 2 * rows.size());
    ASSERT_EQ(failures.size(), 1U) << wrong;
    const std::string before = wrong.substr(0, wrong.find(rows[row][column]));
    EXPECT_EQ(failures[0].line, static_cast<std::size_t>(1 + std::ranges::count(before, '\n')));
    EXPECT_EQ(failures[0].position, column - 1);
    EXPECT_EQ(read_numeral(failures[0].found).to_string(),
              fmt::format("{}e{}", spoiled.integer, spoiled.exponent));
  }
}

}  // namespace
}  // namespace sphtri
