#include "support/sandbox.hpp"

#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <fstream>
#include <sstream>

std::ostream& operator<<(std::ostream& stream, const Result& result) {
  return stream << "exit " << result.code << "\n"
                << result.out.substr(0, 4000) << result.err.substr(0, 4000);
}

std::string quote(const std::string& word) {
  std::string quoted = "'";
  for (const char byte : word) quoted += byte == '\'' ? "'\\''" : std::string(1, byte);
  return quoted + "'";
}

std::string slurp(const fs::path& file) {
  std::ostringstream bytes;
  bytes << std::ifstream(file, std::ios::binary).rdbuf();
  return bytes.str();
}

std::vector<fs::path> files_in(const fs::path& folder, const std::string& extension) {
  std::vector<fs::path> files;
  for (const auto& entry : fs::recursive_directory_iterator(folder)) {
    if (entry.path().extension() == extension) files.push_back(entry.path());
  }
  std::sort(files.begin(), files.end());
  return files;
}

const fs::path& root() {
  static const fs::path path = fs::current_path();
  return path;
}

Sandbox::Sandbox() {
  std::string name = fs::canonical(fs::temp_directory_path()) / "kmp-test-XXXXXX";
  if (!mkdtemp(name.data())) throw std::runtime_error("cannot make " + name);
  here = name;
}

Sandbox::~Sandbox() {
  std::error_code ignored;
  fs::remove_all(here, ignored);
}

fs::path Sandbox::put(const std::string& name, const std::string& bytes) const {
  fs::create_directories((here / name).parent_path());
  std::ofstream(here / name, std::ios::binary) << bytes;
  return here / name;
}

Result Sandbox::sh(const std::string& command) const {
  static std::atomic<int> calls = 0;
  const std::string log = here / (".log" + std::to_string(calls++));
  const std::string script =
      "unset MAKEFLAGS MAKELEVEL CXX LC_ALL LC_MESSAGES LANG NO_COLOR SEED P SRC DIR PREFIX; "
      "export XDG_CONFIG_HOME=" +
      quote(here / "config") + " ROOT=" + quote(root()) +
      "; PATH=\"${KMP_TEST_BIN:+$KMP_TEST_BIN:}$ROOT/build/bin:$PATH\"; cd " + quote(here) +
      "; {\n" + command + "\n} </dev/null >" + quote(log + "o") + " 2>" + quote(log + "e") +
      "; code=$?; : >" + quote(log + "-ended") + "; exit $code";
  const int status = std::system(
      ("exec timeout --foreground -k 5 " + std::to_string(patience) + " bash -c " + quote(script))
          .c_str());
  EXPECT_TRUE(fs::exists(log + "-ended") ||
              (WEXITSTATUS(status) != 124 && WEXITSTATUS(status) != 137))
      << "this hung: " << command;
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, slurp(log + "o"), slurp(log + "e")};
}
