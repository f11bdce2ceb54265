// A source and its wrappers -> one program, which can call each of them.
#pragma once
#include "study/harness.hpp"

namespace judge::study {

class Wrapped {
 public:
  // It keeps a reference to the file. With no shapes, it only shows whether the source compiles.
  Wrapped(const StudentFile& file, const Shapes& shapes, const Task& task, Builder& builder);

  const Program& program() const { return built_.program; }
  // The program as a solution of the shape's problem. It has no cases. `number` is the shape's
  // place among those that were given.
  BuiltSolution solution(size_t number, const Reading& reading) const;
  // If that shape's strings are structs with an array: one that gives how many letters fit.
  std::optional<BuiltSolution> measure(size_t number) const;

 private:
  void build(const Task& task, bool edits_source, Builder& builder);
  BuiltSolution calling(const Function& wrapper, const Shape& shape, const Reading& reading) const;

  const StudentFile& file_;
  Shapes shapes_;
  std::vector<Function> calls_;
  std::map<size_t, Function> measures_;
  std::string scope_;
  BuiltSolution built_;
};

}  // namespace judge::study
