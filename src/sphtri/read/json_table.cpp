// Our own JSON tables. The text is cut into rows and each is parsed alone, so memory stays constant.
#include <deque>
#include <nlohmann/json.hpp>

#include "sphtri/io/words.hpp"
#include "sphtri/read/row_source.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri {
namespace {

class JsonSource : public RowSource {
 public:
  JsonSource(TextReader reader, std::string first_line)
      : reader_(std::move(reader)), line_(std::move(first_line)) {
    try {
      const std::string before_rows = take_head();
      nlohmann::json head = nlohmann::json::parse(before_rows + "]}");
      if (!head.contains("format") || !head.contains("round") || !head.contains("expressions")) {
        // The keys have been reordered, so the rows must wait in memory.
        while (std::optional<SourceRow> row = take_row()) waiting_.push_back(std::move(*row));
        head = nlohmann::json::parse(before_rows + "]" + after_rows_);
      }
      if (head.at("format") != 1)
        throw InputError("the table has format " + head.at("format").dump() + "; this release reads format 1");
      rounding_ = rounding_named(head.at("round").get<std::string>());
      const Header expressions = head.at("expressions");
      if (std::optional<SourceRow> row = take_row()) waiting_.push_back(std::move(*row));
      for (const std::string& variable : variables_)
        header_.insert(header_.end(), {variable, variable + std::string(exact_suffix)});
      header_.insert(header_.end(), expressions.begin(), expressions.end());
    } catch (const nlohmann::json::exception& error) {
      refuse(error.what());
    }
  }

  [[nodiscard]] const Header& header() const override { return header_; }
  [[nodiscard]] std::optional<Rounding> rounding() const override { return rounding_; }

  std::optional<SourceRow> next() override {
    try {
      std::optional<SourceRow> row = waiting_.empty() ? take_row() : std::move(waiting_.front());
      if (!waiting_.empty()) waiting_.pop_front();
      if (row && row->cells.size() != header_.size()) refuse("a row has not one value for each expression");
      return row;
    } catch (const nlohmann::json::exception& error) {
      refuse(error.what());
    }
  }

 private:
  [[noreturn]] void refuse(const std::string& cause) const {
    throw InputError("line " + std::to_string(reader_.line_number()) +
                     ": not a whole JSON table of `sphtri table`, the only JSON that is read: " + cause);
  }

  /// The next character, but for blanks outside strings.
  char take() {
    for (;;) {
      while (position_ == line_.size()) {
        if (!reader_.next(line_)) refuse("it ends before its rows do");
        position_ = 0;
      }
      const char c = line_[position_++];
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
    SourceRow row{reader_.line_number()};
    while (depth_ > rows_depth) append_next(text);

    const nlohmann::json object = nlohmann::json::parse(text);
    if (variables_.empty()) {
      for (const auto& item : object.at("at").items()) variables_.push_back(item.key());
    }
    const auto value = [](const nlohmann::json& cell) -> std::string {
      return cell.at(cell.at("value").is_null() ? "status" : "value");
    };
    for (const std::string& variable : variables_) {
      row.cells.push_back(value(object.at("at").at(variable)));
      row.cells.push_back(object.at("at").at(variable).at("exact"));
    }
    for (const nlohmann::json& cell : object.at("values")) row.cells.push_back(value(cell));
    return row;
  }

  void take_tail() {
    while (depth_ > 0) append_next(after_rows_);
    line_.erase(0, position_);
    do {
      if (!trimmed(line_).empty()) refuse("text follows its end");
    } while (reader_.next(line_));
  }

  static constexpr long rows_depth = 2;

  TextReader reader_;
  std::string line_;
  std::size_t position_ = 0;
  long depth_ = 0;
  bool in_string_ = false;
  bool escaped_ = false;
  Rounding rounding_ = Rounding::nearest;
  std::vector<std::string> variables_;
  Header header_;
  std::deque<SourceRow> waiting_;
  std::string after_rows_;
};

}  // namespace

std::unique_ptr<RowSource> read_json_table(TextReader reader, std::string first_line) {
  return std::make_unique<JsonSource>(std::move(reader), std::move(first_line));
}

}  // namespace sphtri
