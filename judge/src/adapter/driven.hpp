// Builds a source together with its driver.
#pragma once
#include "adapter/built.hpp"
#include "adapter/drivers.hpp"
#include "build/builder.hpp"

namespace judge::adapter {

// Gives `start` its program, and the part of its mode that the user's options decide. `edits` are
// those that were made to the source, as edits.hpp has them.
BuiltSolution build_with_driver(const Target& target, Sources sources, const Declarations& declared,
                                Strings edits, BuiltSolution start, Builder& builder);

}  // namespace judge::adapter
