// The page's state, which the address holds too, and the controls that change it.
/* global METHODS, add, byId, lessonFor, loadPlayer, playerKey, freshPattern, loadPractice, loadExam, unquoted */
/* exported say, start */
"use strict";

/**
 * @type {{messages: Record<string, string[]>, text: number[], pattern: number[], convention: string, all: boolean,
 *   build: boolean, exam: boolean, lang: string, limits: Record<string, number>, loops: Record<string, string>}}
 */
const start = JSON.parse(byId("start").textContent ?? "");
const MODES = ["search", "build", "practice", "exam"];
/** @type {Record<string, Record<string, string>>} */
const PRESETS = {
  preset_first: { text: "ABABABCAA", pattern: "ABABC" },
  preset_twice: { text: "aabaabaaa", pattern: "aaa" },
  preset_nextval: { text: "aaabaaaab", pattern: "aaaab" },
  preset_worst: { text: "aaaaaaaaaaaab", pattern: "aaaaab" },
  preset_overlaps: { text: "abababa", pattern: "aba", all: "1" },
  preset_absent: { text: "abaabaabab", pattern: "abaabc" },
};
const BOXES = ["text", "pattern", "quiz"];

/** @type {Record<string, string>} */
const state = {
  text: String.fromCodePoint(...start.text),
  pattern: String.fromCodePoint(...start.pattern),
  convention: start.convention,
  mode: start.exam ? "exam" : start.build ? "build" : "search",
  all: start.all ? "1" : "",
  lang: start.lang || (navigator.language.startsWith("zh") ? "zh" : "en"),
  quiz: "",
};

/** @type {Say} */
function say(key, ...values) {
  return start.messages[key][Number(state.lang === "zh")].replace(/\{(\d)\}/g, (_, k) => String(values[k]));
}

/** So that the arrow keys step. */
const focusPlayer = () => byId("player").focus({ preventScroll: true });

/** One stop for the Tab key, and arrows within. @param {string} name @param {string[]} keys */
function drawTabs(name, keys) {
  const list = byId(name);
  const focused = list.contains(document.activeElement);
  list.replaceChildren();
  keys.forEach((key, k) => {
    const tab = add(list, "button", say(key));
    const selected = key === state[name];
    tab.setAttribute("role", "tab");
    tab.setAttribute("aria-selected", String(selected));
    tab.tabIndex = selected ? 0 : -1;
    tab.onclick = (event) => {
      change({ [name]: key });
      if (event.detail > 0) focusPlayer(); // by a pointer, and not by a key
    };
    tab.onkeydown = (event) => {
      const step = { ArrowLeft: keys.length - 1, ArrowRight: 1 }[event.key];
      if (step) change({ [name]: keys[(k + step) % keys.length] });
      if (step) event.stopPropagation();
    };
    if (selected && focused) tab.focus();
  });
}

/** @param {string[]} conventions */
function drawControls(conventions) {
  document.documentElement.lang = state.lang === "zh" ? "zh-Hans" : "en";
  for (const element of document.querySelectorAll("[data-say]")) element.textContent = say(element.getAttribute("data-say") ?? "");
  for (const element of document.querySelectorAll("[data-label]")) element.setAttribute("aria-label", say(element.getAttribute("data-label") ?? ""));
  drawTabs("mode", MODES);
  drawTabs("convention", conventions);
  byId("choice").replaceChildren(...conventions.map((key) => new Option(say(key), key, false, key === state.convention)));
  byId("preset").replaceChildren(...["examples", ...Object.keys(PRESETS)].map((key) => new Option(say(key), key)));
  for (const name of BOXES) {
    if (byId(`${name}-box`).value !== state[name]) byId(`${name}-box`).value = state[name];
  }
  byId("all").checked = Boolean(state.all);
}

/** @param {Record<string, string>} changes */
function change(changes) {
  for (const name of Object.keys(state)) state[name] = changes[name] ?? state[name];
  if (!MODES.includes(state.mode)) state.mode = MODES[0];
  const conventions = Object.keys(METHODS).filter((key) => state.mode === "search" || key !== "brute_force");
  if (!conventions.includes(state.convention)) state.convention = conventions[0];
  const practising = state.mode === "practice";
  if (practising && !state.quiz && "mode" in changes) state.quiz = freshPattern();
  if ("mode" in changes) document.body.style.minHeight = "";
  drawControls(conventions);

  const [searching, examining] = [state.mode === "search", state.mode === "exam"];
  const boxes = practising ? [] : searching || examining ? ["pattern", "text"] : ["pattern"];
  const quizFits = !practising || [...state.quiz].length <= start.limits.pattern;
  const tooLong = quizFits ? boxes.find((name) => [...state[name]].length > start.limits[name]) : "pattern";
  byId("error").textContent = tooLong ? say("over_limit", say(tooLong), start.limits[tooLong]) : "";
  const inQuotes = boxes.filter((name) => unquoted(state[name]) !== state[name]);
  byId("hint").textContent = inQuotes.map((name) => say(examining ? "quotes_dropped" : "quotes_kept", say(name))).join(" ");
  if (searching && !state.text) byId("hint").append(` ${say("empty_text")}`);
  const playing = !practising && !examining && !tooLong;
  const shown = { example: !practising, "text-field": searching || examining, "all-field": searching, practice: practising,
    sheets: playing, player: playing && !(searching && !state.text), race: playing && searching && state.text !== "",
    borders: searching, exam: examining && !tooLong, convention: !examining, choice: !examining };
  for (const [id, visible] of Object.entries(shown)) byId(id).hidden = !visible;
  // No message stands above a button, so none can move one.
  byId(shown.player ? "heading" : practising ? "verdict" : "example-end").before(byId("error"), byId("hint"));
  if (practising) loadPractice(lessonFor("", quizFits ? state.quiz : "", false, say), state.convention);
  if (shown.exam) loadExam(lessonFor(unquoted(state.text), unquoted(state.pattern), false, say));
  if (playing) loadPlayer(lessonFor(searching ? state.text : "", state.pattern, Boolean(state.all), say), state.convention, !searching, Boolean(state.all));
  history.replaceState(null, "", `#${new URLSearchParams(state)}`);
}

const readAddress = () => change(Object.fromEntries(new URLSearchParams(location.hash.slice(1))));

for (const name of BOXES) {
  // A pattern of one's own is also the one to practise on.
  byId(`${name}-box`).oninput = () => change({ [name]: byId(`${name}-box`).value, ...(name === "pattern" && { quiz: byId("pattern-box").value }) });
  byId(`${name}-box`).onkeydown = (event) => void (event.key === "Enter" && !event.isComposing && focusPlayer());
}
byId("all").onchange = () => change({ all: byId("all").checked ? "1" : "" });
let choosesByPointer = false;
byId("choice").onpointerdown = () => void (choosesByPointer = true);
byId("choice").onkeydown = () => void (choosesByPointer = false);
byId("choice").onchange = () => {
  change({ convention: byId("choice").value });
  if (choosesByPointer) focusPlayer();
};
byId("language").onclick = () => change({ lang: state.lang === "zh" ? "en" : "zh" });
byId("fresh").onclick = () => change({ quiz: freshPattern() });
byId("preset").onchange = () => {
  change({ all: "", ...PRESETS[byId("preset").value] });
  focusPlayer();
};
document.onkeydown = (event) => {
  const typing = /** @type {HTMLElement} */ (event.target).matches("input:not([type]), select");
  if (!typing && !byId("player").hidden && !event.altKey && !event.ctrlKey && !event.metaKey) playerKey(event);
};
window.onhashchange = readAddress;
readAddress();
