// search.html on a static host: read the address, find the hits, and show a page of them.

import { folding } from "./folding.js";
import { Refusal, parser, textsOf } from "./query.js";
import { Outdated, Segment, fetched } from "./shards.js";

const PAGE_SIZE = 20;
const asked = new URLSearchParams(location.search);
const json = async (name, anew) => (await fetched(`${name}.json`, anew)).json();
const byId = (id) => document.getElementById(id);

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// A title may look like a query: TO BE OR NOT.
async function understood(typed, field, parse, fold, segments) {
  const mayBeTitle = ["any", "title"].includes(field) && /AND|OR|NOT|[:：=＝<>＜＞"“”]/u.test(typed);
  const found = mayBeTitle ? await Promise.all(segments.map((one) => one.find({ facet: "title", value: fold(typed) }))) : [];
  if (!fold(typed) || !found.some((records) => records.size)) return parse(typed, field);
  const title = { field: "title", spellings: [fold(typed)] };
  try {
    return typed.includes("NOT") ? title : { operator: "or", operands: [title, parse(typed, field)] };
  } catch {
    return title;
  }
}

// The numbers of a segment's hits, each with its rank: an exact title, then titles that have the words, then the rest.
async function ranked(segment, node) {
  const hits = [...(await segment.find(node))];
  const texts = hits.length ? textsOf(node).filter(({ field }) => field === "any" || field === "title") : [];
  const inTitle = await Promise.all(texts.flatMap((text) => ["title", "shown title"].map((field) => segment.find({ ...text, field }))));
  const whole = { facet: "title", value: texts.map(({ spellings }) => spellings[0]).join("") };
  const exact = inTitle.some((records) => records.size) ? await segment.find(whole) : new Set();
  const rank = (record) => 1000 * exact.has(record) + inTitle.filter((records) => records.has(record)).length;
  return hits.map((record) => ({ segment, record, number: segment.first + record, rank: rank(record) }));
}

function marked(text, terms, fold) {
  const letters = [...text];
  const owners = letters.flatMap((letter, at) => Array(fold(letter).length).fill(at));
  const folded = letters.map((letter) => fold(letter)).join("");
  const inside = letters.map(() => false);
  for (const term of terms) {
    for (let at = -1; (at = folded.indexOf(term, at + 1)) >= 0; ) inside.fill(true, owners[at], owners[at + term.length - 1] + 1);
  }
  const runs = [];
  letters.forEach((letter, at) => (inside[at] === inside[at - 1] ? (runs[runs.length - 1].text += letter) : runs.push({ text: letter, at })));
  return runs.map((run) => (inside[run.at] ? element("mark", {}, run.text) : run.text));
}

function showPager(page, total) {
  for (const [id, to] of [["previous", page - 1], ["next", page + 1]]) {
    byId(id).search = new URLSearchParams({ ...Object.fromEntries(asked), page: to });
    byId(id).parentElement.hidden = to < 1 || (to - 1) * PAGE_SIZE >= total;
  }
}

// `anew` is for the two files whose names stay the same. Nothing is shown until all has been fetched.
async function search(typed, field, page, anew) {
  const [tables, index] = await Promise.all([json("tables", anew), json("index", anew)]);
  const { fold, spellings } = folding(tables);
  if (!index.segments) throw new Outdated("the manifest is of an earlier release");
  const segments = index.segments.map((about) => new Segment(about, tables));
  const node = await understood(typed, field, parser(tables, { fold, spellings }), fold, segments);
  const hits = (await Promise.all(segments.map((segment) => ranked(segment, node)))).flat();
  const shown = hits.sort((a, b) => b.rank - a.rank || a.number - b.number).slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
  const blocks = new Set(shown.map(({ segment, record }) => `${segment.name}.${Math.floor(record / index.block)}`));
  const lines = Object.assign({}, ...(await Promise.all([...blocks].map((block) => json(block)))));
  const mark = (text) => marked(text, textsOf(node).flatMap((one) => one.spellings), fold);
  for (const [path, title, byline, shelf] of shown.map(({ number }) => lines[number])) {
    const about = [["byline", byline], ["shelf", shelf]].filter(([, text]) => text);
    const link = element("a", { href: `${path}.html` }, ...mark(title));
    byId("hits").append(element("li", {}, link, ...about.map(([className, text]) => element("span", { className }, ...mark(text)))));
  }
  byId("total").textContent = hits.length.toLocaleString("en");
  byId("found").hidden = false;
  byId("none").hidden = byId("help").hidden = hits.length > 0;
  showPager(page, hits.length);
}

const { q, field } = byId("asking").elements;
q.value = asked.get("q") ?? "";
field.value = asked.get("field");
field.value ||= "any";
try {
  if (q.value.trim()) {
    document.title = `${q.value} | ${document.title}`;
    const page = Math.max(parseInt(asked.get("page")) || 1, 1);
    await search(q.value, field.value, page).catch((error) => {
      if (!(error instanceof Outdated)) throw error;
      return search(q.value, field.value, page, true);
    });
  }
} catch (error) {
  byId(error instanceof Refusal ? error.message : "failed").hidden = false;
}
byId("answer").ariaBusy = "false";
