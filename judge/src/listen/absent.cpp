// Takes the place of server.cpp where cpp-httplib is missing or does not link.
#include <stdexcept>

namespace judge {

// server.hpp is not included, because every first build compiles this file.
struct Listener;

void serve_companion(int, const Listener&) {
  throw std::runtime_error(
      "this judge was built without cpp-httplib, which `listen` needs; install the package "
      "libcpp-httplib-dev, and run `make listen` or `make install` again");
}

}  // namespace judge
