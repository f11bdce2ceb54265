// A temporary folder to act in as a user would. Tests run from the root of the project.
#pragma once
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <filesystem>
#include <map>
#include <string>
#include <vector>

namespace fs = std::filesystem;
using testing::HasSubstr;
using testing::Not;

struct Result {
  int code;
  std::string out, err;
};
std::ostream& operator<<(std::ostream& stream, const Result& result);

std::string quote(const std::string& word);
std::string slurp(const fs::path& file);
// The files under `folder` with that extension, sorted.
std::vector<fs::path> files_in(const fs::path& folder, const std::string& extension);
// The root of the project.
const fs::path& root();

class Sandbox : public testing::Test {
 protected:
  Sandbox();
  ~Sandbox() override;

  fs::path put(const std::string& name, const std::string& bytes) const;
  // Runs a shell command here, with build/bin on PATH and the project's root in $ROOT.
  // KMP_TEST_BIN names the folder of another judge to test. A command that hangs fails the test.
  Result sh(const std::string& command) const;

  fs::path here;
  int patience = 900;  // seconds for one command
};
