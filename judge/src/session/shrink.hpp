// A generator that uses gen.hpp draws every choice from a tape of integers, and any tape gives a
// valid input. So shrinking the tape shrinks the input and keeps it valid.
#pragma once
#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

namespace judge {

using Tape = std::vector<std::uint64_t>;

// If the tape's input fails: the choices that the generator really drew from it.
using TryTape = std::function<std::optional<Tape>(const Tape&)>;

// A failing tape none of whose simplifications fails. Stops early once `keep_going` is false.
// On a `counted` tape a list has its length before it, and no 0 after it.
Tape shrink(const Tape& failing, const TryTape& attempt, const std::function<bool()>& keep_going,
            bool counted = false);

}  // namespace judge
