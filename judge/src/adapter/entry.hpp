// Which class and method of a LeetCode solution the cases are meant for.
#pragma once
#include "adapter/declarations.hpp"
#include "leetcode/examples.hpp"

namespace judge::adapter {

// What shows which method is wanted, apart from the source itself.
struct Clues {
  std::string file;           // for messages
  std::string function;       // a name or a C++ declaration, if the user or the problem gave one
  leetcode::Examples sample;  // from the first case, if it can be read as LeetCode's
  bool marked = false;        // by an editor plug-in

  // Whether the solution is meant to be in LeetCode's form, whatever it holds.
  bool certain() const { return marked || !function.empty() || sample.pasted; }
  // The class that the sample constructs, if it is a design problem's.
  std::string designed() const { return sample.list.empty() ? "" : designed_class(sample.list[0]); }
};

// What a driver calls: one method or function, or else any of several `members`.
struct EntryPoint {
  std::string owner;                 // the class whose object is made first, if there is one
  std::optional<Function> function;  // none for a design problem
  size_t arity = 0;
  Functions members{};          // of a design problem's class
  bool by_declaration = false;  // the parameters are as Clues::function spells them
  std::string note{};

  std::string name() const { return function ? function->name : owner; }
};

// From a name, which may have its class before it, or from a C++ declaration.
std::string name_in(const std::string& function);

// The class that holds a solution: `Solution`, or "" for the free functions of Go and JavaScript.
std::optional<std::string> solution_class(const Declarations& declared);
bool solution_has(const Declarations& declared, const std::string& method);

// Nothing if the source is a program, or has no class to call. Throws if it cannot tell.
std::optional<EntryPoint> find_entry(const Declarations& declared, const Clues& clues);

// The first name in the function's types that the drivers cannot read or write, or nothing.
std::string unsupported_type(const Function& function, size_t arguments);
// Throws if the method or the sample needs something that the drivers lack, and names it.
void refuse_unsupported(const EntryPoint& entry, const Declarations& declared, const Clues& clues);

// Why the method cannot be called, or nothing.
std::string missing_method(const EntryPoint& entry, const Declarations& declared,
                           const Clues& clues);

// Why a program with no main has nothing to call.
std::string missing_class(const Declarations& declared, const Clues& clues);

}  // namespace judge::adapter
