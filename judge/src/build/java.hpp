#pragma once
#include "base/error.hpp"

namespace judge {

// Java's public class names the file, and the class with main is the one to start.
struct JavaNames {
  std::string file, start;
};

JavaNames java_names(const std::string& source);

}  // namespace judge
