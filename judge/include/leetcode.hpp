// What LeetCode puts before a solution, and the driver that calls it. The judge adds this;
// solutions do not include it.
#pragma once
#include <bits/stdc++.h>
#include <unistd.h>

using namespace std;

struct ListNode;
struct TreeNode;

// The judge leaves out a node type that the solution defines itself.
#ifndef LEETCODE_OWN_ListNode
struct ListNode {
  int val;
  ListNode* next;
  ListNode(int value = 0, ListNode* rest = nullptr) : val(value), next(rest) {}
};
#endif

#ifndef LEETCODE_OWN_TreeNode
struct TreeNode {
  int val;
  TreeNode *left, *right;
  TreeNode(int value = 0, TreeNode* low = nullptr, TreeNode* high = nullptr)
      : val(value), left(low), right(high) {}
};
#endif

#include "leetcode_read.hpp"
#include "leetcode_write.hpp"

namespace leetcode {

// (call, Nothing()) is the call's result, or Nothing if that is void.
struct Nothing {};
template <class Result>
Result&& operator,(Result&& result, Nothing) {
  return std::forward<Result>(result);
}

// As on the site, what the solution prints itself is shown and not judged.
inline std::FILE* take_standard_output() {
  std::FILE* file = fdopen(dup(STDOUT_FILENO), "w");
  dup2(STDERR_FILENO, STDOUT_FILENO);
  return file;
}
static const Printer kResults{take_standard_output()};

class Driver {
 public:
  Driver(int argc, char** argv) : report_(argc > 1 ? argv[1] : "/dev/null"), show_(argc > 2) {}
  ~Driver() { std::fflush(kResults.file); }

  template <size_t index, class... Types,
            class Value = typename std::decay<
                typename std::tuple_element<index, std::tuple<Types...>>::type>::type>
  Value argument(void (*)(Types...)) {
    Value value{};
    (names_.empty() ? input_ : call_).read_argument(value);
    return value;
  }

  // One method: before(arguments), then after(result, arguments).
  template <class... Values>
  void before(const Values&... values) {
    input_.expect_end();
    digests_ = {digest(values)...};
  }

  template <class Result, class... Values>
  void after(const Result& result, const Values&... values) {
    kResults.write(result);
    kResults.put("\n");
    const Printer report{std::fopen(report_, "w")};
    size_t index = 0;
    const int in_order[] = {0, (describe(report, digests_[index++], values), 0)...};
    static_cast<void>(in_order);
    std::fclose(report.file);
  }

  // A method that returns nothing answers in its first argument.
  template <class First, class... Values>
  void after(const Nothing&, const First& first, const Values&... values) {
    digests_[0] = digest(first);
    after(first, first, values...);
  }

  // A design problem: while (next_call()), find the method that it calls() and give its result().
  bool next_call() {
    const bool first = names_.empty();
    if (first) input_.read_argument(names_);
    const bool more = input_.another(first);
    if (more != (done_ < names_.size()) || names_.empty())
      refuse("the two lists must be of one length, and not empty");
    kResults.put(first ? "[" : more ? "," : "]\n");
    if (more) call_ = input_.take_list(count_);
    if (!more) input_.expect_end();
    ++done_;
    return more;
  }
  bool calls(const char* name, size_t count) const {
    return names_[done_ - 1] == name && count_ == count;
  }
  template <class Result>
  void result(const Result& value) const {
    kResults.write(value);
  }
  void result(const Nothing&) const { kResults.put("null"); }
  void unknown_call() const {
    refuse(
        "it calls %s with %zu arguments, and the class has no such public method with supported "
        "types",
        names_[done_ - 1].c_str(), count_);
  }

 private:
  // Nodes are left out: the solution may have freed them.
  template <class Value>
  static size_t digest(const Value& value) {
    return std::is_pointer<Value>::value ? 0 : std::hash<Value>()(value);
  }
  template <class Item>
  static size_t digest(const std::vector<Item>& items) {
    size_t all = items.size();
    for (const Item& item : items) all = all * 1000003 + (all >> 31) + digest(item);
    return all;
  }

  template <class Value>
  void describe(const Printer& report, size_t earlier, const Value& value) const {
    report.put(digest(value) == earlier ? "0" : "1");
    if (show_ && Plain<Value>::value && std::is_class<Value>::value) report.write(value);
    report.put("\n");
  }
  template <class Value>
  struct Plain : std::integral_constant<bool, !std::is_pointer<Value>::value> {};
  template <class Item>
  struct Plain<std::vector<Item>> : Plain<Item> {};

  const char* report_;
  bool show_;
  Parser input_, call_;
  std::vector<size_t> digests_;
  std::vector<std::string> names_;
  size_t done_ = 0, count_ = 0;
};

template <class... Arguments>
using Shape = void (*)(Arguments...);
template <class Result, class Owner, class... Arguments>
Shape<Arguments...> shape_of(Result (Owner::*)(Arguments...)) {
  return nullptr;
}
template <class Result, class Owner, class... Arguments>
Shape<Arguments...> shape_of(Result (Owner::*)(Arguments...) const) {
  return nullptr;
}
template <class Result, class... Arguments>
Shape<Arguments...> shape_of(Result (*)(Arguments...)) {
  return nullptr;
}

}  // namespace leetcode
