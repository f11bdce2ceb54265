// The one way into this module: a source -> a program, or a class or a function with its driver.
// session/choose.cpp decides which.
#pragma once
#include "adapter/harness.hpp"
#include "adapter/wrapper.hpp"
#include "build/builder.hpp"

namespace judge::adapter {

// Its functions throw if a failure is not the solution's fault.
class Adapter {
 public:
  // `start` has the plan and the cases.
  Adapter(Sources sources, BuiltSolution start, Builder& builder, Cache& cache);

  // Whether the problem takes a tutorial's function, and the source is neither in LeetCode's form
  // nor a program that reads its input.
  bool may_be_function() const { return may_be_function_; }
  // Whether the problem takes one, and the source is one file in a language that has a driver.
  bool takes_functions() const { return wanted_.has_value(); }
  bool has_leetcodes_method() const;
  // Makes the shapes possible in which a search takes a ready table.
  void take_tables_from(const ShapedFunction& table) { table_ = table; }
  const std::optional<ShapedFunction>& table_function() const { return table_; }
  // With the shape, as far as it decides the code that is compiled.
  BuiltSolution build_function(size_t place, const Shape& shape);
  // For a function that was built: passes its arguments in another shape of the same signature.
  std::shared_ptr<const Harness> harness_for(size_t place, const Shape& shape,
                                             CallHarness::Observer observer = {}) const;
  // After no function was found to fit. Throws, unless the source may be a class or a program.
  void give_up_functions();
  // What the problem needs, with the wrapper that the user can add.
  std::string advice() const;
  std::string wrapper() const;

  std::optional<EntryPoint> find_class();
  BuiltSolution build_class(const EntryPoint& entry);
  BuiltSolution build_program();

  const Declarations& declared() const { return *declared_; }
  const WantedFunction& wanted() const { return wanted_.value(); }
  const std::string& chosen() const { return chosen_; }
  const Sources& sources() const { return given_; }

 private:
  void read_declarations();
  Target target_of(size_t place, const Shape& shape) const;
  BuiltSolution build_with_driver(Target target, Sources given);
  void refuse_other_language() const;
  void explain_versions(Program& program) const;

  Sources given_, sources_;
  std::string text_, edit_;  // the main source as it was given, and what was done to parse it
  BuiltSolution start_;
  Builder& builder_;
  Cache& cache_;
  Clues clues_;
  std::optional<WantedFunction> wanted_;
  std::string chosen_;  // by --function if that is not the problem's method, or as the wrapper
  std::string hint_if_unread_;
  std::optional<Syntax> syntax_;
  std::shared_ptr<const Declarations> declared_;
  std::optional<ShapedFunction> table_;
  bool may_be_function_ = false;
};

}  // namespace judge::adapter
