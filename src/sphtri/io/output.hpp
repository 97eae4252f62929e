// Where results go. A file appears under its name whole, or not at all.
#pragma once

#include <cstdio>
#include <memory>
#include <string>
#include <string_view>

namespace sphtri {

/// Throws InputError for what cannot be written. A closed pipe ends the program quietly, by SIGPIPE.
class Output {
 public:
  /// Standard output for "" and "-". A device, a pipe or an open descriptor is written directly.
  /// A symbolic link stays, and what it leads to is written.
  explicit Output(const std::string& path);
  /// Without finish(), what was written to a file is dropped and an earlier file stays.
  ~Output();
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;

  void write(std::string_view text);
  void flush();
  void finish();
  [[nodiscard]] bool wants_colour() const;

 private:
  [[noreturn]] void fail() const;

  std::string path_;
  std::string temporary_path_;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> stream_;
};

void write_whole(const std::string& path, std::string_view text);

/// Where a chain of symbolic links leads, whether or not a file is there. It stops at an open descriptor, such
/// as /dev/stdout leads to. Throws InputError for links in a circle.
std::string behind_links(const std::string& path);

/// Whether the path is a regular file or is yet to be one; not a device, a pipe or an open descriptor.
bool is_replaceable(const std::string& path);

/// Removes the temporary file of every unfinished Output. A signal's handler may call it.
void remove_unfinished_files();

}  // namespace sphtri
