#pragma once

// Of kmp-judge and kmp-explain. The build takes it from the first version in CHANGELOG.md.
extern const char* const kVersion;
