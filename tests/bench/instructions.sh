#!/bin/sh
# Ten times the text may cost fast_count at most twelve times the instructions, on every row. At
# twenty it is no longer linear, as every release has been, and that fails.
set -eu
folder=build/bench/callgrind
rm -rf $folder && mkdir -p $folder
for scale in 1 10; do
  valgrind -q --tool=callgrind --instr-atstart=no --callgrind-out-file=$folder/$scale build/bin/bench --once $scale
done
awk '
  /^desc: Trigger: Client Request: / { repeats = $5; row = substr($0, 33 + length(repeats)) }
  /^totals:/ { if (FILENAME ~ /\/10\./) large[row] = $2 / repeats; else small[row] = $2 / repeats }
  END {
    for (row in large) if (large[row] / small[row] > worst) { worst = large[row] / small[row]; name = row }
    met = worst > 0 && worst <= 12
    printf "%s  instructions for ten times the text at worst (%s): %.2f (at most 12)\n", met ? "met   " : "missed", name, worst
    exit !(worst > 0 && worst < 20)
  }' $folder/*.*
