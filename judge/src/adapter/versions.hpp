// Code that does not compile here, perhaps because LeetCode's toolchain is newer.
#pragma once
#include "base/scan.hpp"
#include "build/builder.hpp"

namespace judge::adapter {

// Adds to the program's messages. Throws if the cause is certain.
void explain_versions(Sources sources, Syntax syntax, Builder& builder, Program& program);

}  // namespace judge::adapter
