#pragma once

namespace judge {

enum class Verdict { AC, WA, TLE, MLE, OLE, RE, CE };

inline const char* name_of(Verdict verdict) {
  constexpr const char* names[] = {"AC", "WA", "TLE", "MLE", "OLE", "RE", "CE"};
  return names[static_cast<int>(verdict)];
}

}  // namespace judge
