// Which of a source's functions have the shape that a problem asks for, and what each parameter is.
#pragma once
#include "adapter/declarations.hpp"
#include "load/wanted_function.hpp"

namespace judge::bare {

using leetcode::Declarations;
using leetcode::Method;

struct Function {
  std::string owner;  // its class or namespace, if it has one
  Method method;
  bool needs_object = false;

  std::string name() const { return (owner.empty() ? "" : owner + ".") + method.name; }
};

// Those that can be called without arguments for a constructor.
std::vector<Function> functions_in(const Declarations& declared);

// What a declared type is for. `characters` and `array` are pointers in C and C++.
enum class Kind { unknown, nothing, string, characters, record, number, list, array, other };

struct Argument {
  // `table` is where the function writes its table, and `count` the length of the list it returns.
  enum class Role { string, length, table, count, self } role;
  size_t string;  // the one that it is, or has the length of, in the function's own order
  Kind kind;
  std::string type;
};

struct Fit {
  // How many entries the parameter for the table has before the call.
  enum class Size { none, exact, spare };

  Function function;
  Kind result;
  std::vector<Argument> arguments{};
  Size size = Size::spare;
  int first_index = 0;  // of its table

  bool has(Argument::Role role) const;
  bool takes_record() const;
};

// Those that fit, without any that another of them calls.
std::vector<Fit> fits_among(const std::vector<Function>& functions, const WantedFunction& wanted,
                            Syntax syntax);

// The names of the functions that a call of `called` cannot lead to.
Strings never_called(const std::vector<Function>& functions, const Function& called);

}  // namespace judge::bare
