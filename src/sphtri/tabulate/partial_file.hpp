// A file that takes long to write, and whose writing can be taken up again.
#pragma once

#include <cstdio>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

namespace sphtri {

/// Lines go to FILE.partial, which becomes FILE when it is whole. Until then FILE.partial.args says what is
/// being written. Throws InputError for what cannot be written.
class PartialFile {
 public:
  /// Takes the file for this process alone. With `resume`, an earlier partial file is kept, and refused
  /// unless it was begun with the same `arguments`.
  PartialFile(const std::string& path, const std::string& arguments, bool resume);

  /// Offers the whole lines found, with their ends, until `keep` declines one, and cuts the file after those
  /// kept.
  void recover(const std::function<bool(std::string_view)>& keep);
  void write(std::string_view text);
  void finish();
  [[nodiscard]] const std::string& partial_path() const { return partial_path_; }

 private:
  void lock();
  [[noreturn]] void fail() const;

  std::string path_;
  std::string partial_path_;
  std::string arguments_path_;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> stream_;
};

}  // namespace sphtri
