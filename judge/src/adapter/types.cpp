#include "adapter/types.hpp"

#include "base/strings.hpp"

namespace judge::adapter {
namespace {

using Item = Type::Item;

struct Words {
  const char *ignored, *lists;
  std::vector<std::pair<Item, const char*>> items;
};

// In the order of Syntax.
const Words kWords[] = {
    {"const auto std struct static inline constexpr extern virtual explicit nodiscard",
     "vector",
     {{Item::nothing, "void"},
      {Item::string, "string string_view basic_string"},
      {Item::boolean, "bool"},
      {Item::whole,
       "short int long signed unsigned size_t ssize_t ptrdiff_t size_type int8_t int16_t int32_t "
       "int64_t uint8_t uint16_t uint32_t uint64_t"},
      {Item::fraction, "float double"},
      {Item::letter, "char"}}},
    {"java util lang",
     "List ArrayList LinkedList Collection",
     {{Item::nothing, "void"},
      {Item::string, "String CharSequence"},
      {Item::boolean, "boolean Boolean bool"},  // javac explains `bool` best
      {Item::whole, "byte short int long Byte Short Integer Long"},
      {Item::fraction, "float double Float Double"},
      {Item::letter, "char Character"}}},
    {"Optional Union Any",
     "List list Sequence Iterable Tuple tuple",
     {{Item::nothing, "None void undefined"},
      {Item::string, "str"},
      {Item::boolean, "bool"},
      {Item::whole, "int"},
      {Item::fraction, "float"}}},
    {"",
     "Array",
     {{Item::nothing, "void undefined"},
      {Item::string, "string String character"},
      {Item::boolean, "boolean Boolean"},
      {Item::whole, "int"},
      {Item::number, "number Number Integer"},
      {Item::fraction, "float double"}}},
    {"",
     "",
     {{Item::nothing, "void"},
      {Item::string, "string"},
      {Item::boolean, "bool"},
      {Item::whole, "int int8 int16 int32 int64 uint uint8 uint16 uint32 uint64"},
      {Item::fraction, "float32 float64"},
      {Item::letter, "byte rune"}}}};

Item item_of(const std::string& word, Syntax syntax) {
  if (is_among(word, "TreeNode ListNode"))
    return word[0] == 'T' ? Item::tree_node : Item::list_node;
  const Words& words = kWords[static_cast<int>(syntax)];
  for (const auto& [item, names] : words.items) {
    if (is_among(word, names)) return item;
  }
  // Where types are only hints, a word in lower case is no class.
  const bool is_class = !has_only_hints(syntax) ||
                        std::isupper(static_cast<unsigned char>(word[0])) || word == "_Node";
  return is_class && !is_among(word, words.ignored) ? Item::other : Item::unknown;
}

}  // namespace

Type type_of(const std::string& declared, Syntax syntax) {
  Type type{declared};
  std::string before;
  for (const std::string& token : tokens_of(declared)) {
    const bool points = token == "*" && syntax == Syntax::cpp && !type.has_nodes();
    const bool is_list = is_among(token, kWords[static_cast<int>(syntax)].lists);
    type.is_pointer |= points;
    type.depth += points || is_list || before + token == "[]";
    const Item item = is_word(token) && !is_list ? item_of(token, syntax) : Item::unknown;
    if (item == Item::other && type.other.empty()) type.other = token;
    type.item = std::max(type.item, item);
    before = token;
  }
  return type;
}

bool has_only_hints(Syntax syntax) {
  return syntax == Syntax::python || syntax == Syntax::javascript;
}

}  // namespace judge::adapter
