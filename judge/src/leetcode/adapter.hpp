// A solution in LeetCode's form and its examples -> a plain program, plain cases and a comparison.
#pragma once
#include "build/builder.hpp"
#include "leetcode/sites.hpp"

namespace judge::leetcode {

class Adapter {
 public:
  // Adds a driver to the sources, if they are a class to be called on the plan's cases.
  Adapter(Sources& sources, const Plan& plan, Builder& builder);

  // Makes each example a case of its own in the driver's form, and has values compared.
  void adapt(Plan& plan, Cache& cache) const;
  // Adds what the class says about a failure. Throws if the failure is not the solution's fault.
  void explain(Program& program) const;

 private:
  void adapt_cpp(Sources& sources);
  bool choose_entry(Sources& sources);
  void adapt_python(Sources& sources);
  void adapt_by(const Site& site, Sources& sources);
  void refuse_other_language(const Sources& sources) const;

  Builder& builder_;
  Request request_;
  Declarations declared_{.has_main = true};
  std::optional<Entry> entry_;
  std::string cpp_;  // the solution, if it is in C++
};

}  // namespace judge::leetcode
