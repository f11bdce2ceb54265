// Prints what the source on standard input declares as JSON, as acorn reads it.
"use strict";
const fs = require("fs");

/** @typedef {any} Node */

/** Node.js has a copy of acorn for its own use, so none needs to be installed. */
function loadAcorn() {
  const source = /** @type {any} */ (process).binding?.("natives")["internal/deps/acorn/acorn/dist/acorn"];
  const acorn = { exports: {} };
  if (source) new Function("exports", "module", source)(acorn.exports, acorn);
  return source ? acorn.exports : module.require("acorn");
}

/** @type {(node: Node) => boolean} */
const isFunction = (node) => /Function/.test(node?.type);

/** The node and all inside it, without the names of properties and what `skips` rejects.
 * @type {(root: Node, skips?: (node: Node) => boolean) => Node[]} */
function nodesOf(root, skips = () => false) {
  const nodes = [root];
  for (const node of nodes) {
    for (const [key, value] of Object.entries(node)) {
      if ((key === "key" || key === "property") && !node.computed) continue;
      for (const child of [value].flat()) if (child?.type && !skips(child)) nodes.push(child);
    }
  }
  return nodes;
}

/** @type {(root: Node) => string[]} */
const namesIn = (root) => nodesOf(root).flatMap((node) => (node.type === "Identifier" ? node.name : []));

/** @type {(root: Node) => Set<string>} */
function boundNames(root) {
  const patterns = nodesOf(root).flatMap((node) => [node.id, node.param, node.params].flat());
  return new Set(patterns.flatMap((each) => (each ? namesIn(each.left ?? each) : [])));
}

/** @type {(root: Node) => string[]} */
function outerNames(root) {
  const bound = boundNames(root);
  return namesIn(root).filter((name) => !bound.has(name));
}

/** Such as `a.b.c`, or nothing if it is no such chain.
 * @type {(node: Node) => string} */
function pathOf(node) {
  if (node.type === "MemberExpression") return node.computed ? "" : `${pathOf(node.object)}.${node.property.name}`;
  return node.name ?? "";
}

/** The names that a top-level statement defines, with their values.
 * @type {(statement: Node) => {name: string, node: Node, assigned: boolean}[]} */
function definitionsIn(statement) {
  const { id, declarations, expression } = statement.declaration ?? statement;
  const pairs = id ? [[id, statement.declaration ?? statement]]
    : declarations?.map((/** @type {Node} */ each) => [each.id, each.init])
      ?? (expression?.operator === "=" ? [[expression.left, expression.right]] : []);
  return pairs.filter((/** @type {Node[]} */ [, node]) => /Function|Class/.test(node?.type))
    .map((/** @type {Node[]} */ [name, node]) => ({ name: pathOf(name), node, assigned: !id }));
}

/** @type {(owner: string, name: string, node: Node) => any} */
function described(owner, name, node) {
  const returns = node.expression || nodesOf(node.body, isFunction).some((each) => each.type === "ReturnStatement" && each.argument);
  const members = nodesOf(node).filter((each) => each.type === "MemberExpression" && !each.object.object);
  const nodes = nodesOf(node), targets = nodes.flatMap((each) => (each.type === "AssignmentExpression" ? each.left : []));
  const lists = [...targets.filter((each) => each.computed), ...members.filter((each) => each.property.name === "push")];
  const isWritten = (/** @type {string} */ word) => lists.some((each) => each.object.name === word) && !targets.some((each) => each.name === word);
  return {
    owner,
    name,
    result: returns ? "" : "undefined",
    public: !name.startsWith("_"),
    parameters: node.params.map((/** @type {Node} */ each) => ({ name: (each.left ?? each).name ?? "", optional: Boolean(each.left), written: isWritten(each.name ?? "") })),
    uses: [...new Set([...outerNames(node), ...members.map(pathOf)])],
  };
}

/** A JSDoc comment is about the function below it. People put helpers between the two, so it is also
 * about a later one that fits it better. A parameter is known by its place, as people rename them.
 * @type {(comment: {value: string, best?: number}, fn: any, assigned: boolean) => void} */
function addTypes(comment, fn, assigned) {
  const given = [...comment.value.matchAll(/@param\s*\{([^}]*)\}\s*(\w*)/g)];
  const result = /@returns?\s*\{([^}]*)\}/.exec(comment.value)?.[1] ?? fn.result;
  const alike = given.filter((tag, i) => tag[2] === fn.parameters[i]?.name).length;
  const agrees = ["void", "undefined"].includes(result) === (fn.result === "undefined");
  // From the weightiest: the number of parameters, their names, the result, and LeetCode's `var f =`.
  const fit = 1000 * Number(given.length === fn.parameters.length) + 4 * alike + 2 * Number(agrees) + Number(assigned);
  if (fit <= (comment.best ?? -1)) return;
  comment.best = fit;
  fn.result = result;
  given.slice(0, fn.parameters.length).forEach((tag, i) => (fn.parameters[i].type = tag[1]));
}

/** @type {(root: Node) => boolean} */
const readsInput = (root) => nodesOf(root).some((node) =>
  ["stdin", "readFileSync", "readSync", "createReadStream"].includes((node.property ?? node.imported ?? node.key)?.name));

/** @type {(tree: Node, comments: any[]) => {classes: any[], functions: any[]}} */
function classesAndFunctions(tree, comments) {
  // A later definition replaces an earlier one.
  const classes = new Map(), functions = new Map();
  const docs = comments.filter((each) => each.type === "Block" && each.value.startsWith("*")).reverse();
  /** @type {any} */
  let comment;
  /** @type {(owner: string, name: string, node: Node, assigned: boolean) => any} */
  const add = (owner, name, node, assigned) => {
    while (docs.length > 0 && docs[docs.length - 1].start < node.start) comment = docs.pop();
    const fn = described(owner, name, node);
    if (comment) addTypes(comment, fn, assigned);
    if (owner) comment = undefined;
    while (docs.length > 0 && docs[docs.length - 1].start < node.end) docs.pop();
    functions.set(`${owner}.${name}`, fn);
    return fn;
  };
  const definitions = tree.body.flatMap(definitionsIn);
  for (const { name, node } of definitions) {
    const [owner, next] = name.split(".");
    const constructs = /^[A-Z]/.test(name) && nodesOf(node).some((each) => each.type === "ThisExpression");
    if (next ? next === "prototype" : constructs || !isFunction(node)) classes.set(owner, { name: owner, derived: Boolean(node.superClass) });
  }
  for (const { name, node, assigned } of definitions) {
    const [owner, next, member] = name.split(".");
    if (!isFunction(node)) {
      for (const each of node.body.body) {
        if (isFunction(each.value) && each.key.type === "Identifier")
          add(name, each.kind === "constructor" ? name : each.key.name, each.value, false).static = each.static;
      }
    } else if (!next || (next === "prototype" && member)) {
      add(classes.has(owner) ? owner : "", member ?? owner, node, assigned);
    }
  }
  return { classes: [...classes.values()], functions: [...functions.values()] };
}

/** @type {(tree: Node, comments: any[]) => object} */
function declarations(tree, comments) {
  const nodes = nodesOf(tree);
  const outer = new Set(tree.body.flatMap(outerNames));
  const imports = nodes.some((node) => /^Import/.test(node.type));
  const runs = tree.body.some((/** @type {Node} */ each) => definitionsIn(each).length === 0 && nodesOf(each, isFunction).some((node) => node.callee));
  const reads = readsInput(tree);
  const indexed = new Set(nodes.flatMap((node) => [node.callee, node.computed && node.object]));
  return {
    ...classesAndFunctions(tree, comments),
    has_main: runs && (imports || ["console", "process", "require"].some((name) => outer.has(name))),
    reads_input: reads,
    always_starts: runs && reads,
    walks_nodes: nodes.some((node) => /^(val|next|left|right)$/.test(node.property?.name) && !node.computed && node.object.type !== "ThisExpression" && !indexed.has(node)),
    exports: nodes.some((node) => /^Export/.test(node.type)),
    has_outer_loop: nodesOf(tree, isFunction).some((node) => /^(For|While|DoWhile)/.test(node.type)),
  };
}

function main() {
  const source = fs.readFileSync(0, "utf8"), acorn = loadAcorn();
  for (const sourceType of ["script", "module"]) {
    /** @type {any[]} */
    const onComment = [];
    let tree;
    try {
      tree = acorn.parse(source, { ecmaVersion: "latest", sourceType, onComment, allowReturnOutsideFunction: true, allowHashBang: true });
    } catch {
      continue;
    }
    return declarations(tree, onComment);
  }
  return { has_main: true };
}

console.log(JSON.stringify(main()));
