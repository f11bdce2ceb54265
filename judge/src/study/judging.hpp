// Judges a confirmed function on all of its problem's inputs, in as few processes as it can.
#pragma once
#include "base/workers.hpp"
#include "session/small_inputs.hpp"
#include "study/whole_file.hpp"

namespace judge::study {

// Each is made when it is first needed.
struct Inputs {
  Inputs(const Task& task, Resources& resources);

  std::function<const SmallInputs&()> small;
  std::function<const std::vector<Case>&()> cases;  // the shortest first
};

// Fills in the result of the function at `place`. It keeps references to its arguments.
Track judging_track(size_t place, const Trials& trials, const std::map<const Task*, Inputs>& inputs,
                    FunctionResult& result, Resources& resources);

}  // namespace judge::study
