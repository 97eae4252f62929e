// Text files as people save them, read as lines of UTF-8 in constant memory.
#pragma once

#include <atomic>
#include <cstdio>
#include <functional>
#include <memory>
#include <optional>
#include <string>

namespace sphtri {

/// Reads UTF-8, UTF-16 and UTF-32, with or without a byte-order mark, and any line ends. A line of bytes that
/// is not UTF-8 is taken for Windows-1252. Throws InputError for what cannot be read or is not text.
class TextReader {
 public:
  static constexpr std::size_t most_line_bytes = std::size_t{1} << 26;

  /// Standard input for "-".
  explicit TextReader(const std::string& path);

  /// The next line, without its end. False at the end of the file.
  bool next(std::string& line);
  /// Of the last line read, from 1.
  [[nodiscard]] std::size_t line_number() const { return line_number_; }
  /// The file, for messages.
  [[nodiscard]] const std::string& name() const { return name_; }
  /// Gives the share of the file that has been read, or 0 if its size is not known. It may be called from any
  /// thread, and outlives the reader.
  [[nodiscard]] std::function<double()> share_read() const;

 private:
  bool has_bytes(std::size_t count);
  std::optional<char32_t> take_unit();
  void detect_encoding();
  [[noreturn]] void refuse(const std::string& cause) const;

  std::string name_;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> stream_;
  std::shared_ptr<std::atomic<std::size_t>> bytes_read_ = std::make_shared<std::atomic<std::size_t>>(0);
  std::string buffer_;
  std::size_t position_ = 0;
  std::size_t unit_bytes_ = 1;
  bool big_endian_ = false;
  bool after_carriage_return_ = false;
  std::size_t line_number_ = 0;
};

/// A whole file of at most 64 MiB, each line ended by "\n".
std::string read_text(const std::string& path);

}  // namespace sphtri
