// What the program does when a signal ends it.
#pragma once

#include <string>

namespace sphtri {

/// From now on an interrupted command leaves no temporary file, and prints its parting words. A signal that the
/// parent ignores, as nohup does, stays ignored.
void clean_up_on_signals();

/// Advice for standard error, in case a signal ends the program while this lives. There is one at a time.
class PartingWords {
 public:
  explicit PartingWords(const std::string& advice);
  ~PartingWords();
  PartingWords(const PartingWords&) = delete;
  PartingWords& operator=(const PartingWords&) = delete;

 private:
  std::string line_;
};

}  // namespace sphtri
