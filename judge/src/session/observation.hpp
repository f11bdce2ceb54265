// One function of a tutorial, built and tried in each of its shapes on the problem's stored cases.
#pragma once
#include "adapter/adapter.hpp"
#include "session/resources.hpp"

namespace judge {

// What running a function in one shape showed, from the worst to the best.
enum class Sign {
  type_error,  // it cannot use such arguments, or it has a bug of that kind
  misfit,      // it ends, and gives no result of the wanted kind
  unproven,    // it crashes, and was never seen to write to the table that it was given
  crash,
  result,
};

struct Attempt {
  adapter::Shape shape;
  Sign sign = Sign::type_error;
  Sign of_crash = Sign::crash;  // what a crash counts as
  bool endless = false;
  size_t passed = 0;  // stored cases, also with indexes that count from 1
  std::string other_kind{};
  bool printed_several = false;

  auto rank() const { return std::pair(passed, sign); }
};

// The cases of a folder such as data/sample.
std::vector<Case> stored_cases(const Plan& plan, const fs::path& folder);

class Observation {
 public:
  Observation(adapter::Adapter& adapter, size_t place, const std::vector<adapter::Shape>& shapes,
              const LoadedProblem& loaded, Resources& resources);

  bool passes_stored_cases();
  // Whether it passes the samples, but only with a table that starts as zeros.
  bool needs_zeros();

  const adapter::Function& function() const { return adapter_.declared().functions[place_]; }

  BuiltSolution built;
  Attempt best;
  std::string reason;     // for that shape, if there was a choice
  bool asserted = false;  // an assertion failed, as in a test that is given a wrong table
  // It is a search that has another result for "no match".
  bool lacks_minus_one = false;

 private:
  // What the result of a search stands for. An `index` may also count from 1, or be wrong. With
  // `index_or_other`, no match gives nothing, false or the length of the text.
  enum class Meaning { index, count, truth, index_or_other };

  // Returns whether a shape passes the samples, or is the only one.
  bool choose_among(const std::vector<adapter::Shape>& shapes);
  Meaning meaning_of(const adapter::Shape& shape);
  void follow_meaning(const std::vector<adapter::Shape>& shapes);
  std::vector<Attempt> table_shapes(adapter::Shape shape);
  void run(Attempt& attempt, const std::vector<Case>& cases,
           const adapter::CallHarness::Observer& observer = {});

  adapter::Adapter& adapter_;
  size_t place_;
  const LoadedProblem& loaded_;
  Resources& resources_;
  std::vector<Case> samples_, others_;
};

}  // namespace judge
