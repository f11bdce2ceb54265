// Which class and method the cases are meant for.
#pragma once
#include "adapter/declarations.hpp"
#include "leetcode/examples.hpp"

namespace judge::leetcode {

struct Clues {
  std::string file;      // for messages
  std::string function;  // a name or a C++ declaration, if the user or the problem gave one
  Examples sample;       // from the first case, if it can be read as LeetCode's
  bool marked = false;   // by an editor plug-in

  // Whether the solution is meant to be in LeetCode's form, whatever it holds.
  bool certain() const { return marked || !function.empty() || sample.pasted; }
  // The class that the sample constructs, if it is a design problem's.
  std::string designed() const { return sample.list.empty() ? "" : designed_class(sample.list[0]); }
};

struct EntryPoint {
  Class owner;
  std::optional<Method> method;  // none for a design problem
  bool by_declaration = false;   // the method's parameters are as Clues::function spells them
  size_t arity = 0;
  bool any_arity = false;  // of those that the method takes, since the driver needs no types
  std::string note{};

  const std::string& name() const { return method ? method->name : owner.name; }
};

// From a name, which may have its class before it, or from a C++ declaration.
std::string name_in(const std::string& function);

// Whether a source with a main stays a program even though the cases may be LeetCode's: it lacks
// the problem's method, or it would read the case as soon as it was loaded.
bool is_plain_program(const Declarations& declared, const Clues& request);

// Nothing if the program starts itself, or has no class to call. Throws if it cannot tell.
std::optional<EntryPoint> find_entry(const Declarations& declared, const Clues& request);

// Throws if the method or the sample needs something that the drivers lack, and names it.
void refuse_unsupported(const EntryPoint& entry, const Declarations& declared,
                        const Clues& request);

// Why the method cannot be called, or nothing.
std::string missing_method(const EntryPoint& entry, const Clues& request);

// Why a program with no main has nothing to call.
std::string missing_class(const Declarations& declared, const Clues& request);

}  // namespace judge::leetcode
