// Part of leetcode.hpp. The argument's type drives the parser, so no value can nest deeper than
// its type, and the solution's memory holds only the values themselves.
#pragma once

namespace leetcode {

// The judge knows this prefix and exit code as a case that cannot be judged. The cause is written
// as for printf, since joining strings would slow down every compile.
[[noreturn]] __attribute__((format(printf, 1, 2))) inline void refuse(const char* cause, ...) {
  std::va_list values;
  va_start(values, cause);
  std::fputs("leetcode driver: ", stderr);
  std::vfprintf(stderr, cause, values);
  std::fputs("\n", stderr);
  va_end(values);
  std::_Exit(97);
}

class Parser {
 public:
  template <class Value>
  void read_argument(Value& value) {
    if (argument_++ > 0 && from_text_) accept(',');
    if (peek() == EOF) refuse("the case has no value for argument %d", argument_);
    read(value);
  }

  void expect_end() {
    if (peek() == EOF) return;
    refuse(
        "the case has more values than the %d that the method takes; a hidden argument, which the "
        "site uses itself, is not supported",
        argument_);
  }

  // Whether the list has another item. `first` is true once, before the bracket.
  bool another(bool first) {
    if (first && !accept('[')) fail("a list");
    if (accept(']')) return false;
    if (!first && !accept(',')) fail("',' or ']'");
    return true;
  }

  // A parser for the items of the next list, whose types are not known until they are counted.
  Parser take_list(size_t& count) {
    Parser items;
    items.from_text_ = true;
    if (!accept('[')) fail("a list of arguments");
    count = peek() == ']' ? 0 : 1;
    bool quoted = false;
    for (int depth = 0, byte = take(); quoted || depth > 0 || byte != ']'; byte = take()) {
      if (byte == EOF) fail("']'");
      items.text_ += static_cast<char>(byte);
      if (quoted && byte == '\\') items.text_ += static_cast<char>(take());
      if (byte == '"') quoted = !quoted;
      if (quoted) continue;
      depth += (byte == '[') - (byte == ']');
      if (byte == ',' && depth == 0) ++count;
    }
    return items;
  }

 private:
  [[noreturn]] void fail(const char* wanted) const {
    refuse("expected %s in argument %d, at byte %zu", wanted, argument_, offset_);
  }

  int take() {
    const int byte = ahead_;
    ahead_ = !from_text_ ? getchar_unlocked() : offset_ < text_.size() ? text_[offset_] & 255 : EOF;
    ++offset_;
    return byte;
  }

  void expect_nodes() {
    if (std::isdigit(peek()) || peek() == '-')
      refuse("argument %d is a node given by its value, which is not supported", argument_);
  }

  int peek() {
    while (std::isspace(ahead_)) take();
    return ahead_;
  }

  bool accept(char sign) { return peek() == sign && take(); }

  std::string word() {
    std::string text;
    for (peek(); text.size() < 400 &&
                 (std::isalnum(ahead_) || ahead_ == '-' || ahead_ == '+' || ahead_ == '.');) {
      text += static_cast<char>(take());
    }
    return text;
  }

  unsigned hex_unit() {
    unsigned unit = 0;
    for (int i = 0; i < 4; ++i) {
      if (!std::isxdigit(ahead_)) fail("four hex digits after \\u");
      const int digit = std::tolower(take());
      unit = unit * 16 + (digit <= '9' ? digit - '0' : digit - 'a' + 10);
    }
    return unit;
  }

  void read_escape(std::string& text) {
    const int letter = take();
    const char* const escapes = "\"\\/bfnrt";
    if (letter != 'u') {
      const char* found = letter > 0 ? std::strchr(escapes, letter) : nullptr;
      if (!found) fail("a JSON escape");
      text += "\"\\/\b\f\n\r\t"[found - escapes];
      return;
    }
    unsigned point = hex_unit();
    if (point >> 10 == 0x36) {
      if (take() != '\\' || take() != 'u') fail("the second half of a surrogate pair");
      point = 0x10000 + ((point & 0x3FF) << 10) + (hex_unit() & 0x3FF);
    }
    int tail = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    text += static_cast<char>((tail ? 0xFF80 >> tail : 0) | point >> 6 * tail);
    while (tail-- > 0) text += static_cast<char>(0x80 | (point >> 6 * tail & 0x3F));
  }

  void read(std::string& text) {
    if (!accept('"')) fail("a string in double quotes");
    for (int byte = take(); byte != '"'; byte = take()) {
      if (byte == EOF || byte == '\n') fail("a closing quote");
      if (byte == '\\') {
        read_escape(text);
      } else {
        text += static_cast<char>(byte);
      }
    }
  }

  void read(char& letter) {
    std::string text;
    read(text);
    if (text.size() != 1) fail("a string of one character");
    letter = text[0];
  }

  void read(bool& truth) {
    const std::string text = word();
    if (text != "true" && text != "false") fail("true or false");
    truth = text == "true";
  }

  template <class Number>
  typename std::enable_if<std::is_arithmetic<Number>::value>::type read(Number& number) {
    const std::string text = word();
    char* stop = nullptr;
    errno = 0;
    bool fits = true;
    if (std::is_floating_point<Number>::value) {
      number = static_cast<Number>(std::strtod(text.c_str(), &stop));
    } else if (std::is_signed<Number>::value) {
      const long long wide = std::strtoll(text.c_str(), &stop, 10);
      number = static_cast<Number>(wide);
      fits = static_cast<long long>(number) == wide;
    } else {
      const unsigned long long wide = std::strtoull(text.c_str(), &stop, 10);
      number = static_cast<Number>(wide);
      fits = static_cast<unsigned long long>(number) == wide && text[0] != '-';
    }
    if (text.empty() || *stop || errno || !fits) fail("a number that fits its type");
  }

  template <class Item>
  void read(std::vector<Item>& items) {
    for (bool first = true; another(first); first = false) {
      Item item{};
      read(item);
      items.push_back(std::move(item));
    }
  }

  // Both are templates because a solution may define the node types, further down.
  template <class List>
  typename std::enable_if<std::is_same<List, ListNode>::value>::type read(List*& head) {
    expect_nodes();
    List** slot = &head;
    for (bool first = true; another(first); first = false) {
      *slot = new_node<List>();
      slot = &(*slot)->next;
      *slot = nullptr;
    }
  }

  template <class Node>
  Node* new_node() {
    decltype(Node::val) value{};
    read(value);
    return new Node{value};
  }

  template <class Tree>
  typename std::enable_if<std::is_same<Tree, TreeNode>::value>::type read(Tree*& root) {
    expect_nodes();
    std::vector<Tree**> slots(1, &root);  // in level order
    for (size_t at = 0; another(at == 0); ++at) {
      if (peek() == 'n') {
        if (word() != "null") fail("a number or null");
        continue;
      }
      if (at >= slots.size()) fail("no node without a parent");
      Tree* node = *slots[at] = new_node<Tree>();
      node->left = node->right = nullptr;
      slots.push_back(&node->left);
      slots.push_back(&node->right);
    }
  }

  int ahead_ = ' ', argument_ = 0;
  size_t offset_ = 0;
  bool from_text_ = false;  // rather than from standard input
  std::string text_;
};

}  // namespace leetcode
