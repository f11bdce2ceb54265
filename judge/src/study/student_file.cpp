#include "study/student_file.hpp"

#include <algorithm>

#include "adapter/call_graph.hpp"
#include "adapter/describe.hpp"
#include "base/strings.hpp"
#include "study/tidy.hpp"

namespace judge::study {

std::optional<StudentFile> StudentFile::read(Sources sources, const StringType& type,
                                             Builder& builder) {
  if (!sources.language || !sources.error.empty()) return {};
  StudentFile file;
  file.is_c = sources.language->key == "c";
  const std::optional<Syntax> syntax =
      file.is_c ? Syntax::cpp : adapter::leetcode_syntax(*sources.language);
  if (!syntax || !adapter::is_one_source(sources, *syntax)) return {};
  file.edit = tidy_copied_code(adapter::main_text(sources), *syntax);
  file.sources = sources;
  file.type_ = type;
  if (syntax == Syntax::java) enclose_in_class(adapter::main_text(sources));
  file.declared = adapter::describe(sources, *syntax, true, {}, builder);
  // In `x.f()`, any method called f may be meant.
  for (Function& function : file.declared.functions) {
    for (const std::string& used : std::set(function.uses)) {
      if (contains(used, ".")) function.uses.insert(used.substr(used.rfind('.')));
    }
  }
  return file;
}

std::string StudentFile::name_of(size_t place) const {
  return replaced(function(place).full_name(), kOwnClass + std::string("."), "");
}

Strings StudentFile::names_of(const Places& places) const {
  Strings names;
  for (const size_t place : places) add_once(names, name_of(place));
  return names;
}

Places StudentFile::callable() const {
  std::map<std::string, bool> can_be_made;  // by the classes that have constructors
  for (const Function& each : declared.functions) {
    if (each.kind == Function::Kind::constructor) can_be_made[each.owner] |= each.takes(0);
  }
  Places places;
  for (size_t i = 0; i < declared.functions.size(); ++i) {
    const Function& each = function(i);
    const bool lacks_object =
        each.kind == Function::Kind::member &&
        (declared.syntax == Syntax::go || !can_be_made.emplace(each.owner, true).first->second);
    if (each.kind != Function::Kind::constructor && !lacks_object) places.push_back(i);
  }
  return places;
}

std::optional<StringStruct> StudentFile::struct_of(const Type& type) const {
  if (declared.syntax != Syntax::cpp || type.other.empty() || type.depth != type.is_pointer)
    return {};
  const bool is_known = type.other == type_.name, is_own = declared.structs.contains(type.other);
  if (!is_known && !is_own) return {};
  const std::vector<Parameter> members =
      is_own ? declared.structs.at(type.other)
             : adapter::declared_in_cpp(type_.definition).structs[type.other];
  StringStruct found{type.other, "", "", false, is_known ? type_.first_index : 0};
  for (const Parameter& member : members) {
    if (member.type.is(Type::Item::whole)) found.length = member.name;
    if (!member.type.is(Type::Item::letter, 1) || !member.type.is_pointer) continue;
    found.has_array = member.name.ends_with('[');
    found.letters = replaced(member.name, "[", "");
  }
  if (is_c && contains(type.spelled, "struct ")) found.name.insert(0, "struct ");
  const auto is_member = [&](const std::string& name) {
    return std::ranges::count(members, replaced(name, ";", ""), &Parameter::name) > 0;
  };
  if (is_known && !type_.fill.empty() &&
      (!is_own || std::ranges::all_of(type_.members, is_member))) {
    found.fill = type_.fill;
    return found;
  }
  if (members.size() != 2 || found.letters.empty() || found.length.empty()) return {};
  return found;
}

std::string StudentFile::supplied_type() const {
  if (declared.syntax != Syntax::cpp || declared.structs.contains(type_.name)) return "";
  for (const Function& each : declared.functions) {
    for (const Parameter& parameter : each.parameters) {
      if (parameter.type.other == type_.name) return type_.definition;
    }
  }
  return "";
}

std::vector<bool> StudentFile::reached_from(const Places& places) const {
  return adapter::CallGraph(declared.functions).reached_from(places);
}

Places StudentFile::outermost(const Places& places) const {
  return adapter::CallGraph(declared.functions).outermost(places);
}

}  // namespace judge::study
