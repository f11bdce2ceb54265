// What a source declares, as far as is needed to choose a function and to call it.
#pragma once
#include <set>

#include "adapter/types.hpp"

namespace judge::adapter {

struct Parameter {
  Type type;
  std::string name;
  bool optional = false;
};

struct Function {
  enum class Kind { free, member, static_member, constructor };

  std::string owner;  // its class or namespace, if it has one
  std::string name;   // a constructor has its class's
  Kind kind = Kind::member;
  Type result{};  // spelled "undefined" if no type is given and it has no `return value`
  std::vector<Parameter> parameters{};
  bool is_public = true;
  // What it calls or passes on: `f` is a free function, `.f` a member, and `Owner.f` that owner's.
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
  // In Python and JavaScript, the top-level statements that only demonstrate the functions: their
  // lines, and the JSON by which the driver finds them.
  Strings demonstration_lines{};
  std::string demonstration{};
  bool exports = false;  // in JavaScript

  const Class* find(const std::string& name) const;
  Functions members_of(const std::string& owner) const;
};

// A source with a syntax error is described as a program with no classes. It is then built as it
// stands, so that the user sees the toolchain's own error.

// From the language's own parser; see judge/include/languages.
Declarations declared_in_json(const std::string& json, Syntax syntax);
// Its toolchain offers no parser. The source has been through the preprocessor, if it needs that.
Declarations declared_in_cpp(const std::string& source);
// The members in `struct NAME { ... }` or `typedef struct { ... } NAME`. Nothing if no struct or
// typedef has that name.
std::optional<std::string> struct_members(const std::string& source, const std::string& name);

}  // namespace judge::adapter
