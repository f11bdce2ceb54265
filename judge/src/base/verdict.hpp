#pragma once

namespace judge {

enum class Verdict { AC, WA, TLE, MLE, OLE, RE, CE };

inline const char* name_of(Verdict verdict) {
  constexpr const char* names[] = {"AC", "WA", "TLE", "MLE", "OLE", "RE", "CE"};
  return names[static_cast<int>(verdict)];
}

// Packages have no folder for MLE: they count it as a run-time error.
inline bool counts_as(Verdict earned, Verdict expected) {
  return earned == expected || (expected == Verdict::RE && earned == Verdict::MLE);
}

}  // namespace judge
