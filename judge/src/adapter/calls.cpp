#include "adapter/calls.hpp"

#include <algorithm>

#include "base/strings.hpp"

namespace judge::adapter {
namespace {

using namespace leetcode;

// People also write +5, .5 and 5. where JSON does not.
std::string in_strict_json(std::string_view value) {
  std::string json;
  while (!value.empty()) {
    std::string_view token = take_token(value);
    if (token == "_") throw Error("`_` stands for no value; it belongs in an answer");
    if (token[0] == '-') json += '-';
    if (token[0] == '-' || token[0] == '+') token.remove_prefix(1);
    if (token[0] == '.') json += '0';
    json += token;
    if (token.back() == '.') json += '0';
  }
  return json;
}

std::string with_nodes(const std::string& value, Type type, bool tagged) {
  if (!value.starts_with('['))
    throw Error("a node given by its value ({}) is not supported", value.substr(0, 20));
  Strings items = items_of(value);
  if (type.depth-- > 0) {
    for (std::string& item : items) item = with_nodes(item, type, tagged);
    return list_of(items);
  }
  for (size_t i = 0, places = 1; i < items.size(); ++i) {
    if (items[i] == "null") continue;
    if (i >= places) throw Error("item {} of a {} has no parent", i + 1, type.node_name());
    places += type.item == Type::Item::tree_node ? 2 : 1;
  }
  return tagged ? fmt::format("{{\"@{}\":{}}}", type.node_name(), value) : value;
}

Calls design_calls(const Literals& values, const EntryPoint& entry) {
  if (values.size() != 2 || designed_class({values, {}}) != entry.owner)
    throw Error("the two lists must be of one length, and start with \"{}\"", entry.owner);
  const Strings names = items_of(values[0].text), lists = items_of(values[1].text);
  Calls calls;
  for (size_t i = 0; i < names.size(); ++i) {
    if (!names[i].starts_with('"') || !lists[i].starts_with('['))
      throw Error("call {} needs a name and a list of arguments", i + 1);
    Call call{names[i].substr(1, names[i].size() - 2), nullptr, items_of(lists[i])};
    call.signs.assign(call.arguments.size(), '-');
    for (const Function& method : entry.members) {
      if (method.name == call.name && (!call.function || method.takes(call.signs.size())))
        call.function = &method;
    }
    calls.push_back(std::move(call));
  }
  return calls;
}

Call method_call(Literals values, const EntryPoint& entry, Syntax syntax) {
  const Function& method = entry.function.value();
  const bool any_arity =
      has_only_hints(syntax) && !entry.by_declaration;  // its driver needs no types
  const size_t most = any_arity ? method.parameters.size() : entry.arity;
  if (values.size() < (any_arity ? method.required() : entry.arity))
    throw Error("the case has no value for argument {}", values.size() + 1);
  if (values.size() > most) {
    throw Error(
        "the case has more values than the {} that the method takes; a hidden argument, which "
        "LeetCode uses itself, is not supported",
        most);
  }
  Call call{method.name, &method};
  for (Literal& value : values) {
    // The solution may have freed its nodes, unless they are its answer.
    const bool answers = call.signs.empty() && method.result.is(Type::Item::nothing),
               may_change = contains("[\"", value.text.substr(0, 1)) &&
                            !call.type_of(call.signs.size()).has_nodes();
    call.signs += answers || may_change ? '+' : '-';
    call.arguments.push_back(std::move(value.text));
  }
  return call;
}

}  // namespace

const Type& Call::type_of(size_t argument) const {
  static const Type unknown;
  return function && argument < function->parameters.size() ? function->parameters[argument].type
                                                            : unknown;
}

Literals values_in(std::string_view input) {
  Literals values = take_values(input);
  if (!input.empty())
    throw Error("argument {} is not a value, because of {}", values.size() + 1,
                first_character(fault_in_value(input)));
  for (const Literal& value : values) refuse_leading_zeros(value.text);
  return values;
}

Calls calls_with(Literals values, const EntryPoint& entry, Syntax syntax) {
  if (!entry.function) return design_calls(values, entry);
  Calls calls{{entry.owner, nullptr}};
  calls.push_back(method_call(std::move(values), entry, syntax));
  return calls;
}

std::string line_of(const Calls& calls, const Declarations& declared) {
  Strings lists;
  for (const Call& call : calls) {
    Strings items{'"' + call.name + '"', '"' + call.signs + '"'};
    for (size_t i = 0; i < call.arguments.size(); ++i) {
      const std::string value = in_strict_json(call.arguments[i]);
      const Type& type = call.type_of(i);
      if (declared.walks_nodes && type.spelled.empty() && value.starts_with('[') &&
          !contains(value, "\""))
        throw Error(
            "a list may stand for an array, a TreeNode or a ListNode; keep LeetCode's JSDoc "
            "comment above the function");
      items.push_back(type.has_nodes() ? with_nodes(value, type, has_only_hints(declared.syntax))
                                       : value);
    }
    lists.push_back(list_of(items));
  }
  return list_of(lists) + "\n";
}

}  // namespace judge::adapter
