// How each language says the parts of a wrapper, as formats.
#pragma once
#include "study/student_file.hpp"

namespace judge::study {

struct Dialect {
  const char *string, *table, *list, *nothing;  // types
  const char* parameter;                        // of a type and a name
  const char* function;                         // of a result, a name, parameters and a body
  const char *indent, *end;                     // of a statement
  const char* method;                           // of a class and a name
  const char* length;                           // of a string
  const char* letters;                          // of a string, and the type of its array
  const char* variable;                         // of a type, a name and a value
  const char* zeros;                            // of a list's type, an item's type and a size
  const char* without_spare;                    // of a table
  const char *keep_printed, *take_printed;      // calls of the driver
};

const Dialect& dialect_of(const StudentFile& file);

template <class... Values>
std::string said(const std::string& format, const Values&... values) {
  return fmt::format(fmt::runtime(format), values...);
}

}  // namespace judge::study
