// Part of leetcode.hpp: reads and writes values by their C++ types. The judge adds the main.
#pragma once
#include "stream.hpp"

namespace leetcode {

static const bool kOutputIsTaken = Stream::take_standard_output();

// (call, Nothing()) is the call's result, or Nothing if that is void.
struct Nothing {};
template <class Result>
Result&& operator,(Result&& result, Nothing) {
  return std::forward<Result>(result);
}

// A null function pointer whose type carries a method's parameters.
template <class... Arguments>
using Types = void (*)(Arguments...);
template <class Result, class Owner, class... Arguments>
Types<Arguments...> types_of(Result (Owner::*)(Arguments...)) {
  return nullptr;
}
template <class Result, class Owner, class... Arguments>
Types<Arguments...> types_of(Result (Owner::*)(Arguments...) const) {
  return nullptr;
}
template <class Result, class... Arguments>
Types<Arguments...> types_of(Result (*)(Arguments...)) {
  return nullptr;
}

struct Driver : Stream {
  template <size_t index, class... Parameters,
            class Value = typename std::decay<
                typename std::tuple_element<index, std::tuple<Parameters...>>::type>::type>
  static Value argument(Types<Parameters...>) {
    Value value{};
    next_argument();
    read(value);
    return value;
  }

  template <class Result>
  static void write_result(const Result& result) {
    stop_clock();
    write(result);
  }

  template <class Value>
  static void write_argument(size_t index, const Value& value) {
    if (shows(index)) write(value);
  }

 private:
  template <bool condition>
  using If = typename std::enable_if<condition>::type;
  template <class Node>
  using Links = std::initializer_list<Node * Node::*>;

  using Stream::read;

  template <class Number>
  static If<std::is_arithmetic<Number>::value> read(Number& number) {
    number = std::is_floating_point<Number>::value ? Number(read_fraction())
             : std::is_signed<Number>::value       ? Number(read_signed(sizeof number))
                                                   : Number(read_unsigned(sizeof number));
  }

  // It gets exactly its own memory, so that the sanitizers see a read past its end.
  static void read(char*& letters) {
    std::string text;
    read(text);
    letters = strdup(text.c_str());
  }

  // As on LeetCode, the vector may have spare capacity.
  template <class Item>
  static void read(std::vector<Item>& items) {
    for (read_open(); !read_close();) {
      Item item{};
      read(item);
      items.push_back(std::move(item));
    }
  }

  // The node types are parameters, because a solution may define them further down.
  template <class Node>
  static If<std::is_same<Node, ListNode>::value> read(Node*& head) {
    read_nodes(head, {&Node::next});
  }
  template <class Node>
  static If<std::is_same<Node, TreeNode>::value> read(Node*& root) {
    read_nodes(root, {&Node::left, &Node::right});
  }

  template <class Node>
  static void read_nodes(Node*& root, Links<Node> links) {
    std::vector<Node**> slots(1, &root);  // in level order
    read_open();
    for (size_t at = 0; !read_close(); ++at) {
      if (read_null()) continue;
      decltype(Node::val) value{};
      read(value);
      Node* node = *slots.at(at) = new Node{value};
      for (const auto link : links) slots.push_back(&(node->*link = nullptr));
    }
  }

  static void write(Nothing) { write_item("null"); }
  static void write(char letter) { write_string(std::string(1, letter)); }
  static void write(const char* text) { write_string(text); }
  static void write(const std::string& text) { write_string(text); }

  template <class Number>
  static If<std::is_arithmetic<Number>::value> write(Number number) {
    if (std::is_same<Number, bool>::value) return write_item(number ? "true" : "false");
    if (std::is_floating_point<Number>::value) return write_fraction(static_cast<double>(number));
    if (std::is_signed<Number>::value) return write_signed(static_cast<long long>(number));
    write_unsigned(static_cast<unsigned long long>(number));
  }

  template <class Item>
  static void write(const std::vector<Item>& items) {
    write_item("[");
    for (size_t i = 0; i < items.size(); ++i) write(static_cast<const Item&>(items[i]));
    write_close("]");
  }

  template <class Node>
  static If<std::is_same<Node, ListNode>::value> write(const Node* head) {
    write_nodes("{\"@ListNode\":[", head, {&Node::next});
  }
  template <class Node>
  static If<std::is_same<Node, TreeNode>::value> write(const Node* root) {
    write_nodes("{\"@TreeNode\":[", root, {&Node::left, &Node::right});
  }

  template <class Node>
  static void write_nodes(const char* tag, const Node* root, Links<Node> links) {
    open_nodes(tag, root);
    while (const Node* node = static_cast<const Node*>(next_node())) {
      write(node->val);
      for (const auto link : links) write_link(node->*link);
    }
    write_close("]}");
  }
};

}  // namespace leetcode
