// Runs shell commands as a user would, with the built sphtri first on the PATH.
#pragma once

#include <filesystem>
#include <string>

namespace sphtri::testing {

struct Outcome {
  int exit_code = 0;
  std::string out;
  std::string err;
};

/// A fresh directory, removed with all that is in it.
class Workspace {
 public:
  Workspace();
  ~Workspace();
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }
  void write(const std::string& name, const std::string& bytes) const;
  [[nodiscard]] std::string read(const std::string& name) const;
  /// Runs the command with bash, in this directory.
  Outcome run(const std::string& command) const;

 private:
  std::filesystem::path root_;
  std::filesystem::path path_;
};

inline Outcome run(const std::string& command) { return Workspace().run(command); }
std::string read_file(const std::filesystem::path& file);

}  // namespace sphtri::testing
