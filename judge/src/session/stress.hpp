// Looks for a small input on which a solution and a reference disagree.
#pragma once
#include "session/case_run.hpp"
#include "session/shrink.hpp"

namespace judge {

struct StressRequest {
  std::string solution, generator, reference;  // the last two default to the problem's
  std::string generator_arguments;             // before the seed
  std::int64_t seed = 1;
  size_t runs = 1000;
};

struct Counterexample {
  std::int64_t seed = 0;
  std::string input, answer;
  Outcome outcome;
  std::optional<Tape> tape{};
  // If it passes alone: the one other input after which it fails, with its answer.
  std::optional<std::pair<std::string, std::string>> earlier{};
};

enum class Shrinking { minimal, out_of_time, ordinary_generator, not_tried };

struct StressResult {
  std::optional<std::string> compile_error;
  std::string warnings;
  BuiltSolution built{};
  Remarks remarks;
  bool has_reference = true;
  std::optional<Coverage> coverage;  // if the problem's small inputs were tried first
  size_t runs = 0;                   // up to and with the first failure
  size_t different = 0;              // inputs among those
  std::optional<Counterexample> failure;
  size_t first_size = 0;  // of the input before shrinking
  Shrinking shrinking = Shrinking::minimal;

  int exit_code() const;
};

// Throws if the inputs or the answers are such that agreement would mean nothing.
StressResult stress(const LoadedProblem& task, const StressRequest& request, Resources& resources);

// Adds it to the folder's cases under a new name, and returns the input's path.
fs::path save_case(const fs::path& folder, const std::string& input, const std::string& answer);

}  // namespace judge
