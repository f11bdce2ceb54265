# All that `make judge` needs, from conda-forge. docs/install.md shows how to use it.
name: kmp
channels:
  - conda-forge
  - nodefaults
dependencies:
  - cli11
  - cpp-httplib
  - cxx-compiler
  - fmt
  - gtest
  - libarchive
  - libiconv
  - libutf8proc
  - make >=4.3
  - nlohmann_json
  - pkg-config
  - pugixml
  - rapidcheck
  - tomlplusplus
  - xxhash
  - yaml-cpp
  - zstd
