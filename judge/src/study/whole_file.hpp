// `study`: judges every table function and every search of a student's file.
#pragma once
#include "session/batch.hpp"
#include "study/trials.hpp"

namespace judge::study {

struct FunctionResult {
  Trial trial;
  std::string call{};
  std::optional<SolutionResult> judged{};  // if the call is confirmed
  Strings findings{};                      // for in_language()
  // If it is unconfirmed: a function that calls it, which makes it a helper; or else its wrapper.
  std::string caller{}, wrapper{};

  bool is_table() const { return trial.shape.task->is_table(); }
  bool is_right() const { return judged && judged->as_expected(); }
};

struct FileResult {
  std::shared_ptr<const Tasks> tasks;
  fs::path file{};
  std::optional<std::string> compile_error{};
  std::vector<FunctionResult> functions{};
  Strings unchecked{};      // the functions that no judged one calls, and `main`
  Strings lost_searches{};  // those of them that may be searches
  Strings wrappers{};       // to fill in, for a table or a search that was not found
  Strings programs{};       // if it reads input: the problems for whole programs
  Remarks remarks{};

  int exit_code() const;
};

// The source is the settings' solution.
FileResult judge_file(Resources& resources);

}  // namespace judge::study
