#!/bin/sh
# Builds the snippets' property tests and runs them. `make judge` has the judge start this, so that
# no verdict waits for the build.
set -eu
MAKEFLAGS='' "${MAKE:-make}" -s build/bin/properties
exec build/bin/properties --gtest_brief=1 --gtest_fail_fast
