#include "adapter/wrapper.hpp"

#include "adapter/drivers.hpp"
#include "base/strings.hpp"

namespace judge::adapter {
namespace {

using Role = Shape::Role;

// How a language says each thing, as formats.
struct Dialect {
  const char *string, *table, *list;  // types
  const char* parameter;              // of a type and a name
  const char* function;               // of a result, a name, parameters and a body
  const char* variable;               // lc_table, of a value
  const char* length;                 // of a string
  const char* letters;                // of an item's type, a type, and a string
  const char* zeros;                  // of an item's type, a type, and a size
  const char* method;                 // of a class and a name
};

// In the order of Syntax, and then C.
constexpr Dialect kDialects[] = {
    {"string", "vector<int>", "vector<int>", "{} {}", "{} {}({}) {{\n  {}\n}}",
     "auto lc_table = {};", "(int){}.size()", "({0}*)&{2}[0]", "std::vector<{0}>({2})", "{}().{}"},
    {"String", "int[]", "List<Integer>", "{} {}", "{} {}({}) {{\n  {}\n}}", "var lc_table = {};",
     "{}.length()", "{2}.toCharArray()", "new {0}[{2}]", "new {}().{}"},
    {"", "", "", "{1}", "def {1}({2}):\n    {3}", "lc_table = {};", "len({})", "{2}", "[0] * ({2})",
     "{}().{}"},
    {"", "", "", "{1}", "function {1}({2}) {{\n  {3}\n}}", "const lc_table = {};", "{}.length",
     "{2}", "new Array({2}).fill(0)", "new {}().{}"},
    {"string", "[]int", "[]int", "{1} {0}", "func {1}({2}) {0} {{\n    {3}\n}}", "lc_table := {};",
     "len({})", "{1}({2})", "make({1}, {2})", ""},
    {"char*", "int*", "int*", "{} {}", "{} {}({}) {{\n  {}\n}}", "__auto_type lc_table = {};",
     "(int)strlen({})", "({0}*){2}", "({0}*)calloc({2}, sizeof({0}))", ""}};

const Dialect& dialect_of(const Language& language, Syntax syntax) {
  return kDialects[language.key == "c" ? std::size(kDialects) - 1 : static_cast<size_t>(syntax)];
}

template <class... Values>
std::string said(const char* format, const Values&... values) {
  return fmt::format(fmt::runtime(format), values...);
}

// The type of a list's items in C, C++ or Java.
std::string item_in(const Type& type) {
  const Strings words = split(without_qualifiers(type), "<>[]");
  return words.empty() ? "" : words[words.size() > 1 && contains(type.spelled, "<")];
}

// `strings` are the variables that hold them. If they are `padded`, each starts with a space.
std::string call_of(const ShapedFunction& callee, const Strings& strings, bool padded,
                    const Dialect& dialect, Syntax syntax) {
  const Function& function = callee.function;
  Strings arguments;
  for (const auto& [role, string] : callee.shape.arguments) {
    const Type& type = function.parameters[arguments.size()].type;
    arguments.push_back(
        role == Role::length   ? said(dialect.length, strings[string]) + (padded ? " - 1" : "")
        : role != Role::string ? (type.is_pointer ? "&lc_table[0]" : "lc_table")
        : type.depth == 0      ? strings[string]
                          : said(dialect.letters, item_in(type), type.spelled, strings[string]));
  }
  // Python's driver gives a function outside a class its `self`, if it asks for one.
  const std::string name =
      function.kind == Function::Kind::member && !function.owner.empty()
          ? said(dialect.method, function.owner, function.name)
      : syntax == Syntax::python && function.owner.empty()
          ? "self." + function.name
          : replaced(function.full_name(), ".", syntax == Syntax::cpp ? "::" : ".");
  return fmt::format("{}({})", name, join(arguments, ", "));
}

}  // namespace

std::string wrapper_to_fill(const WantedFunction& wanted, const Language& language, Syntax syntax) {
  using Result = WantedFunction::Result;
  if (wanted.name.empty()) return "";
  const Dialect& dialect = dialect_of(language, syntax);
  Strings parameters;
  for (const std::string& name : wanted.strings)
    parameters.push_back(said(dialect.parameter, dialect.string, name));
  if (language.key == "c" && wanted.result == Result::list) parameters.emplace_back("int* count");
  return said(dialect.function,
              wanted.result == Result::number ? "int"
              : wanted.result == Result::list ? dialect.list
                                              : dialect.table,
              wanted.name, join(parameters, ", "),
              syntax == Syntax::python || syntax == Syntax::go ? "return ..." : "return ...;");
}

TableWrapper wrapper_with_table(const ShapedFunction& search, const ShapedFunction& table,
                                const Language& language, Syntax syntax) {
  const Dialect& dialect = dialect_of(language, syntax);
  const Strings strings{"lc_text", "lc_pattern"};
  std::string body = call_of(table, {strings[1]}, table.shape.pads, dialect, syntax);
  if (const std::optional<size_t> place = table.shape.find(Role::table)) {
    const Type& type = table.function.parameters[*place].type;
    const std::string size = table.shape.table == Shape::Table::empty
                                 ? "0"
                                 : said(dialect.length, strings[1]) +
                                       (table.shape.table == Shape::Table::spare ? " + 2" : "");
    const char* zeros = syntax == Syntax::java && contains(type.spelled, "<")
                            ? "new ArrayList<Integer>(Collections.nCopies({2}, 0))"
                            : dialect.zeros;
    body = said(dialect.variable, said(zeros, item_in(type), type.spelled, size)) + body + ";";
  } else {
    body = said(dialect.variable, body);
  }
  const Type& result = search.function.result;
  const bool returns = !result.is(Type::Item::nothing), is_java = syntax == Syntax::java;
  body += (returns ? "return " : "") + call_of(search, strings, table.shape.pads, dialect, syntax) +
          ";";
  Function function{is_java ? "Functions" : "", "lcSearch",
                    is_java ? Function::Kind::member : Function::Kind::free, result};
  Strings parameters(syntax == Syntax::python, "self");
  for (const std::string& name : strings) {
    function.parameters.push_back({type_of(dialect.string, syntax), name});
    parameters.push_back(said(dialect.parameter, dialect.string, name));
  }
  const std::string code =
      said(dialect.function, returns || syntax != Syntax::go ? result.spelled : "", function.name,
           join(parameters, ", "), body);
  return {
      function,
      fmt::format("\n{}{}\n",
                  syntax == Syntax::cpp ? fmt::format("#line 1 \"{}\"\n", kDriverFile) : "", code)};
}

}  // namespace judge::adapter
