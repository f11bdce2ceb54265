// Part of leetcode.hpp: prints values as the site does.
#pragma once

namespace leetcode {

struct Printer {
  std::FILE* file;

  void put(const char* text) const { std::fputs(text, file); }
  // A template, so that no pointer is ever printed as true.
  template <class Truth>
  typename std::enable_if<std::is_same<Truth, bool>::value>::type write(Truth truth) const {
    put(truth ? "true" : "false");
  }
  void write(char letter) const { write(std::string(1, letter)); }
  void write(const char* text) const { write(std::string(text)); }

  void write(const std::string& text) const {
    const char* const special = "\"\\\b\f\n\r\t";
    put("\"");
    for (const char byte : text) {
      if (const char* found = byte ? std::strchr(special, byte) : nullptr) {
        std::fprintf(file, "\\%c", "\"\\bfnrt"[found - special]);
      } else if (static_cast<unsigned char>(byte) < ' ') {
        std::fprintf(file, "\\u%04x", byte);
      } else {
        std::fputc(byte, file);
      }
    }
    put("\"");
  }

  template <class Number>
  typename std::enable_if<std::is_arithmetic<Number>::value &&
                          !std::is_same<Number, bool>::value>::type
  write(Number number) const {
    if (std::is_floating_point<Number>::value) {
      std::fprintf(file, "%.5f", static_cast<double>(number));
    } else if (std::is_signed<Number>::value) {
      std::fprintf(file, "%lld", static_cast<long long>(number));
    } else {
      std::fprintf(file, "%llu", static_cast<unsigned long long>(number));
    }
  }

  template <class Item>
  void write(const std::vector<Item>& items) const {
    put("[");
    for (size_t i = 0; i < items.size(); ++i) {
      if (i > 0) put(",");
      write(static_cast<const Item&>(items[i]));
    }
    put("]");
  }

  template <class List>
  typename std::enable_if<std::is_same<List, ListNode>::value>::type write(const List* head) const {
    put("[");
    for (; head; head = head->next) {
      write(head->val);
      if (head->next) put(",");
    }
    put("]");
  }

  template <class Tree>
  typename std::enable_if<std::is_same<Tree, TreeNode>::value>::type write(const Tree* root) const {
    put("[");
    std::vector<const Tree*> order(1, root);
    for (size_t at = 0, unwritten = root ? 1 : 0; unwritten > 0; ++at) {
      const Tree* node = order[at];
      if (at > 0) put(",");
      if (!node) {
        put("null");
        continue;
      }
      write(node->val);
      --unwritten;
      for (const Tree* child : {node->left, node->right}) {
        order.push_back(child);
        if (child) ++unwritten;
      }
    }
    put("]");
  }
};

}  // namespace leetcode
