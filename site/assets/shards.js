// One segment of the index that mokuroku/search/shards.py describes. A shard is fetched only while a hit is still possible.

const PLACES = 2 ** 32; // a posting is held as record * PLACES + place

// A file that the manifest names is not there, so the site has been updated since the manifest was fetched.
export class Outdated extends Error {}

// The manifest is always fetched from the host, or a deleted book would still be found in the browser's cache.
// With `anew`, no cache may answer. A host's may ignore the request's headers, so the address is a new one too.
export async function fetched(name, anew = false) {
  const cache = anew ? "no-store" : name === "index.json" ? "reload" : "default";
  const response = await fetch(`shards/${name}${anew ? `?${Date.now()}` : ""}`, { cache });
  if (!response.ok) throw new (response.status === 404 ? Outdated : Error)(`${name}: ${response.status}`);
  return response;
}

class Bytes {
  at = 0;

  constructor(data) {
    this.data = data;
  }

  get hasMore() {
    return this.at < this.data.length;
  }

  number() {
    const byte = this.data[this.at++];
    return byte > 127 ? byte - 128 + 128 * this.number() : byte;
  }

  run() {
    const length = this.number();
    return this.data.subarray(this.at, (this.at += length));
  }
}

function postings(data = []) {
  const [bytes, found] = [new Bytes(data), []];
  for (let record = 0; bytes.hasMore; ) found.push((record += bytes.number()) * PLACES + bytes.number());
  return found;
}

const recordsOf = (found) => new Set(found.map((posting) => Math.floor(posting / PLACES)));

// Keys that pin each letter, with where they stand. Those with kanji are the rarest, and so come first.
function keysOf(letters) {
  if (letters.length < 3) return [{ at: 0, key: letters.join("") }];
  const sizeAt = (at) => (letters.slice(at, at + 2).some((letter) => letter >= "\u3400") ? 2 : 3);
  const keys = [];
  for (let next = 0; next < letters.length; next += sizeAt(next)) {
    const fits = next + sizeAt(next) <= letters.length;
    const size = sizeAt(fits ? next : letters.length - 2);
    const at = fits ? next : letters.length - size;
    keys.push({ at, size, key: letters.slice(at, at + size).join("") });
  }
  return keys.sort((a, b) => a.size - b.size);
}

export class Segment {
  #shards = new Map();

  constructor({ name, first, shardCount }, tables) {
    Object.assign(this, { name, first, shardCount, tables });
  }

  // The records that fit a node.
  async find(node) {
    if (node.spellings) return this.#union(node.spellings, (spelling) => this.#withText(node, spelling));
    if (node.facet) return recordsOf(await this.#postings(` ${node.facet} ${node.value}`));
    if (node.everything) return this.#union(new Set(Object.values(this.tables.materials)), (value) => this.find({ facet: "material", value }));
    if (node.years) {
      const fits = (key) => key.startsWith(" year ") && key.slice(6) >= node.years[0] && key.slice(6) <= node.years[1];
      return recordsOf([...(await this.#shard(" year "))].flatMap(([key, data]) => (fits(key) ? postings(data) : [])));
    }
    if (node.operator === "or") return this.#union(node.operands, (operand) => this.find(operand));
    const length = (operand) => operand.spellings?.[0].length ?? 0;
    const [first, ...rest] = node.operator === "and" ? [...node.operands].sort((a, b) => length(b) - length(a)) : node.operands;
    let found = await this.find(first);
    for (const operand of rest) {
      const others = found.size ? await this.find(operand) : found;
      found = new Set([...found].filter((record) => others.has(record) === (node.operator === "and")));
    }
    return found;
  }

  async #union(items, find) {
    return new Set((await Promise.all([...items].map(find))).flatMap((found) => [...found]));
  }

  async #withText({ field, start, end }, spelling) {
    const { kinds, fields } = this.tables;
    let starts;
    for (const { at, key } of keysOf([...(start ? "(" : ""), ...spelling, ...(end ? ")" : "")])) {
      const found = (await this.#postings(key)).filter((posting) => posting % PLACES >= at * kinds);
      const fits = (posting) => (starts ? starts.has(posting) : fields[field].includes(posting % kinds));
      starts = new Set(found.map((posting) => posting - at * kinds).filter(fits));
      if (!starts.size) break;
    }
    return recordsOf([...starts]);
  }

  async #postings(key) {
    return postings((await this.#shard(key)).get(key));
  }

  #shard(key) {
    const at = [...key].reduce((hash, letter) => (hash * 131 + letter.codePointAt(0)) % 65521, 0) % this.shardCount;
    if (!this.#shards.has(at)) this.#shards.set(at, this.#read(at));
    return this.#shards.get(at);
  }

  async #read(at) {
    const bytes = new Bytes(new Uint8Array(await (await fetched(`${this.name}.${at}.bin`)).arrayBuffer()));
    const [keys, decoder] = [new Map(), new TextDecoder()];
    while (bytes.hasMore) keys.set(decoder.decode(bytes.run()), bytes.run());
    return keys;
  }
}
