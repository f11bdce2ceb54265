// Makes stress's failure as small as it can in half a minute, by shrinking and by other seeds.
#pragma once
#include "session/duel.hpp"

namespace judge {

// `result` has a failure.
void minimise(Duel& duel, StressResult& result, const Resources& resources);

}  // namespace judge
