// a Competitive Companion message -> a problem folder. Nothing is ever overwritten.
#pragma once
#include "load/catalog.hpp"
#include "load/companion.hpp"

namespace judge {

struct Stored {
  fs::path folder, solution;
  size_t new_samples = 0;
  Strings notes{};
};

class ProblemStore {
 public:
  ProblemStore(fs::path folder, fs::path solution_template);
  Stored store(const Message& message) const;

 private:
  fs::path folder_, template_;
};

// The chosen file, or else the user's template.* among their settings, or else ours.
fs::path find_template(const std::string& chosen, const Home& home);

}  // namespace judge
