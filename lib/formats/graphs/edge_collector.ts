import { type ArcList, emptyArcList, firstArcs, NONE, resized } from "../../graph/arc_list.ts";
import { MAX_ARCS } from "../../graph/graph.ts";
import { MAX_NAMES, type Names } from "../../graph/names.ts";
import { type EdgeRows, readCleanEdges } from "../text/clean_lines.ts";
import { isDigit, type Scanner } from "../text/scanner.ts";
import { findLookAlikes } from "./look_alikes.ts";

/** Names that are numbers up to this one are looked up in an array. */
const MAX_NUMBER = 2 ** 26;
const PLAIN_NUMBER = /^(0|[1-9]\d{0,7})$/;

/** The names of a format that counts its nodes from 1. */
export function namesFromOne(count: number): Names<string> {
  return {
    count,
    nameOf: (node) => String(node + 1),
    find: (name) => isPlainNumber(name) && +name >= 1 && +name <= count ? +name - 1 : NONE,
  };
}

function isPlainNumber(name: unknown): name is string {
  return typeof name === "string" && PLAIN_NUMBER.test(name) && +name <= MAX_NUMBER;
}

/** Collects arcs, and numbers the nodes in the order of their first appearance. */
export class EdgeCollector {
  arcs: ArcList = emptyArcList(0, 0);
  arcCount = 0;
  readonly #scanner: Scanner;
  readonly #names: (string | number)[] = [];
  readonly #nodeOfText = new Map<string, number>();
  /** A name that is a number → one more than its node, or else 0. */
  #nodeOfNumber = new Int32Array(0);

  constructor(scanner: Scanner) {
    this.#scanner = scanner;
  }

  add(from: number, to: number, capacity: number): void {
    this.#reserve();
    this.arcs.from[this.arcCount] = from;
    this.arcs.to[this.arcCount] = to;
    this.arcs.capacity[this.arcCount] = capacity;
    this.arcCount++;
  }

  /** Makes space for one more arc, and for as many as the rest of the file seems to hold. */
  #reserve(): void {
    if (this.arcCount < this.arcs.from.length) return;
    if (this.arcCount === MAX_ARCS) this.#refuse(`${MAX_ARCS} edges`);
    const { at, size } = this.#scanner;
    // JSON is parsed at one go, so its scanner's place says nothing of what is to come.
    const readFraction = at > this.arcCount ? at / size : 1;
    const guess = Math.ceil(1.2 * this.arcCount / readFraction) + 4096;
    this.arcs = resized(this.arcs, Math.min(Math.max(guess, 2 * this.arcCount), MAX_ARCS));
  }

  /** Reads rows of two numbers and perhaps a whole capacity, on the kernel, up to any other row. */
  addCleanRows(rows: EdgeRows): void {
    const scanner = this.#scanner;
    while (isDigit(scanner.bytes[scanner.at])) {
      this.#reserve();
      const { arcs, arcCount: done } = this;
      this.arcCount = readCleanEdges(scanner, { rows, arcs, done, maxName: MAX_NUMBER });
      this.#numberEnds(done);
      if (this.arcCount < arcs.from.length) return;
    }
  }

  /** Replaces names by nodes, from an arc on. */
  #numberEnds(firstArc: number): void {
    const { arcs: { from, to }, arcCount } = this;
    for (let arc = firstArc; arc < arcCount; arc++) {
      from[arc] = this.#numbered(from[arc]);
      to[arc] = this.#numbered(to[arc]);
    }
  }

  /** The node with a name, which is new if the name is. */
  node(name: string): number {
    if (isPlainNumber(name)) return this.#numbered(+name);
    const known = this.#nodeOfText.get(name);
    if (known !== undefined) return known;
    const node = this.#addNode(name);
    this.#nodeOfText.set(name, node);
    return node;
  }

  #numbered(name: number): number {
    const known = name < this.#nodeOfNumber.length ? this.#nodeOfNumber[name] : 0;
    return known > 0 ? known - 1 : this.#addNumber(name);
  }

  #addNumber(name: number): number {
    if (name >= this.#nodeOfNumber.length) {
      const larger = new Int32Array(Math.min(2 * name, MAX_NUMBER) + 1);
      larger.set(this.#nodeOfNumber);
      this.#nodeOfNumber = larger;
    }
    const node = this.#addNode(name);
    this.#nodeOfNumber[name] = node + 1;
    return node;
  }

  #addNode(name: string | number): number {
    if (this.#names.length === MAX_NAMES) this.#refuse(`${MAX_NAMES} names`);
    this.#names.push(name);
    return this.#names.length - 1;
  }

  #refuse(limit: string): never {
    this.#scanner.fail(`at most ${limit}`, { found: "more" });
  }

  /** The graph so far. It keeps nothing of the text alive. */
  finish(names: Names<string> = this.#collectedNames()): { arcs: ArcList; names: Names<string> } {
    return { arcs: { ...firstArcs(this.arcs, this.arcCount), nodeCount: names.count }, names };
  }

  /** Says which two names look alike, if any do. */
  lookAlikes(): string | undefined {
    return findLookAlikes(this.#nodeOfText.keys(), this.#collectedNames());
  }

  #collectedNames(): Names<string> {
    const list = this.#names;
    const nodeOfText = this.#nodeOfText;
    const nodeOfNumber = this.#nodeOfNumber;
    return {
      count: list.length,
      nameOf: (node) => String(list[node]),
      find(name) {
        if (isPlainNumber(name)) return (nodeOfNumber[+name] ?? 0) - 1;
        return nodeOfText.get(name as string) ?? NONE;
      },
    };
  }
}
