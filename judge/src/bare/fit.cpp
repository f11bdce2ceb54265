#include "bare/fit.hpp"

#include <algorithm>
#include <map>

#include "adapter/types.hpp"
#include "bare/body.hpp"
#include "base/strings.hpp"

namespace judge::bare {
namespace {

using Role = Argument::Role;
using Result = WantedFunction::Result;

constexpr const char* kQualifiers = "const static inline constexpr extern struct std : &";
constexpr const char* kWholeNumbers =
    "int long short signed unsigned size_t ssize_t ptrdiff_t size_type int32_t int64_t uint32_t "
    "uint64_t int32 int64 Integer Long number";

// The types of all six languages. N stands for any whole number.
constexpr std::pair<Kind, const char*> kTypes[] = {
    {Kind::nothing, "void None undefined"},
    {Kind::string, "string string_view String CharSequence str"},
    {Kind::characters, "char* Nchar* char[] []byte []rune"},
    {Kind::number, "N stringN"},
    {Kind::list,
     "vector<N> vector<stringN> List<N> ArrayList<N> LinkedList<N> List[N] list[N] list Array<N>"},
    {Kind::array, "N* N[] []N"},
    {Kind::other, "bool boolean"}};

Kind kind_of(const std::string& type, const WantedFunction& wanted, Syntax syntax) {
  std::string shape;
  for (const std::string& token : tokens_of(type)) {
    if (!is_among(token, kWholeNumbers)) {
      shape += is_among(token, kQualifiers) ? "" : token;
    } else if (!shape.ends_with('N')) {
      shape += 'N';
    }
  }
  for (const auto& [kind, shapes] : kTypes) {
    if (!shape.empty() && is_among(shape, shapes)) return kind;
  }
  const auto& record = wanted.string_type;
  if (record && syntax == Syntax::cpp && (shape == record->name || shape == record->name + "*"))
    return Kind::record;
  return leetcode::has_only_hints(syntax) ? Kind::unknown : Kind::other;
}

size_t count_of(const Fit& fit, Role role) {
  return std::ranges::count(fit.arguments, role, &Argument::role);
}

// Where no type says what a parameter is, its use in the body does.
std::optional<Role> role_of(const leetcode::Parameter& parameter, Kind kind, const Fit& fit,
                            const WantedFunction& wanted, Syntax syntax) {
  const Body body(fit.function.method.body);
  const std::string& name = parameter.name;
  const bool written = body.assigns_item(name) || body.appends_to(name);
  if (syntax == Syntax::python && name == "self") return Role::self;
  if (kind == Kind::string || kind == Kind::characters || kind == Kind::record) return Role::string;
  if (kind == Kind::number) return Role::length;
  if (kind == Kind::array && syntax == Syntax::cpp && wanted.result == Result::list)
    return Role::count;
  if (!leetcode::has_only_hints(syntax)) {
    const bool shared =
        kind == Kind::array || (kind == Kind::list && contains(parameter.type, "&"));
    return written && shared ? std::optional(Role::table) : std::nullopt;
  }
  if (written) return Role::table;
  if (body.uses_as_sequence(name)) return Role::string;
  // One that is only passed on or compared is a string, unless the lengths have begun.
  const bool is_length =
      count_of(fit, Role::length) > 0 && count_of(fit, Role::length) < count_of(fit, Role::string);
  return body.uses_as_number(name) || is_length ? Role::length : Role::string;
}

bool gives_result(const Fit& fit, Result wanted, Syntax syntax) {
  const bool pointer = fit.result == Kind::array && syntax == Syntax::cpp,
             list = fit.result == Kind::list || fit.result == Kind::array;
  if (count_of(fit, Role::table) > (wanted == Result::table) ||
      count_of(fit, Role::count) != (wanted == Result::list && pointer))
    return false;
  return fit.has(Role::table) || fit.result == Kind::unknown ||
         (wanted == Result::number ? fit.result == Kind::number : list);
}

std::optional<Fit> fit_of(const Function& function, const WantedFunction& wanted, Syntax syntax) {
  const Method& method = function.method;
  Fit fit{function, kind_of(method.result, wanted, syntax)};
  for (const leetcode::Parameter& parameter : method.parameters) {
    if (parameter.optional) break;
    const Kind kind = kind_of(parameter.type, wanted, syntax);
    const std::optional<Role> role = role_of(parameter, kind, fit, wanted, syntax);
    if (!role) return {};
    fit.arguments.push_back({*role, count_of(fit, *role), kind, parameter.type});
    if (role != Role::table) continue;
    const Body body(method.body);
    fit.size = body.appends_to(parameter.name)    ? Fit::Size::none
               : body.asks_length(parameter.name) ? Fit::Size::exact
                                                  : Fit::Size::spare;
    fit.first_index = fit.size == Fit::Size::spare && body.assigns_item(parameter.name, "1") &&
                      !body.assigns_item(parameter.name, "0");
  }
  if (wanted.string_type && fit.takes_record()) fit.first_index = wanted.string_type->first_index;
  const size_t strings = wanted.strings.size(), lengths = count_of(fit, Role::length);
  if (count_of(fit, Role::string) != strings || (lengths != 0 && lengths != strings) ||
      !gives_result(fit, wanted.result, syntax))
    return {};
  return fit;
}

// The places of the functions that a call of the one at `start` may lead to.
std::set<size_t> reached_from(size_t start, const std::vector<Function>& functions) {
  std::set<size_t> reached{start};
  for (std::vector<size_t> open{start}; !open.empty();) {
    const Body body(functions[open.back()].method.body);
    open.pop_back();
    for (size_t i = 0; i < functions.size(); ++i) {
      if (body.calls(functions[i].method.name, functions[i].owner) && reached.insert(i).second)
        open.push_back(i);
    }
  }
  return reached;
}

}  // namespace

bool Fit::has(Role role) const { return count_of(*this, role) > 0; }

bool Fit::takes_record() const {
  return std::ranges::count(arguments, Kind::record, &Argument::kind) > 0;
}

std::vector<Function> functions_in(const Declarations& declared) {
  std::vector<Function> functions;
  for (const leetcode::Class& scope : declared.scopes) {
    for (const Method& method : scope.methods) functions.push_back({scope.name, method});
  }
  for (const leetcode::Class& owner : declared.classes) {
    if (declared.syntax == Syntax::go && !owner.implied) continue;
    const bool can_be_made =
        !owner.find(owner.name) || std::ranges::any_of(owner.methods, [&](const Method& each) {
          return each.name == owner.name && each.takes(0);
        });
    for (const Method& method : owner.methods) {
      const bool needs_object = !owner.implied && !method.is_static;
      if (method.name != owner.name && (can_be_made || !needs_object))
        functions.push_back({owner.implied ? "" : owner.name, method, needs_object});
    }
  }
  std::erase_if(functions, [](const Function& each) { return each.method.name == "main"; });
  return functions;
}

std::vector<Fit> fits_among(const std::vector<Function>& functions, const WantedFunction& wanted,
                            Syntax syntax) {
  std::map<size_t, Fit> fitting;  // by their places
  std::map<size_t, std::set<size_t>> reached;
  for (size_t i = 0; i < functions.size(); ++i) {
    if (const std::optional<Fit> fit = fit_of(functions[i], wanted, syntax)) {
      fitting.emplace(i, *fit);
      reached[i] = reached_from(i, functions);
    }
  }
  std::vector<Fit> fits;
  for (const auto& [place, fit] : fitting) {
    bool is_helper = false;
    for (const auto& [other, called] : reached)
      is_helper |= called.contains(place) && !reached[place].contains(other);
    if (!is_helper) fits.push_back(fit);
  }
  return fits;
}

Strings never_called(const std::vector<Function>& functions, const Function& called) {
  const auto start = std::ranges::find_if(functions, [&](const Function& each) {
    return each.name() == called.name() && each.method.body == called.method.body;
  });
  const std::set<size_t> reached = reached_from(start - functions.begin(), functions);
  Strings names;
  for (size_t i = 0; i < functions.size(); ++i) {
    if (!reached.contains(i)) add_once(names, functions[i].name());
  }
  return names;
}

}  // namespace judge::bare
