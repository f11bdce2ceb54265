// LeetCode's values as a tree: what a solution returned, and what the answer expects.
#pragma once
#include "base/error.hpp"

namespace judge::leetcode {

// A value that LeetCode could not show.
class BadValue : public Error {
 public:
  using Error::Error;
};

struct Value {
  enum class Kind {
    null,
    boolean,
    whole,
    fraction,  // it is written with a point or an exponent
    string,
    list,
    object,  // `text` is its class. It has `items` if it can be iterated over
    other,   // a word such as NaN, undefined, or the `_` of an answer
  };

  Kind kind = Kind::null;
  std::string text = "null";  // as JSON, with every digit of a number
  std::vector<Value> items{};
  bool declared_float = false;  // then LeetCode shows five decimals, and allows an error

  bool is_list() const { return kind == Kind::list; }
  bool is_number() const { return kind == Kind::whole || kind == Kind::fraction; }
};

Value list_value(std::vector<Value> items);

// From JSON with no spacing, as a Literal has it or a driver writes it. Throws BadValue.
Value parse_value(std::string_view json);

// As LeetCode shows it, unless `all_digits` is asked for.
std::string json_of(const Value& value, bool all_digits = false);

// Sorts the lists that are nested from `first` to `last` deep. The outermost is 0.
void sort_lists(Value& value, int first, int last);

}  // namespace judge::leetcode
