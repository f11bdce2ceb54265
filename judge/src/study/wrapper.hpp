// Writes a wrapper: a function that takes a problem's strings, and calls the student's own.
// Pointers, tables and string structs exist only in its text.
#pragma once
#include "study/shapes.hpp"

namespace judge::study {

// A spare entry m holds this before the call. No right table of up to 250 letters has it.
constexpr const char* kUnset = "255";

struct Wrapper {
  Function function;  // as a driver must know it
  std::string code;
};

// For the judge to call. It gives a table with its spare entries, and what a search prints as a
// string of numbers. In C++, `scope` comes before each of the student's names.
Wrapper wrapper_to_judge(const StudentFile& file, const Shape& shape, const std::string& name,
                         const std::string& scope);
// One that gives the number of letters which fit into the array of a string struct, if it has one.
std::optional<Wrapper> wrapper_to_measure(const StudentFile& file, const Shape& shape,
                                          const std::string& name, const std::string& scope);

// For the student to paste: with that call, or with dots in its place.
std::string wrapper_to_paste(const StudentFile& file, const Shape& shape);
std::string wrapper_to_fill(const StudentFile& file, const Task& task);

}  // namespace judge::study
