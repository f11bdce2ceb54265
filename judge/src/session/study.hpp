// Finds a student's table functions and searches, and judges each on the problem that it fits.
#pragma once
#include "session/batch.hpp"

namespace judge {

struct StudyResult {
  BatchResult judged{};  // one solution for each function
  std::optional<std::string> compile_error{};
  std::map<std::string, std::string> needs_wrapper{};  // the searches that were not judged, and why
  Strings unchecked{};                                 // the functions that were never called
  Strings wrappers{};  // that the student can add, for a table or a search that was not found
  Strings programs{};  // if nothing fits, the problems whose samples the whole program passes

  int exit_code() const;
};

// The source is the settings' solution. `first` is the problem for tables, and it is related to
// those for searches.
StudyResult study(const fs::path& first, Resources& resources);

}  // namespace judge
