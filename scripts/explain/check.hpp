// A student's own table, against every convention.
#pragma once
#include "trace.hpp"

namespace explain {

struct Checked {
  std::vector<std::string> entries;  // as they were read
  std::vector<std::string> fits;     // the keys of the conventions that it is right in
  Method nearest = kMethods[0];
  int first_wrong = -1;                   // in that one, from 0
  std::vector<std::string> equally_near;  // the others with as many wrong entries
  std::string note;
};

// Only `methods` count. With `exam`, they have the exam's names. Throws if the table holds anything
// but whole numbers.
Checked check_table(const std::string& written, const Word& pattern,
                    const std::vector<Method>& methods, bool exam);

}  // namespace explain
