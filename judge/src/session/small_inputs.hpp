// All the small inputs of a problem. generators/every.cpp lists them, and naive.cpp solves them.
#pragma once
#include "session/case_run.hpp"
#include "session/list_run.hpp"

namespace judge {

// The name of the whole list as a case. Its first input is small-inputs/1.
constexpr std::string_view kSmallInputs = "small-inputs";

class SmallInputs {
 public:
  // From the cache, if they were made before. Throws if the generator or the reference fails. A
  // whole program gets only the first few, since each takes a process.
  SmallInputs(const LoadedProblem& loaded, bool for_program, Resources& resources);

  // The number in a name such as small-inputs/7, or 0.
  static size_t number_in(const std::string& name);
  // Whether the solution can be given the list. If the problem has one and it
  // is left out all the same, this adds a note.
  static bool are_for(const Problem& problem, const BuiltSolution& solution, bool is_plain,
                      Remarks& remarks);

  // Without those that have a longer string than the solution can be given.
  SmallInputs taken_by(const BuiltSolution& solution) const;

  const InputList& list() const { return list_; }
  size_t size() const { return list_.inputs.size(); }
  const std::string& bound() const { return bound_; }
  // One input as an ordinary case.
  Case single(size_t place) const { return case_of(place, 1, false); }
  // The first inputs as one case.
  Case first(size_t count) const { return case_of(0, count, true); }
  // The one or two rarest traits that all these inputs have, unless they are nearly all inputs.
  Strings traits_of(const std::vector<size_t>& places) const;

 private:
  using Traits = std::uint64_t;  // one bit for each

  void read_list(const fs::path& file, const std::string& generator);
  void solve_all(const BuiltSolution& reference, const fs::path& answers,
                 Resources& resources) const;
  Case case_of(size_t start, size_t count, bool is_list) const;
  size_t count_with(Traits traits) const;

  std::shared_ptr<const Plan> plan_;
  Cache* cache_;
  bool for_program_;
  std::string bound_;
  Strings sentences_;
  InputList list_;
  std::vector<Traits> traits_;
};

}  // namespace judge
