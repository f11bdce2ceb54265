// What the judge has to say besides the verdicts.
#pragma once
#include <functional>

#include "base/error.hpp"

namespace judge {

// Something that the user meant to be part of the judging, and that the judge did not use or had to
// guess. With a doubt there is no PASS.
struct Doubt {
  std::string cause;
  std::string fix;  // the one option or edit that settles it, as an imperative

  bool operator==(const Doubt&) const = default;
  std::string text() const { return cause + "; " + fix; }
};

// Each remark is kept once.
struct Remarks {
  Strings notes{};  // none of these could change a verdict
  std::vector<Doubt> doubts{};
  Strings faults{};  // what could not be judged, each with its cause and its fix

  void note(const std::string& text);
  void doubt(const std::string& cause, const std::string& fix);
  void doubt_or_note(bool is_doubt, const std::string& cause, const std::string& fix);
  void fault(const std::string& text);
  // `start` is put before each of them.
  void add(const Remarks& others, const std::string& start = "");
  void edit(const std::function<std::string(const std::string&)>& edited);

  // The faults and the doubts. If there is any, the exit code is 2.
  Strings errors() const;
  std::string all_lines() const;
};

}  // namespace judge
