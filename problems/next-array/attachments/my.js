// ---- YOUR FUNCTION: the table of `pattern`, in any convention. 在这里写你的函数。 ----
/** @param {string} pattern */
function getNext(pattern) {
  const next = new Array(pattern.length).fill(0);
  return next;
}
// ---- END OF YOUR FUNCTION ----

const words = require("fs").readFileSync(0, "utf8").trim().split(/\s+/);
console.log(words.slice(1).map((word) => getNext(word).join(" ")).join("\n"));
