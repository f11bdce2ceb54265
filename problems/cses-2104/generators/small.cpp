// The input is that of CSES 2103.
#include "../../cses-2103/generators/small.cpp"  // NOLINT(bugprone-suspicious-include)
