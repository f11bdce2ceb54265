#include "check/evidence.hpp"

namespace judge {

Verdict verdict_of(const Evidence& evidence) {
  switch (evidence.ending) {
    case Ending::cpu_limit:
    case Ending::wall_limit:
      return Verdict::TLE;
    case Ending::memory_limit:
    case Ending::stack_limit:
    case Ending::static_limit:
      return Verdict::MLE;
    case Ending::output_limit:
      return Verdict::OLE;
    default:
      if (!evidence.crashed && !evidence.rejected) return Verdict::AC;
      if (evidence.says_out_of_memory) return Verdict::MLE;
      return evidence.crashed ? Verdict::RE : Verdict::WA;
  }
}

}  // namespace judge
