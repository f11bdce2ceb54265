// A student's own table, against every convention.
#pragma once
#include "trace.hpp"

namespace explain {

struct Checked {
  std::vector<std::string> entries;  // as they were read
  std::vector<std::string> fits;     // the keys of the conventions that it is right in
  Method nearest = kMethods[0];
  int first_wrong = -1;  // in that one, from 0
  std::string note;
};

// With `only`, no other convention counts. Throws if the table holds anything but whole numbers.
Checked check_table(const std::string& written, const Word& pattern,
                    const std::optional<Method>& only);

}  // namespace explain
