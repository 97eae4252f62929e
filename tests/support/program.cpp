#include "support/program.hpp"

#include <sys/wait.h>

#include <cstdlib>
#include <fstream>
#include <sstream>

namespace sphtri::testing {

namespace fs = std::filesystem;

std::string read_file(const fs::path& file) {
  std::ostringstream bytes;
  bytes << std::ifstream(file, std::ios::binary).rdbuf();
  return bytes.str();
}

Workspace::Workspace() {
  std::string name = (fs::temp_directory_path() / "sphtri-XXXXXX").string();
  if (mkdtemp(name.data()) == nullptr) throw std::runtime_error("cannot make " + name);
  root_ = name;
  path_ = root_ / "files";
  fs::create_directory(path_);
}

Workspace::~Workspace() {
  std::error_code ignored;
  fs::remove_all(root_, ignored);
}

void Workspace::write(const std::string& name, const std::string& bytes) const {
  std::ofstream(path_ / name, std::ios::binary) << bytes;
}

std::string Workspace::read(const std::string& name) const { return read_file(path_ / name); }

Outcome Workspace::run(const std::string& command) const {
  std::ofstream(root_ / "script") << command << '\n';
  std::ostringstream line;
  line << "cd " << path_ << " && PATH=" << fs::path(SPHTRI_PROGRAM).parent_path()
       << ":\"$PATH\" bash ../script </dev/null >../out 2>../err";
  const int status = std::system(line.str().c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, read_file(root_ / "out"), read_file(root_ / "err")};
}

}  // namespace sphtri::testing
