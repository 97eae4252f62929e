#include "sphtri/tabulate/partial_file.hpp"

#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <filesystem>
#include <fstream>
#include <system_error>

#include "sphtri/io/output.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri {

namespace fs = std::filesystem;

PartialFile::PartialFile(const std::string& path, const std::string& arguments, bool resume)
    : path_(path), stream_(nullptr, std::fclose) {
  std::error_code ignored;
  const fs::file_status earlier = fs::status(path, ignored);
  if (fs::exists(earlier)) path_ = fs::canonical(path).string();  // write through a link
  partial_path_ = path_ + ".partial";
  arguments_path_ = partial_path_ + ".args";
  lock();

  if (resume && fs::file_size(partial_path_, ignored) > 0) {
    std::string recorded;
    std::ifstream file(arguments_path_, std::ios::binary);
    std::getline(file, recorded, '\0');
    if (recorded == arguments) return;
    throw InputError("cannot resume: " + partial_path_ + " was begun with other arguments, which " +
                     arguments_path_ + " should list; without --resume the table starts afresh");
  }
  // Emptied first, so that old rows never stand beside new arguments.
  if (ftruncate(fileno(stream_.get()), 0) != 0 || fsync(fileno(stream_.get())) != 0) fail();
  if (fs::exists(earlier))
    fs::permissions(partial_path_, earlier.permissions() | fs::perms::owner_write, ignored);
  write_whole(arguments_path_, arguments);
}

void PartialFile::lock() {
  stream_.reset(std::fopen(partial_path_.c_str(), "ab"));
  if (!stream_) throw InputError("cannot write " + path_ + ": " + std::generic_category().message(errno));
  std::setvbuf(stream_.get(), nullptr, _IONBF, 0);
  const int file = fileno(stream_.get());
  // Some network file systems have no locks. Another run may also have just renamed the file that was opened.
  const bool taken = flock(file, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;
  struct stat opened{};
  struct stat named{};
  if (taken || fstat(file, &opened) != 0 || stat(partial_path_.c_str(), &named) != 0 ||
      opened.st_ino != named.st_ino) {
    throw InputError("another run is writing " + path_);
  }
}

void PartialFile::recover(const std::function<bool(std::string_view)>& keep) {
  std::ifstream file(partial_path_, std::ios::binary);
  off_t kept = 0;
  // A last line without its end was cut short; a crash of the machine can leave zeros.
  for (std::string line; std::getline(file, line) && !file.eof() && line.find('\0') == std::string::npos;) {
    line += '\n';
    if (!keep(line)) break;
    kept += std::ssize(line);
  }
  if (ftruncate(fileno(stream_.get()), kept) != 0) fail();
}

void PartialFile::write(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stream_.get()) != text.size()) fail();
}

void PartialFile::finish() {
  if (fsync(fileno(stream_.get())) != 0 || std::rename(partial_path_.c_str(), path_.c_str()) != 0) fail();
  std::remove(arguments_path_.c_str());
}

void PartialFile::fail() const {
  throw InputError("cannot write " + partial_path_ + ": " + std::generic_category().message(errno) +
                   "; the same command with --resume continues from there");
}

}  // namespace sphtri
