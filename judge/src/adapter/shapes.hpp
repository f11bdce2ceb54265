// How a tutorial's function may be given the strings of a problem, as far as its signature shows.
#pragma once
#include "adapter/entry.hpp"
#include "load/wanted_function.hpp"

namespace judge::adapter {

// What each parameter gets.
struct Shape {
  // `table` is where the function writes its table, and `count` the length of the list it returns.
  // A search gets as its `ready_table` what the source's table function makes of the pattern.
  enum class Role { string, length, table, count, ready_table };
  // A search may say only whether there is a match, or print its matches.
  enum class Gives { value, truth, printed };
  struct Argument {
    Role role;
    size_t string = 0;  // the problem's string that it is, or has the length of
  };
  // How many entries the table has before the call, for a string of m letters: m + 2, m or none.
  enum class Table { spare, exact, empty };
  // Which entries of a spare table start as kMarker and not as 0: m + 1, or also 0 and m. A marked
  // table has kMarkedTail more zeros, so that a loop to its end runs far past the string's.
  // With `all`, the table has its usual size.
  enum class Marked { none, last, ends, all };
  static constexpr const char* kMarker = "113";
  static constexpr size_t kMarkedTail = 64;

  std::vector<Argument> arguments{};
  // The signature hardly suggests it, so it must pass most of the stored cases. For example, a
  // parameter with no type is taken as a length, and is not named like one.
  bool doubtful = false;
  bool pads = false;  // each string starts with a space, so that its letters count from 1
  Gives gives = Gives::value;
  Table table = Table::spare;
  Marked marked = Marked::none;
  size_t first_index = 0;  // of the table
  bool sets_end = false;   // the entry after the last letter, which is then checked too

  bool prints() const { return gives == Gives::printed; }
  // If a function has a usual shape, it is judged in preference to the others.
  bool is_usual() const { return gives == Gives::value && !find(Role::ready_table); }
  // The place of the first argument with that role.
  std::optional<size_t> find(Role role) const;
};

// The usual shapes that the signature allows, or else the others, the likeliest first. Where
// parameters have no types there are several. None if the function does not fit.
std::vector<Shape> shapes_of(const Function& function, const WantedFunction& wanted, Syntax syntax,
                             bool usual = true);

bool takes_a_string(const Function& function, const WantedFunction& wanted, Syntax syntax);

// The places of the functions that can be called without arguments for a constructor. With a
// `chosen` name, only those that have it.
std::vector<size_t> callable_functions(const Declarations& declared,
                                       const std::string& chosen = "");

// Such as `fill(pattern, the length of pattern, the table to fill)`.
std::string call_shown(const Function& function, const Shape& shape, const WantedFunction& wanted);
// What the source has instead, and any related problem that it fits.
std::string found_instead(const Declarations& declared, const WantedFunction& wanted);
// For a function that takes the right strings, and was seen to return a list.
std::string problem_for_list(const WantedFunction& wanted);

}  // namespace judge::adapter
