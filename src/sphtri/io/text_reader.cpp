#include "sphtri/io/text_reader.hpp"

#include <sys/stat.h>

#include <algorithm>
#include <cerrno>
#include <string_view>
#include <system_error>

#include "sphtri/runtime/errors.hpp"
#include "sphtri/text/utf8.hpp"

namespace sphtri {
namespace {

std::string from_windows_1252(std::string_view bytes) {
  // From 0x80 to 0x9F; elsewhere the code page is Unicode's.
  constexpr std::u32string_view own = U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
  std::string text;
  for (const char c : bytes) {
    const auto byte = static_cast<unsigned char>(c);
    append_utf8(text, byte >= 0x80 && byte < 0xA0 ? own[byte - 0x80U] : byte);
  }
  return text;
}

}  // namespace

TextReader::TextReader(const std::string& path) : name_("standard input"), stream_(stdin, std::ferror) {
  if (path != "-") {
    name_ = path;
    stream_ = {std::fopen(path.c_str(), "rb"), std::fclose};
    if (!stream_) refuse(std::generic_category().message(errno));
  }
  detect_encoding();
}

void TextReader::refuse(const std::string& cause) const {
  throw InputError("cannot read " + name_ + ": " + cause);
}

bool TextReader::has_bytes(std::size_t count) {
  if (buffer_.size() - position_ >= count) return true;
  constexpr std::size_t block = 1 << 16;
  buffer_.erase(0, position_);
  position_ = 0;
  const std::size_t kept = buffer_.size();
  buffer_.resize(kept + block);
  buffer_.resize(kept + std::fread(&buffer_[kept], 1, block, stream_.get()));
  if (std::ferror(stream_.get()) != 0) refuse(std::generic_category().message(errno));
  *bytes_read_ += buffer_.size() - kept;
  return buffer_.size() >= count;
}

std::function<double()> TextReader::share_read() const {
  struct stat file{};
  const double size =
      fstat(fileno(stream_.get()), &file) == 0 && S_ISREG(file.st_mode) ? static_cast<double>(file.st_size) : 0;
  return [size, bytes = bytes_read_] { return size > 0 ? static_cast<double>(*bytes) / size : 0; };
}

void TextReader::detect_encoding() {
  using namespace std::string_view_literals;
  has_bytes(4);
  if (buffer_.starts_with("PK\3\4") || buffer_.starts_with("\xD0\xCF\x11\xE0")) {
    refuse("it is a workbook or an archive; save the sheet as CSV");
  }
  if (buffer_.starts_with("\x1F\x8B")) refuse("it is compressed; pipe it through zcat and read '-'");
  // Text holds no NUL, and its first characters are mostly ASCII, so zero bytes show the wide encodings.
  const std::string_view start = std::string_view(buffer_).substr(0, 256);
  const std::size_t zero = start.find('\0');
  if (start.starts_with("\0\0"sv) || (start.size() >= 4 && start.substr(2, 2) == "\0\0"sv)) {
    unit_bytes_ = 4;
    big_endian_ = zero == 0;
  } else if (start.starts_with("\xFF\xFE") || start.starts_with("\xFE\xFF")) {
    unit_bytes_ = 2;
    big_endian_ = start.front() == '\xFE';
  } else if (start.size() >= 4 &&
             static_cast<std::size_t>(std::ranges::count(start, '\0')) > start.size() / 4) {
    unit_bytes_ = 2;
    big_endian_ = zero % 2 == 0;
  }
}

std::optional<char32_t> TextReader::take_unit() {
  if (!has_bytes(unit_bytes_)) {
    if (position_ < buffer_.size()) refuse("it ends in the middle of a character");
    return std::nullopt;
  }
  char32_t unit = 0;
  for (std::size_t i = 0; i < unit_bytes_; ++i) {
    unit =
        unit << 8U | static_cast<unsigned char>(buffer_[position_ + (big_endian_ ? i : unit_bytes_ - 1 - i)]);
  }
  position_ += unit_bytes_;
  return unit;
}

bool TextReader::next(std::string& line) {
  line.clear();
  std::optional<char32_t> unit = take_unit();
  if (after_carriage_return_ && unit == U'\n') unit = take_unit();
  if (!unit) return false;
  ++line_number_;
  for (; unit && *unit != '\n' && *unit != '\r'; unit = take_unit()) {
    if (*unit == 0) refuse("line " + std::to_string(line_number_) + " holds a NUL, so this is not text");
    if (line.size() >= most_line_bytes)
      refuse("line " + std::to_string(line_number_) + " exceeds the limit of 64 MiB");
    if (unit_bytes_ == 1) {
      line += static_cast<char>(*unit);
    } else if (unit_bytes_ == 2 && *unit >> 10U == 0xD800 >> 10U) {
      const char32_t low = take_unit().value_or(0);
      if (low >> 10U != 0xDC00 >> 10U) refuse("line " + std::to_string(line_number_) + " is not valid UTF-16");
      append_utf8(line, 0x10000 + ((*unit & 0x3FFU) << 10U) + (low & 0x3FFU));
    } else {
      append_utf8(line, *unit);
    }
  }
  after_carriage_return_ = unit == U'\r';
  // Files joined by cat have marks on later lines too; DOS ends a file with Ctrl-Z.
  while (line.starts_with("\uFEFF")) line.erase(0, 3);
  if (!unit && line.ends_with('\x1A')) line.pop_back();
  if (!is_utf8(line)) line = from_windows_1252(line);
  return true;
}

std::string read_text(const std::string& path) {
  TextReader reader(path);
  std::string text;
  for (std::string line; reader.next(line);) {
    text.append(line).append("\n");
    if (text.size() > TextReader::most_line_bytes)
      throw InputError(reader.name() + " exceeds the limit of 64 MiB");
  }
  return text;
}

}  // namespace sphtri
