#!/bin/sh
# Prints the given headers as a VS Code .code-snippets file.
set -eu
separator='{'
for header in "$@"; do
  name=$(basename "$header" .hpp)
  printf '%s\n  "kmp %s": {\n    "scope": "cpp",\n    "prefix": "kmp_%s",\n    "body": [\n' "$separator" "$name" "$name"
  # Escaped twice: $ and \ for the snippet syntax, then \, " and tabs for JSON.
  sed -e 's/[\\$]/\\&/g' -e 's/[\\"]/\\&/g' -e "s/$(printf '\t')/\\\\t/g" -e 's/.*/      "&",/' "$header"
  printf '      ""\n    ]\n  }'
  separator=,
done
printf '\n}\n'
