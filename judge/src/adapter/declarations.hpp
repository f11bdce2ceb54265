// What a source declares, as far as is needed to choose a function and to call it.
#pragma once
#include <map>
#include <set>

#include "adapter/types.hpp"

namespace judge::adapter {

struct Parameter {
  Type type;
  std::string name;
  bool optional = false;
  bool is_written = false;  // in a script: the function sets an item of it, or appends to it
};

struct Function {
  enum class Kind { free, member, static_member, constructor };

  std::string owner;  // its class or namespace, if it has one
  std::string name;   // a constructor has its class's
  Kind kind = Kind::member;
  Type result{};  // spelled "undefined" if no type is given and it has no `return value`
  std::vector<Parameter> parameters{};
  bool is_public = true;
  bool takes_self = false;  // in Python, a method that was copied out of its class
  // What it calls or passes on: `f` is a free function, `.f` a member, and `Owner.f` that owner's.
  // In `x.f`, the x may be any object.
  std::set<std::string> uses{};

  std::string full_name() const { return owner.empty() ? name : owner + "." + name; }
  size_t required() const;
  bool takes(size_t count) const { return count >= required() && count <= parameters.size(); }
};
using Functions = std::vector<Function>;

struct Class {
  std::string name;
  bool derived = false;
  Strings nested{};  // the names of the classes inside it
};

struct Declarations {
  Syntax syntax = Syntax::cpp;
  bool has_main = false;       // it starts itself, as a program or as a demonstration
  bool reads_input = false;    // it mentions standard input
  bool always_starts = false;  // even if it is only loaded, as a script does
  bool walks_nodes = false;    // in JavaScript, it mentions the fields of a node
  std::vector<Class> classes{};
  Functions functions{};  // without main
  Strings names{};        // others that it defines: in Go all, and in Python a class's attributes
  Strings imports{};      // in Go, the standard packages that it uses and does not import
  // In C and C++, the data members of each struct, under each of its names. An array is a pointer
  // whose name ends with `[`. Another kind of type has no members.
  std::map<std::string, std::vector<Parameter>> structs{};
  bool has_outer_loop = false;  // in a script, outside its functions
  bool exports = false;         // in JavaScript

  const Class* find(const std::string& name) const;
  Functions members_of(const std::string& owner) const;
};

// A source with a syntax error is described as a program with no classes. It is then built as it
// stands, so that the user sees the toolchain's own error.

// From the language's own parser; see judge/include/languages.
Declarations declared_in_json(const std::string& json, Syntax syntax);
// Its toolchain offers no parser. The source has been through the preprocessor, if it needs that.
Declarations declared_in_cpp(const std::string& source);

}  // namespace judge::adapter
