// Writes a wrapper: a function with the signature that a problem wants, which calls the user's own.
#pragma once
#include "adapter/shapes.hpp"
#include "build/languages.hpp"

namespace judge::adapter {

// With one line for the user to fill in. Nothing if the problem names no such function.
std::string wrapper_to_fill(const WantedFunction& wanted, const Language& language, Syntax syntax);

struct ShapedFunction {
  Function function;
  Shape shape;
};
// One that gives a search the table that another function makes of the pattern.
struct TableWrapper {
  Function function;
  std::string code;  // for the end of the source
};
TableWrapper wrapper_with_table(const ShapedFunction& search, const ShapedFunction& table,
                                const Language& language, Syntax syntax);

}  // namespace judge::adapter
