// Which functions of a source may call which. Every query takes time linear in the source.
#pragma once
#include <map>

#include "adapter/declarations.hpp"

namespace judge::adapter {

// Functions are known by their places in the list.
class CallGraph {
 public:
  explicit CallGraph(const Functions& functions);

  // For each function, whether it is one of `starts` or a call of one may lead to it.
  std::vector<bool> reached_from(const std::vector<size_t>& starts) const;
  // The same the other way: whether it is one of `ends` or may lead to a call of one.
  std::vector<bool> leading_to(const std::vector<size_t>& ends) const;
  // Those that are no helpers. A helper is called by another candidate, and does not call it back.
  std::vector<size_t> outermost(const std::vector<size_t>& candidates) const;

 private:
  // The first nodes are the functions. The others are names, each of which leads to its overloads.
  std::vector<std::vector<size_t>> callees_, callers_;
};

}  // namespace judge::adapter
