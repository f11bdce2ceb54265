// How a tutorial's function may be given the strings of a problem, as far as its signature shows.
#pragma once
#include "adapter/entry.hpp"
#include "load/wanted_function.hpp"

namespace judge::adapter {

// What each parameter gets.
struct Shape {
  // `table` is where the function writes its table, and `count` the length of the list it returns.
  enum class Role { string, length, table, count };
  struct Argument {
    Role role;
    size_t string = 0;  // the problem's string that it is, or has the length of
  };
  // How many entries the table has before the call, for a string of m letters: m + 2, m or none.
  enum class Table { spare, exact, empty };
  // Which entries of a spare table start as kMarker and not as 0: m + 1, or also 0 and m. A marked
  // table has kMarkedTail more zeros, so that a loop to its end runs far past the string's.
  enum class Marked { none, last, ends };
  static constexpr const char* kMarker = "113";
  static constexpr size_t kMarkedTail = 64;

  std::vector<Argument> arguments{};
  bool doubtful =
      false;  // a parameter with no type is taken as a length, and is not named like one
  Table table = Table::spare;
  Marked marked = Marked::none;
  size_t first_index = 0;  // of the table

  // The place of the first argument with that role.
  std::optional<size_t> find(Role role) const;
};

// Every shape that the signature allows, the most usual first. Where parameters have no types there
// are several. None if the function does not fit.
std::vector<Shape> shapes_of(const Function& function, const WantedFunction& wanted, Syntax syntax);

// The places of the functions that can be called without arguments for a constructor. With a
// `chosen` name, only those that have it.
std::vector<size_t> callable_functions(const Declarations& declared,
                                       const std::string& chosen = "");

// Such as `fill(pattern, the length of pattern, the table to fill)`.
std::string call_shown(const Function& function, const Shape& shape, const WantedFunction& wanted);
// What the problem needs, and its starter file for a source such as `given`.
std::string advice(const WantedFunction& wanted, const fs::path& given);
// What the source has instead, and any related problem that it fits.
std::string found_instead(const Declarations& declared, const WantedFunction& wanted);
// For a function that takes the right strings, and was seen to return a list.
std::string problem_for_list(const WantedFunction& wanted);

}  // namespace judge::adapter
