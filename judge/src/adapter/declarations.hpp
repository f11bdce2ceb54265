// What a source file declares, as far as is needed to choose a method and to call it.
#pragma once
#include <set>

#include "base/scan.hpp"

namespace judge::leetcode {

struct Parameter {
  std::string type, name;
  bool optional = false;
};

struct Method {
  std::string name;      // a constructor has its class's
  std::string result{};  // "undefined" if no type is given and it has no `return value`
  std::vector<Parameter> parameters{};
  bool is_public = true;
  std::set<std::string> uses{};  // the names of the methods that its body calls or passes on
  Strings body{};                // its tokens
  bool is_static = false;

  size_t required() const;
  bool takes(size_t count) const { return count >= required() && count <= parameters.size(); }
};

struct Class {
  std::string name;
  std::vector<Method> methods{};
  bool derived = false;
  bool implied = false;  // "Solution", for the functions that stand in no class
  Strings nested{};      // the names of the classes inside it

  const Method* find(const std::string& method) const;
};

struct Declarations {
  std::vector<Class> classes{};
  bool has_main = false;  // it starts itself, and reads its own input
  Syntax syntax = Syntax::cpp;
  bool always_starts = false;  // even if it is only loaded, as a script does
  bool reads_input = false;    // in Python and JavaScript, it mentions standard input
  bool walks_nodes = false;    // in JavaScript, it mentions the fields of a node
  Strings names{};             // in Go, everything that the file defines
  Strings imports{};           // in Go, the standard packages that it uses and does not import

  // The functions that stand in no class: in C++ by their namespaces, and in Python under no name.
  std::vector<Class> scopes{};

  const Class* find(const std::string& name) const;
  Class& find_or_add(const std::string& name);
};

// A source with a syntax error is described as a program with no classes. It is then built as it
// stands, so that the user sees the toolchain's own error.

// From the language's own parser; see judge/include/languages.
Declarations declared_in_json(const std::string& json, Syntax syntax);
// These two toolchains offer no parser. C++ has been through the preprocessor, if it needs that.
Declarations declared_in_cpp(const std::string& source);
Declarations declared_in_javascript(const std::string& source);

}  // namespace judge::leetcode
