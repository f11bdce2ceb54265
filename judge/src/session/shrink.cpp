#include "session/shrink.hpp"

#include <rapidcheck/Seq.h>
#include <rapidcheck/Shrinkable.h>
#include <rapidcheck/seq/Create.h>
#include <rapidcheck/seq/Operations.h>
#include <rapidcheck/seq/Transform.h>
#include <rapidcheck/shrink/Shrink.h>
#include <rapidcheck/shrinkable/Create.h>
#include <rapidcheck/shrinkable/Operations.h>

#include <algorithm>
#include <array>
#include <map>

namespace judge {
namespace {

using Tapes = rc::Seq<Tape>;

// Passes that try every two positions run only on tapes up to this long.
constexpr size_t kShortTape = 40;

Tape without(Tape tape, size_t start, size_t count) {
  const auto first = tape.begin() + static_cast<long>(start);
  tape.erase(first, first + static_cast<long>(std::min(count, tape.size() - start)));
  return tape;
}

Tapes remove_blocks(const Tape& tape) {
  std::vector<std::pair<size_t, size_t>> blocks;
  for (size_t size = tape.size() / 2; size > 0; size /= 2) {
    for (size_t start = 0; start < tape.size(); start += size) blocks.emplace_back(start, size);
  }
  return rc::seq::map(rc::seq::fromContainer(blocks), [tape](const auto& block) {
    return without(tape, block.first, block.second);
  });
}

Tapes lower_each(const Tape& tape) {
  return rc::shrink::eachElement(tape, [](std::uint64_t value) {
    // 0 ends a list, so 1 is its simplest element
    return rc::seq::concat(
        value > 1 ? rc::shrink::towards<std::uint64_t>(value, 1) : rc::Seq<std::uint64_t>(),
        value > 0 ? rc::seq::just<std::uint64_t>(0) : rc::Seq<std::uint64_t>());
  });
}

// Equal letters have to change together for a match to survive.
Tapes lower_all_equal(const Tape& tape) {
  std::vector<Tape> results;
  for (size_t i = 0; i < tape.size() && results.size() < 200; ++i) {
    if (std::find(tape.begin(), tape.end(), tape[i]) - tape.begin() < static_cast<long>(i))
      continue;
    for (std::uint64_t lower = 1; lower < std::min<std::uint64_t>(tape[i], 4); ++lower) {
      Tape merged = tape, swapped = tape;
      std::replace(merged.begin(), merged.end(), tape[i], lower);
      for (std::uint64_t& value : swapped)
        value = value == tape[i] ? lower : value == lower ? tape[i] : value;
      results.insert(results.end(), {merged, swapped});
    }
  }
  return rc::seq::fromContainer(results);
}

// Likewise a letter of the text may only go with its twin in the pattern.
Tapes remove_two(const Tape& tape) {
  std::vector<Tape> results;
  for (size_t second = 2; second < tape.size(); ++second) {
    for (size_t first = 0; first + 1 < second; ++first)
      results.push_back(without(without(tape, second, 1), first, 1));
  }
  return rc::seq::fromContainer(results);
}

// Lowers a length, and takes as many choices out of what follows it. Lengths tend to come first.
Tapes shorten_lists(const Tape& tape) {
  constexpr size_t kMostLengths = 3;
  std::vector<std::array<size_t, 3>> cuts;
  for (size_t at = 0; at < tape.size() && (at < kMostLengths || tape.size() <= kShortTape); ++at) {
    if (tape[at] >= tape.size() - at) continue;
    for (size_t size = tape[at]; size > 0; size /= 2) {
      for (size_t start = at + 1; start + size <= tape.size(); start += size)
        cuts.push_back({size, at, start});
    }
  }
  std::stable_sort(cuts.begin(), cuts.end(),
                   [](const auto& one, const auto& other) { return one[0] > other[0]; });
  return rc::seq::map(rc::seq::fromContainer(cuts), [tape](const auto& cut) {
    Tape shorter = without(tape, cut[2], cut[0]);
    shorter[cut[1]] -= cut[0];
    return shorter;
  });
}

Tapes simplifications(const Tape& tape, bool counted) {
  if (counted)
    return rc::seq::concat(shorten_lists(tape), remove_blocks(tape), lower_all_equal(tape),
                           lower_each(tape));
  Tapes cheap = rc::seq::concat(remove_blocks(tape), lower_all_equal(tape), lower_each(tape));
  if (tape.size() > kShortTape) return cheap;
  return rc::seq::concat(std::move(cheap), remove_two(tape), rc::shrink::removeChunks(tape));
}

bool simpler(const Tape& one, const Tape& other) {
  return one.size() != other.size() ? one.size() < other.size() : one < other;
}

}  // namespace

Tape shrink(const Tape& failing, const TryTape& attempt, const std::function<bool()>& keep_going,
            bool counted) {
  Tape best = failing;
  std::map<Tape, std::optional<Tape>> tried;
  const auto tree = rc::shrinkable::shrinkRecur(failing, [&](const Tape&) {
    // The search descends only into an improvement, which `best` holds as the generator read it.
    return rc::seq::takeWhile(simplifications(best, counted),
                              [&](const Tape&) { return keep_going(); });
  });
  rc::shrinkable::findLocalMin(tree, [&](const Tape& candidate) {
    if (!tried.contains(candidate)) tried[candidate] = attempt(candidate);
    const std::optional<Tape>& drawn = tried[candidate];
    if (!drawn || !simpler(*drawn, best)) return false;
    best = *drawn;
    return true;
  });
  return best;
}

}  // namespace judge
