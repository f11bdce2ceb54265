// What LeetCode puts before a solution, and a driver that reads one JSON value for each argument,
// calls the method and prints the result. The judge adds this; solutions do not include it.
#pragma once
#include <bits/stdc++.h>
#include <unistd.h>

using namespace std;

struct ListNode {
  int val;
  ListNode* next;
  ListNode(int value = 0, ListNode* rest = nullptr) : val(value), next(rest) {}
};

struct TreeNode {
  int val;
  TreeNode *left, *right;
  TreeNode(int value = 0, TreeNode* low = nullptr, TreeNode* high = nullptr)
      : val(value), left(low), right(high) {}
};

#include "leetcode_read.hpp"
#include "leetcode_write.hpp"

namespace leetcode {

// Reads the arguments that are left, then calls `finish` with all of them.
template <class Finish, class... Read>
void gather(Parser& parser, void (*)(), const Finish& finish, Read&... read) {
  parser.expect_end();
  finish(read...);
}

template <class Next, class... Rest, class Finish, class... Read>
void gather(Parser& parser, void (*)(Next, Rest...), const Finish& finish, Read&... read) {
  typename std::decay<Next>::type value{};
  parser.read_argument(value);
  gather(parser, static_cast<void (*)(Rest...)>(nullptr), finish, read..., value);
}

template <class Call>
struct Answer {
  template <class... Values>
  void operator()(Values&... values) const {
    // As on the site, what the solution prints itself is shown and not judged.
    const Printer printer{fdopen(dup(STDOUT_FILENO), "w")};
    dup2(STDERR_FILENO, STDOUT_FILENO);
    print(printer, std::is_void<decltype(Call()(values...))>(), values...);
    std::fputc('\n', printer.file);
    std::fflush(printer.file);
  }

  template <class... Values>
  static void print(const Printer& printer, std::false_type, Values&... values) {
    printer.write(Call()(values...));
  }

  // A method that returns nothing answers in its first argument.
  template <class First, class... Values>
  static void print(const Printer& printer, std::true_type, First& first, Values&... values) {
    Call()(first, values...);
    printer.write(first);
  }
};

template <class Result, class... Arguments, class Call>
void run(Result (*)(Arguments...), Call) {
  Parser parser;
  gather(parser, static_cast<void (*)(Arguments...)>(nullptr), Answer<Call>());
}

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
