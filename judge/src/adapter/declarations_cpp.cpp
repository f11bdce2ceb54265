#include <algorithm>
#include <map>

#include "adapter/tokens.hpp"
#include "base/scan.hpp"
#include "base/strings.hpp"

namespace judge::leetcode {
namespace {

constexpr size_t kLongestType = 200;  // tokens
constexpr const char* kTypeWords =
    "void bool char short int long float double signed unsigned const auto";

// Whether the name at `token` is declared there, as in `int name`, `vector<int> name` or `T& name`.
bool is_declared(Token token, Token start) {
  const std::string& before = token[-1];
  if (is_word(before))
    return !is_among(before, "return else do case throw and or not xor co_return");
  if (is_among(before, "& *")) return token[1] != "(" && token[-2] != "(" && token[-2] != ",";
  if (before != ">" || token[-2] == "-") return false;
  int depth = 0;
  while (--token > start && !is_among(*token, "; { } ? =")) {
    depth += (*token == ">") - (*token == "<");
    if (depth == 0) return is_word(token[-1]) && token[-2] != "(";
  }
  return false;
}

// A name counts where it is called or passed on, unless a parameter or a variable hides it.
std::set<std::string> uses_in(Token start, Token stop, const std::string& owner) {
  std::set<std::string> used, hidden;
  for (auto token = start; token < stop; ++token) {
    if (!is_word(*token)) continue;
    const bool member = token[-1] == "." || (token[-1] == ">" && token[-2] == "-") ||
                        (token[-1] == ":" && token[-2] == ":");
    const bool declared = !member && is_declared(token, start);
    const bool called = token[1] == "(" || token[1] == "<" || (token[-1] == "," && token[1] == ")");
    if (member) {
      if (token[-3] == "this" || token[-3] == owner) used.insert(*token);
    } else if (!declared && called && !hidden.contains(*token)) {
      used.insert(*token);
    } else if (declared || (token[-1] == "," && is_among(token[1], "= ; , {"))) {
      hidden.insert(*token);  // also the second name of: int first, name = 0;
    }
  }
  return used;
}

std::vector<Parameter> parameters_in(const Strings& tokens) {
  std::vector<Parameter> parameters;
  for (Strings part : between_commas(tokens)) {
    Parameter parameter{"", "", has(part, "=")};
    part.erase(std::find(part.begin(), part.end(), "="), part.end());
    // An array is a pointer. A bracket at the start opens an attribute.
    const auto bracket =
        has(part, "[") && part[0] != "[" ? std::ranges::find(part, "[") : part.end();
    const std::string stars(std::count(bracket, part.end(), "["), '*');
    part.erase(bracket, part.end());
    if (part.size() > 1 && is_word(part.back()) && !is_among(part.back(), kTypeWords) &&
        !is_among(part.end()[-2], ": const")) {
      parameter.name = part.back();
      part.pop_back();
    }
    parameter.type = spelled(part) + stars;
    if (parameter.type != "void") parameters.push_back(parameter);
  }
  return parameters;
}

// The token after a method's body or its semicolon, from the end of its parameters.
Token end_of_method(Token token, Token end) {
  for (; token < end && *token != ";"; ++token) {
    if (!is_among(*token, "( {")) continue;
    token = closer(token, end);
    if (*token == "}" && !is_among(token[1], ", {")) break;  // else a member's initialiser
  }
  return std::min(token + 1, end);
}

// Reads one member, and returns the token after it.
Token read_member(Token start, Token end, bool is_public, Class& owner) {
  bool may_be_method =
      !is_among(*start, "struct class union enum using typedef friend ~") || start[2] == "*";
  int angles = 0;
  auto token = start;
  for (; token < end && *token != ";"; ++token) {
    if (*token == "operator") return end_of_method(std::find(token, end, "("), end);
    angles += (*token == "<") - (*token == ">");
    if (*token == "=" && angles == 0) may_be_method = false;
    if (!is_among(*token, "( [ {")) continue;
    const auto close = closer(token, end);
    if (*token == "(" && may_be_method && angles == 0 && is_word(token[-1]) &&
        !is_among(token[-1], "decltype __attribute__ alignas static_assert") &&
        !is_among(token[-1], kTypeWords)) {
      const auto stop = end_of_method(close, end);
      owner.methods.push_back({token[-1], spelled({start, std::max(start, token - 1)}),
                               parameters_in({token + 1, close}), is_public,
                               uses_in(token, stop, owner.name),
                               Strings(std::find(std::min(close, stop), stop, "{"), stop),
                               std::find(start, token, "static") != token});
      return stop;
    }
    if (*start == "~" && *token == "(") return end_of_method(close, end);
    token = close;
  }
  return std::min(token + 1, end);
}

Class read_class(Token head, Token open, Token close) {
  Class found{head[1], {}, std::find(head, open, ":") != open};
  bool is_public = *head == "struct";
  for (auto token = open + 1; token < close;) {
    const bool label = is_among(*token, "public private protected") && token[1] == ":";
    if (label) is_public = *token == "public";
    if (is_among(*token, "class struct") && token[2] == "{") found.nested.push_back(token[1]);
    token = label ? token + 2 : read_member(token, close, is_public, found);
  }
  return found;
}

// A method that is defined below its class, from the name at `token`.
void read_outside_body(Token token, Token end, Declarations& found) {
  for (Class& owner : found.classes) {
    for (Method& method : owner.methods) {
      if (owner.name != token[-3] || method.name != *token) continue;
      const auto stop = end_of_method(token + 1, end);
      method.uses.merge(uses_in(token + 1, stop, owner.name));
      append(method.body, {std::find(token, stop, "{"), stop});
    }
  }
}

// The functions that are defined there, and in the namespaces inside.
void read_scope(const std::string& name, Token token, Token end, Declarations& found) {
  Class scope{name};
  while (token < end) {
    if (*token != "namespace" || token[2] == "=") {
      token = read_member(token, end, true, scope);
      continue;
    }
    const auto open = std::find(token, end, "{"), close = closer(open, end);
    if (open == end) break;
    const std::string inner = spelled({token + 1, open});
    read_scope(join(split(fmt::format("{} {}", name, inner)), "::"), open + 1, close, found);
    token = close + 1;
  }
  std::erase_if(scope.methods, [](const Method& each) {
    return each.body.empty() || each.result.ends_with("::");
  });
  found.scopes.push_back(scope);
}

void resolve_aliases(const Strings& tokens, Declarations& found) {
  std::map<std::string, Strings> aliases;
  const auto resolved = [&](const Strings& type) {
    Strings whole;
    for (const std::string& word : type)
      append(whole, aliases.contains(word) ? aliases[word] : Strings{word});
    whole.resize(std::min(whole.size(), kLongestType));
    return whole;
  };
  for (auto token = tokens.begin(); token < tokens.end() - kPadding; ++token) {
    const bool by_using = *token == "using" && token[2] == "=";
    if (!by_using && *token != "typedef") continue;
    const auto stop = std::find(token, tokens.end(), ";"), start = token + (by_using ? 3 : 1);
    const std::string& name = by_using ? token[1] : stop[-1];
    const Strings type(start, std::max(start, by_using ? stop : stop - 1));
    if (is_word(name) && !has(type, name) && !has(type, "{")) aliases[name] = resolved(type);
  }
  const auto resolve = [&](Class& owner) {
    for (Method& method : owner.methods) {
      method.result = spelled(resolved(tokens_of(method.result)));
      for (Parameter& each : method.parameters) each.type = spelled(resolved(tokens_of(each.type)));
    }
  };
  std::ranges::for_each(found.classes, resolve);
  std::ranges::for_each(found.scopes, resolve);
}

}  // namespace

Declarations declared_in_cpp(const std::string& source) {
  Strings tokens(kPadding, ";");
  std::string code = replaced(code_only(source), "\\\n", "");
  for (const char* sign : {"<<", "<="}) code = replaced(code, sign, "%");  // they open no template
  for (const std::string& line : split(code, "\n")) {
    const Strings more = tokens_of(line);
    if (!more.empty() && more[0] != "#") append(tokens, more);
  }
  append(tokens, Strings(kPadding + 1, ";"));
  const auto end = tokens.cend() - kPadding;
  Declarations found;
  for (auto token = tokens.cbegin() + kPadding; token < end; ++token) {
    const bool qualified = token[-1] == ":" && token[-2] == ":";
    if (token[1] == "(" && qualified) read_outside_body(token, end, found);
    found.has_main |= *token == "main" && token[1] == "(" && !qualified;
    if (!is_among(*token, "class struct") || !is_among(token[2], "{ : final") ||
        token[-1] == "enum")
      continue;
    const auto open = std::find(token, end, "{"), close = closer(open, end);
    found.classes.push_back(read_class(token, open, close));
    token = close;
  }
  read_scope("", tokens.cbegin() + kPadding, end, found);
  resolve_aliases(tokens, found);
  return found;
}

}  // namespace judge::leetcode
