#include "adapter/call_graph.hpp"

namespace judge::adapter {
namespace {

void spread(const std::vector<std::vector<size_t>>& edges, size_t start,
            std::vector<bool>& reached) {
  for (std::vector<size_t> open{start}; !open.empty();) {
    const size_t node = open.back();
    open.pop_back();
    if (reached[node]) continue;
    reached[node] = true;
    open.insert(open.end(), edges[node].begin(), edges[node].end());
  }
}

}  // namespace

CallGraph::CallGraph(const Functions& functions) : callees_(functions.size()) {
  std::map<std::string, size_t> names;
  const auto node_of = [&](const std::string& name) {
    const auto [entry, is_new] = names.emplace(name, callees_.size());
    if (is_new) callees_.emplace_back();
    return entry->second;
  };
  for (size_t i = 0; i < functions.size(); ++i) {
    const Function& function = functions[i];
    const std::string alone = (function.kind == Function::Kind::free ? "" : ".") + function.name;
    for (const size_t name : {node_of(alone), node_of(function.full_name())})
      callees_[name].push_back(i);
    for (const std::string& used : function.uses) {
      const size_t name = node_of(used);
      callees_[i].push_back(name);
    }
  }
  callers_.resize(callees_.size());
  for (size_t node = 0; node < callees_.size(); ++node) {
    for (const size_t callee : callees_[node]) callers_[callee].push_back(node);
  }
}

std::vector<bool> CallGraph::reached_from(const std::vector<size_t>& starts) const {
  std::vector<bool> reached(callees_.size());
  for (const size_t start : starts) spread(callees_, start, reached);
  return reached;
}

std::vector<bool> CallGraph::leading_to(const std::vector<size_t>& ends) const {
  std::vector<bool> leads(callees_.size());
  for (const size_t end : ends) spread(callers_, end, leads);
  return leads;
}

std::vector<size_t> CallGraph::outermost(const std::vector<size_t>& candidates) const {
  // Each of `roots` is called by no earlier one, so only a later one can make it a helper.
  std::vector<size_t> roots;
  std::vector<bool> reached(callees_.size()), calls_root(callees_.size());
  for (const size_t candidate : candidates) {
    if (!reached[candidate]) roots.push_back(candidate);
    spread(callees_, candidate, reached);
  }
  reached.assign(callees_.size(), false);
  for (auto root = roots.rbegin(); root != roots.rend(); ++root) {
    if (!reached[*root]) spread(callers_, *root, calls_root);
    spread(callees_, *root, reached);
  }
  std::vector<size_t> found = candidates;
  std::erase_if(found, [&](size_t candidate) { return !calls_root[candidate]; });
  return found;
}

}  // namespace judge::adapter
