// Our own JSON tables. The text is cut into rows and each is parsed alone, so memory stays constant.
#include <deque>
#include <nlohmann/json.hpp>

#include "sphtri/formula/print.hpp"
#include "sphtri/read/records.hpp"
#include "sphtri/read/row_source.hpp"
#include "sphtri/runtime/errors.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri {
namespace {

class JsonSource : public RowSource {
 public:
  JsonSource(Lines lines, SoughtColumns sought, Omissions& omissions)
      : lines_(std::move(lines)), omissions_(omissions) {
    try {
      const std::string before_rows = take_head();
      nlohmann::json head = nlohmann::json::parse(before_rows + "]}");
      if (!head.contains("format") || !head.contains("round") || !head.contains("expressions") ||
          !head.contains("digits")) {
        // The keys have been reordered, so the rows must wait in memory.
        while (std::optional<SourceRow> row = take_row()) waiting_.push_back(std::move(*row));
        head = nlohmann::json::parse(before_rows + "]" + after_rows_);
      }
      if (head.at("format") != 1)
        throw InputError("the table has format " + head.at("format").dump() + "; this release reads format 1");
      facts_.rounding = rounding_named(head.at("round").get<std::string>());
      if (head.contains("digits")) facts_.digits = head["digits"].get<long>();
      if (sought.definitions.texts.empty()) sought.definitions = Definitions::read(head.value("let", Cells()));
      const Cells expressions = head.at("expressions");
      if (std::optional<SourceRow> row = take_row()) waiting_.push_back(std::move(*row));
      Cells names;
      for (const std::string& variable : variables_)
        names.insert(names.end(), {variable, variable + std::string(exact_suffix)});
      names.insert(names.end(), expressions.begin(), expressions.end());
      if (waiting_.empty()) throw InputError("nothing to check: the table has no rows");
      facts_.header = Header(std::move(names));
      facts_.columns = choose_columns(facts_.header, sought);
      if (!sought.requests.empty()) find_foreign_bounds(sought.definitions);
    } catch (const nlohmann::json::exception& error) {
      refuse(error.what());
    }
  }

  [[nodiscard]] const TableFacts& facts() const override { return facts_; }

  std::optional<SourceRow> next() override {
    try {
      std::optional<SourceRow> row = waiting_.empty() ? take_row() : std::move(waiting_.front());
      if (!waiting_.empty()) waiting_.pop_front();
      if (row && row->record.cells.size() != facts_.header.size())
        refuse("a row has not one value for each expression");
      if (!row) return row;
      for (const std::size_t column : foreign_bounds_) row->bounds[column] = {};
      return row;
    } catch (const nlohmann::json::exception& error) {
      refuse(error.what());
    }
  }

 private:
  [[noreturn]] void refuse(const std::string& cause) const {
    throw InputError("line " + std::to_string(line_.number) +
                     ": not a whole JSON table of `sphtri table`: " + cause);
  }

  /// A request may hold a value against another formula than the one that its bounds enclose.
  void find_foreign_bounds(const Definitions& definitions) {
    for (const CheckedColumn& column : facts_.columns.checked) {
      if (!is_heading(column, definitions)) foreign_bounds_.push_back(column.index);
    }
  }

  [[nodiscard]] bool is_heading(const CheckedColumn& column, const Definitions& definitions) const {
    try {
      return to_text(definitions.parse_open(facts_.header.names()[column.index])) == to_text(column.formula);
    } catch (const InputError&) {
      return false;
    }
  }

  /// Passes over blank lines and comments. False at the end of the file.
  bool next_line() {
    while (!lines_.at_end()) {
      line_ = *lines_.next();
      position_ = 0;
      if (!comment_text(line_.text)) return true;
      omissions_.skip(line_.number, line_.text);
    }
    return false;
  }

  /// The next character, but for blanks outside strings.
  char take() {
    for (;;) {
      if (position_ == line_.text.size() && !next_line()) refuse("it ends before its rows do");
      const char c = line_.text[position_++];
      if (in_string_) {
        in_string_ = escaped_ || c != '"';
        escaped_ = !escaped_ && c == '\\';
        return c;
      }
      in_string_ = c == '"';
      if (c == '{' || c == '[') ++depth_;
      if (c == '}' || c == ']') --depth_;
      if (depth_ > 16) refuse("it nests too deeply");
      if (c != ' ' && c != '\t') return c;
    }
  }

  void append_next(std::string& text) {
    if (text.size() > TextReader::most_line_bytes) refuse("a row exceeds the limit of 64 MiB");
    text += take();
  }

  std::string take_head() {
    std::string text;
    while (depth_ != rows_depth || !text.ends_with("\"rows\":[")) append_next(text);
    return text;
  }

  std::optional<SourceRow> take_row() {
    if (depth_ < rows_depth) return std::nullopt;
    std::string text(1, take());
    if (text == ",") text = take();
    if (depth_ < rows_depth) {
      take_tail();
      return std::nullopt;
    }
    SourceRow row{{.line = line_.number}};
    Cells& cells = row.record.cells;
    while (depth_ > rows_depth) append_next(text);

    const nlohmann::json object = nlohmann::json::parse(text);
    if (variables_.empty()) {
      for (const auto& item : object.at("at").items()) variables_.push_back(item.key());
    }
    const auto value = [](const nlohmann::json& cell) -> std::string {
      return cell.at(cell.at("value").is_null() ? "status" : "value");
    };
    for (const std::string& variable : variables_) {
      cells.push_back(value(object.at("at").at(variable)));
      cells.push_back(object.at("at").at(variable).at("exact"));
    }
    if (object.at("at").size() != variables_.size()) refuse("a row has a variable that the first has not");
    row.bounds.resize(cells.size());
    for (const nlohmann::json& cell : object.at("values")) {
      cells.push_back(value(cell));
      row.bounds.push_back({cell.value("lower", ""), cell.value("upper", "")});
    }
    return row;
  }

  void take_tail() {
    while (depth_ > 0) append_next(after_rows_);
    if (!trimmed(line_.text.substr(position_)).empty() || next_line()) refuse("text follows its end");
  }

  static constexpr long rows_depth = 2;

  Lines lines_;
  Omissions& omissions_;
  Line line_;
  std::size_t position_ = 0;
  long depth_ = 0;
  bool in_string_ = false;
  bool escaped_ = false;
  std::vector<std::size_t> foreign_bounds_;
  std::vector<std::string> variables_;
  TableFacts facts_;
  std::deque<SourceRow> waiting_;
  std::string after_rows_;
};

}  // namespace

bool is_own_json(const std::deque<Line>& sample) {
  std::string text;
  for (const Line& line : sample) {
    if (!comment_text(line.text)) text += line.text;
  }
  std::erase_if(text, [](char c) { return c == ' ' || c == '\t'; });
  const auto has = [&](std::string_view part) { return text.find(part) != std::string::npos; };
  return text.starts_with("{\"") && (has(R"("rows":[{"at":{)") || has(R"("rows":[{"values":[{)") ||
                                     (has(R"("format":)") && has(R"("expressions":)")));
}

std::unique_ptr<RowSource> read_own_json(Lines lines, const SoughtColumns& sought, Omissions& omissions) {
  return std::make_unique<JsonSource>(std::move(lines), sought, omissions);
}

}  // namespace sphtri
