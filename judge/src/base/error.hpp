#pragma once
#include <fmt/format.h>

#include <filesystem>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace judge {

namespace fs = std::filesystem;
using Strings = std::vector<std::string>;

// Something that is not the solution's fault. The message names the cause and the fix.
class Error : public std::runtime_error {
 public:
  template <class... Args>
  explicit Error(fmt::format_string<Args...> message, Args&&... args)
      : std::runtime_error(fmt::format(message, std::forward<Args>(args)...)) {}
};

// A checker or an interactor gave no verdict.
class CheckerFailed : public Error {
 public:
  using Error::Error;
};

// A valid problem of a kind that this judge cannot run.
class Unsupported : public Error {
 public:
  using Error::Error;
};

}  // namespace judge
