#include "adapter/types.hpp"

#include "base/strings.hpp"

namespace judge::leetcode {
namespace {

// The words that a type may have. Where types are only hints, a word in lower case is no class.
const char* type_words(Syntax syntax) {
  switch (syntax) {
    case Syntax::python:
      return "List Optional None TreeNode ListNode Union Any Sequence Iterable Tuple";
    case Syntax::javascript:
      return "Array String Number Boolean Integer TreeNode ListNode";
    case Syntax::java:  // javac explains `bool` best
      return "void boolean char byte short int long float double Boolean Character Byte Short "
             "Integer Long Float Double String List ArrayList LinkedList Collection TreeNode "
             "ListNode java util lang bool";
    case Syntax::go:
      return "void bool byte rune int int8 int16 int32 int64 uint uint8 uint16 uint32 uint64 "
             "float32 "
             "float64 string TreeNode ListNode";
    default:
      return "void bool char short int long float double signed unsigned const auto std string "
             "vector TreeNode ListNode size_t int8_t int16_t int32_t int64_t uint8_t uint16_t "
             "uint32_t uint64_t struct static inline constexpr virtual explicit nodiscard";
  }
}

}  // namespace

Type::Type(const std::string& declared) {
  const Strings tokens = tokens_of(declared);
  for (size_t i = 0; i < tokens.size(); ++i) {
    depth += is_among(tokens[i],
                      "vector List list Sequence Iterable Tuple tuple Array ArrayList LinkedList "
                      "Collection") ||
             (i > 0 && tokens[i - 1] + tokens[i] == "[]");
  }
  const bool none = tokens.size() == 1 && is_among(tokens[0], "None undefined");
  item = none || has(tokens, "void")                     ? "void"
         : has(tokens, "TreeNode")                       ? "TreeNode"
         : has(tokens, "ListNode")                       ? "ListNode"
         : has(tokens, "float") || has(tokens, "double") ? "float"
         : has(tokens, "int")                            ? "int"
                                                         : "";
}

bool has_only_hints(Syntax syntax) {
  return syntax == Syntax::python || syntax == Syntax::javascript;
}

std::string unsupported_type(const Method& method, Syntax syntax) {
  Strings tokens;
  for (const Parameter& parameter : method.parameters)
    append(tokens, tokens_of(parameter.optional ? "" : parameter.type));
  append(tokens, tokens_of(method.result));
  for (size_t i = 0; i < tokens.size(); ++i) {
    const std::string& token = tokens[i];
    const bool names_class = std::isupper(static_cast<unsigned char>(token[0])) || token == "_Node";
    if ((has_only_hints(syntax) ? names_class : is_word(token)) &&
        !is_among(token, type_words(syntax)))
      return token;
    if (token == "*" && syntax == Syntax::cpp && i > 0 &&
        !is_among(tokens[i - 1], "TreeNode ListNode"))
      return tokens[i - 1] + "*";
  }
  return "";
}

}  // namespace judge::leetcode
