// What the tokens of a function's body show about a name.
#pragma once
#include "base/error.hpp"

namespace judge::bare {

class Body {
 public:
  explicit Body(const Strings& tokens);

  bool calls(const std::string& name, const std::string& owner) const;
  bool assigns_item(const std::string& name) const;
  bool assigns_item(const std::string& name, const std::string& index) const;
  bool appends_to(const std::string& name) const;
  bool asks_length(const std::string& name) const;
  bool uses_as_sequence(const std::string& name) const;
  bool uses_as_number(const std::string& name) const;

 private:
  // Whether `test` holds at some place where the name stands, and is not another object's member.
  template <class Test>
  bool anywhere(const std::string& name, Test test) const;

  Strings tokens_;
};

}  // namespace judge::bare
