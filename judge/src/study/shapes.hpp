// A signature -> the way to call the function. Types give each parameter its role, and where they
// do not, its name does. Nothing here runs any code.
#pragma once
#include "study/student_file.hpp"

namespace judge::study {

struct Shape {
  // A search is given its `table`. In C, it may write the `count` of the list that it returns.
  enum class Role { string, length, table, count };
  struct Argument {
    Role role;
    size_t string = 0;  // the problem's string that it is, or has the length of
  };
  // A search may say only whether there is a match, or print its matches.
  enum class Gives { value, truth, printed };
  // What a table holds before the call: m zeros and two spare entries, m zeros, or nothing.
  enum class Start { spare, exact, empty };

  const Task* task;
  size_t place;  // of the function
  std::vector<Argument> arguments{};
  Gives gives = Gives::value;
  Start start = Start::spare;
  size_t first_index = 0;  // from which its letters, its table and its results count
  // It has the name and the signature of the problem's wrapper, or of its method in class Solution.
  bool is_wrapper = false, is_method = false;
  std::shared_ptr<const Shape> table_from{};  // for a search that is given its table

  // The place of the first argument with that role.
  std::optional<size_t> find(Role role) const;
};
using Shapes = std::vector<Shape>;

// The calls that fit the tasks, for each function in the order in which they are tried. A function
// has several if no name tells the order of its strings, or if it fills a container.
Shapes shapes_in(const StudentFile& file, const Tasks& tasks);
Places places_of(const Shapes& shapes);

// For a search that gets no table from anywhere: the functions that may have to be called first.
Places preparers_of(const Shape& shape, const StudentFile& file);
bool takes_two_strings(const StudentFile& file, size_t place);
bool is_named_nextval(const std::string& name);

// Such as `fill(pattern, len(pattern), table)`.
std::string call_shown(const StudentFile& file, const Shape& shape);

}  // namespace judge::study
