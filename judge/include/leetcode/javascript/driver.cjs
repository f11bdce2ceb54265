// Calls a JavaScript solution as LeetCode does. The judge adds the call of main.
"use strict";
const fs = require("fs");
const { performance } = require("perf_hooks");
const vm = require("vm");

/**
 * @typedef {object} Job
 * @property {string} file the solution, beside this driver
 * @property {string} owner its class, if it has one
 * @property {string} method empty for a design problem
 * @property {number} arity
 * @property {Record<string, string[]>} types of each function's result and then its parameters
 * @property {boolean} walksNodes whether the code mentions a node's fields
 */

const CONTAINER = /\[\]|Array\.?<|vector</;
const VOID = /^(void|undefined)$/;
const LIBRARY = /^(_|\w*Queue|Deque|Stack|\w*Heap|Trie|\w*Tree|\w*LinkedList) is not defined/;

/** The judge knows this prefix and exit code as a case that cannot be judged.
 * @type {(cause: string) => never} */
function refuse(cause) {
  fs.writeSync(2, `leetcode driver: ${cause}\n`);
  process.exit(97);
}

/** Whatever the solution means by that name, even if it is a `const` or a `class`.
 * @type {(name: string) => any} */
const named = (name) => vm.runInThisContext(name);

let solutionMs = 0;

/** @template T @param {() => T} work */
function timed(work) {
  const start = performance.now();
  const result = work();
  solutionMs += performance.now() - start;
  return result;
}

/** @type {(file: string) => void} */
function load(file) {
  /** @this {any} */
  function ListNode(val = 0, next = null) {
    this.val = val;
    this.next = next;
  }
  /** @this {any} */
  function TreeNode(val = 0, left = null, right = null) {
    this.val = val;
    this.left = left;
    this.right = right;
  }
  Object.assign(globalThis, { ListNode, TreeNode, require, module: { exports: {} }, exports: {} });
  const filename = `${__dirname}/${file}`;
  const source = fs.readFileSync(filename, "utf8");
  vm.runInThisContext(source.replace(/^export (default |(?=\w))/gm, (word) => " ".repeat(word.length)), { filename });
}

/** @type {(value: any, type: string, job: Job) => any} */
function decoded(value, type, job) {
  const node = /TreeNode|ListNode/.exec(type)?.[0];
  const numbers = () => Array.isArray(value) && value.flat().every((item) => item === null || typeof item === "number");
  if (!type && job.walksNodes && numbers()) {
    refuse("a list may stand for an array, a TreeNode or a ListNode; keep the site's JSDoc comment above the function");
  }
  if (!node) return value;
  if (!Array.isArray(value)) refuse("a node that is given by its value is not supported");
  if (CONTAINER.test(type)) return value.map((item) => decoded(item, type.replace(CONTAINER, ""), job));
  const Node = named(node);
  const nodes = value.map((item) => (item === null ? null : new Node(item)));
  let next = 1;
  for (const each of nodes.filter(Boolean)) {
    for (const link of node === "TreeNode" ? ["left", "right"] : ["next"]) each[link] = nodes[next++] ?? null;
  }
  return nodes[0] ?? null;
}

/** @type {(root: any) => any[]} */
function flattened(root) {
  const tree = "left" in root;
  const order = [root];
  const seen = new Set();
  for (const node of order) {
    if (!node) continue;
    if (!tree && seen.size === seen.add(node).size) throw new Error("the returned list has a cycle");
    order.push(...(tree ? [node.left, node.right] : [node.next]));
  }
  while (!order[order.length - 1]) order.pop();
  return order.map((node) => (node ? node.val : null));
}

/** The judge allows an error in a whole answer only where there are exactly five decimals.
 * @type {(value: number, type: string) => string} */
function encodedNumber(value, type) {
  if (Number.isInteger(value)) return String(value);
  return value.toFixed(/float|double/.test(type) ? 5 : 17);
}

/** Holds the value to its declared type, as the site does.
 * @type {(value: any, type: string) => string} */
function encoded(value, type) {
  if (typeof value === "number" && !type.includes("Node")) return encodedNumber(value, type);
  const node = CONTAINER.test(type) ? undefined : /TreeNode|ListNode/.exec(type)?.[0];
  if (value === null || value === undefined) return node && value === null ? "[]" : String(value);
  const isNode = typeof value === "object" && "val" in value && ("next" in value || "left" in value);
  if (node && !(isNode && (node === "TreeNode" ? "left" : "next") in value)) {
    throw new TypeError(`a ${value.constructor?.name} was returned where a ${node} is declared`);
  }
  if (typeof value !== "object") return typeof value === "string" ? JSON.stringify(value) : String(value);
  if (isNode && !CONTAINER.test(type)) return encoded(flattened(value), "");
  if (!Array.isArray(value) && !ArrayBuffer.isView(value)) {
    throw new TypeError(`a ${value.constructor?.name} was returned, which is no array`);
  }
  const items = Array.from(/** @type {any[]} */ (value));
  const inner = type.replace(CONTAINER, "");
  if (!inner.includes("Node") && items.every(Number.isInteger)) return JSON.stringify(items);
  return `[${items.map((item) => encoded(item, inner))}]`;
}

/** @type {(values: any[], job: Job) => string} */
function call(values, job) {
  if (values.length < job.arity) refuse(`the case has no value for argument ${values.length + 1}`);
  if (values.length > job.arity) {
    refuse(`the case has more values than the ${job.arity} that the function takes; ` +
      "a hidden argument, which the site uses itself, is not supported");
  }
  const [result, ...types] = job.types[job.method] ?? [""];
  const given = values.map((value, i) => decoded(value, types[i] ?? "", job));
  const plain = values.map((value, i) => given[i] === value && (Array.isArray(value) || typeof value === "string"));
  const shown = () => given.map((value, i) => (plain[i] ? JSON.stringify(value) : ""));
  const before = shown();
  const answer = timed(() => (job.owner ? new (named(job.owner))()[job.method](...given) : named(job.method)(...given)));
  const inPlace = VOID.test(result) && given.length > 0;
  const report = shown().map((text, i) =>
    `${Number(text !== before[i] && !(inPlace && i === 0))}${process.argv[3] ? text : ""}\n`);
  fs.writeFileSync(process.argv[2], report.join(""));
  return inPlace ? encoded(given[0], types[0]) : encoded(answer, result);
}

/** @type {(values: any[], job: Job) => string} */
function design([names, lists, ...rest], job) {
  if (rest.length || !names?.length || names.length !== lists?.length) {
    refuse("the two lists must be of one length, and not empty");
  }
  /** @type {any} */
  let instance;
  const results = lists.map((/** @type {any[]} */ values, /** @type {number} */ i) => {
    const [result, ...types] = Object.hasOwn(job.types, names[i]) ? job.types[names[i]] : [""];
    const given = values.map((value, k) => decoded(value, types[k] ?? "", job));
    if (i === 0) instance = timed(() => new (named(job.owner))(...given));
    else if (typeof instance[names[i]] !== "function") refuse(`it calls ${names[i]}, and the class has no such method`);
    const answer = i === 0 ? null : timed(() => instance[names[i]](...given));
    return i === 0 || VOID.test(result) || (!result && answer === undefined) ? "null" : encoded(answer, result);
  });
  return `[${results}]`;
}

/** The values may be spread over lines in any way.
 * @type {(text: string) => any[]} */
function valuesIn(text) {
  const values = [];
  let pending = "";
  let depth = 0;
  for (const line of text.split("\n")) {
    const code = line.includes('"') ? line.replace(/\\./g, "").replace(/"[^"]*"/g, "") : line;
    depth += code.split("[").length - code.split("]").length;
    pending += line;
    if (depth > 0 || !pending.trim()) continue;
    try {
      values.push(JSON.parse(pending));
    } catch {
      refuse(`argument ${values.length + 1} is no JSON value`);
    }
    pending = "";
  }
  return values;
}

/** @type {(job: Job) => void} */
function main(job) {
  // As on the site, what the solution prints itself is shown and not judged.
  process.stdout.write = process.stderr.write.bind(process.stderr);
  const values = valuesIn(fs.readFileSync(0, "utf8"));
  try {
    timed(() => load(job.file));
    fs.writeFileSync(1, `${(job.method ? call : design)(values, job)}\n`);
    fs.appendFileSync(process.argv[2], `t${solutionMs / 1000}\n`);
  } catch (error) {
    const missing = error instanceof ReferenceError && LIBRARY.exec(error.message);
    if (missing) refuse(`the solution needs ${missing[1]} from the site's libraries, which are not supplied here`);
    const trace = error instanceof Error ? error.stack : error;
    console.error(String(trace).replace(/\n +at .*(leetcode_driver|node:).*/g, ""));
    process.exit(1);
  }
}

module.exports = main;
