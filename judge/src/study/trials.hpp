// Confirms the call of each function on the easy samples. The first call that passes them all is
// the call. There is no score, and if none passes, the function is unconfirmed.
#pragma once
#include "study/wrapped.hpp"

namespace judge::study {

struct Trial {
  Shape shape;  // the call, or else the first that was tried
  BuiltSolution built{};
  // If the call is unconfirmed: the sample that it fails, or else why it could not be made.
  std::optional<Outcome> failure{};
  std::string obstacle{};  // for in_language()
  // Functions that may build a global table before the search is called. If it fails, the cause is
  // then not known.
  Strings preparers{};
  Strings convention{};  // of a table, as words for the problem's next step

  bool is_confirmed() const { return !failure && obstacle.empty(); }
};

// Safe to use from parallel_for.
class Trials {
 public:
  // Builds the source. It keeps references to the file, and to the shapes' tasks. A failure of a
  // wrapper, of a method, or of one of the `named` functions is a verdict, so those are confirmed.
  Trials(const StudentFile& file, Shapes shapes, const Task& task, Places named,
         Resources& resources);

  // If the source itself does not compile.
  const std::optional<Program>& unbuilt() const { return unbuilt_; }
  const Trial& of(size_t place) const { return trials_.at(place)(); }

 private:
  Trial confirm(size_t place) const;
  Trial attempt(size_t number) const;
  std::optional<size_t> table_function_for(size_t place) const;

  const StudentFile& file_;
  const Shapes shapes_;
  const Places named_;
  Resources& resources_;
  const Wrapped all_;
  std::optional<Program> unbuilt_;
  std::map<size_t, std::function<const Trial&()>> trials_;
};

// What the solution gives for each input. Where it gives nothing, the rest are left out.
std::vector<adapter::Reply> replies_of(const BuiltSolution& solution, const Strings& inputs,
                                       Resources& resources);

}  // namespace judge::study
