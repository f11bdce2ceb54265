// Makes stress's failure as small as it can in half a minute, by shrinking and by other seeds.
#pragma once
#include "session/stress_run.hpp"

namespace judge {

// `result` has a failure.
void minimise(StressRun& run, StressResult& result, const Resources& resources);

}  // namespace judge
