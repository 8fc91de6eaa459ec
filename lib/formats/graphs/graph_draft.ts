/** A graph that is being read. */
import { quote } from "../../common/wording.ts";
import { type ArcList, emptyArcList, firstArcs, NONE, withRoomFor } from "../../graph/arc_list.ts";
import { MAX_ARCS } from "../../graph/graph.ts";
import { MAX_NAMES, type Names } from "../../graph/names.ts";
import { readCleanEdges } from "../text/clean_lines.ts";
import { isDigit, type Scanner } from "../text/scanner.ts";

/**
 * An edge list, adjacency lists, a METIS graph, a DIMACS network or a Matrix Market matrix. An edge
 * list is a table, or node-link JSON.
 */
export type GraphFormat = "edges" | "lists" | "metis" | "dimacs" | "mtx";

/** What a reader made of a file. */
export interface Reading {
  readonly format: GraphFormat;
  /** What the file says for certain: that it has no direction, or which of its arcs are one-way. */
  readonly direction?: "none" | "stated";
  /** Whether it only calls itself directed, in a comment or a column. */
  readonly isCalledDirected?: boolean;
  /** In the file's order. Whether they are one-way is yet to be settled. */
  readonly arcs: ArcList;
  readonly names: Names<string>;
  /** How the file was read, in a few words each. */
  readonly notes: string[];
  /** What was doubted, each with its way out. */
  readonly warnings: string[];
}

/** Names that are numbers up to this one are looked up in an array. */
const MAX_NUMBER = 2 ** 26;
const MAX_WARNINGS = 3;
const LONGEST_COMPARED = 1000;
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

/** Names that differ only in case, accents, spacing or punctuation. */
function findLookAlikes(names: Iterable<string>): string[] {
  const firstLike = new Map<string, string>();
  const warnings: string[] = [];
  for (const name of names) {
    if (name.length > LONGEST_COMPARED) continue;
    const key = name.normalize("NFKD").toLowerCase().replace(/[\u0300-\u036f]/g, "")
      .replace(/[\s.,_'’‐-―-]+/g, " ").trim();
    const first = firstLike.get(key);
    if (first === undefined) firstLike.set(key, name);
    else if (key.length > 2 && /\p{L}/u.test(key)) {
      warnings.push(
        `${quote(first)} and ${
          quote(name)
        } look alike, but are two nodes: if they are one, spell them alike`,
      );
    }
    if (warnings.length === MAX_WARNINGS) break;
  }
  return warnings;
}

/** Collects arcs, and numbers the nodes in the order of their first appearance. */
export class GraphDraft {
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
    this.#makeRoom();
    this.arcs.from[this.arcCount] = from;
    this.arcs.to[this.arcCount] = to;
    this.arcs.capacity[this.arcCount++] = capacity;
  }

  /** Makes room for one more arc, and for as many as the rest of the file seems to hold. */
  #makeRoom(): void {
    if (this.arcCount < this.arcs.from.length) return;
    if (this.arcCount === MAX_ARCS) this.#refuse(`${MAX_ARCS} edges`);
    const { at, size } = this.#scanner;
    const guess = Math.ceil(1.2 * this.arcCount * size / (at || 1)) + 4096;
    this.arcs = withRoomFor(this.arcs, Math.min(Math.max(guess, 2 * this.arcCount), MAX_ARCS));
  }

  /** Reads rows of two numbers and perhaps a whole capacity, on the kernel, up to any other row. */
  addCleanRows(rules: { separator: string; needsCapacity: boolean }): void {
    const scanner = this.#scanner;
    while (isDigit(scanner.bytes[scanner.at])) {
      this.#makeRoom();
      const { arcs, arcs: { from, to }, arcCount: done } = this;
      const end = this.arcCount = readCleanEdges(scanner, {
        ...rules,
        arcs,
        done,
        maxName: MAX_NUMBER,
      });
      for (let arc = done; arc < end; arc++) {
        from[arc] = this.#numbered(from[arc]);
        to[arc] = this.#numbered(to[arc]);
      }
      if (end < from.length) return;
    }
  }

  /** The node with a name, which is new if the name is. */
  node(name: string): number {
    if (isPlainNumber(name)) return this.#numbered(+name);
    let node = this.#nodeOfText.get(name);
    if (node === undefined) this.#nodeOfText.set(name, node = this.#addNode(name));
    return node;
  }

  #numbered(name: number): number {
    if (name >= this.#nodeOfNumber.length) {
      const larger = new Int32Array(Math.min(2 * name, MAX_NUMBER) + 1);
      larger.set(this.#nodeOfNumber);
      this.#nodeOfNumber = larger;
    }
    return (this.#nodeOfNumber[name] ||= this.#addNode(name) + 1) - 1;
  }

  #addNode(name: string | number): number {
    if (this.#names.length === MAX_NAMES) this.#refuse(`${MAX_NAMES} names`);
    return this.#names.push(name) - 1;
  }

  #refuse(limit: string): never {
    this.#scanner.fail(`at most ${limit}`, { found: "more" });
  }

  /** The graph so far. It keeps nothing of the text alive. */
  finish(notes: string[], given?: Names<string>): Reading {
    const [list, ofText, ofNumber] = [this.#names, this.#nodeOfText, this.#nodeOfNumber];
    const names = given ?? {
      count: list.length,
      nameOf: (node: number) => String(list[node]),
      find: (name: unknown) =>
        isPlainNumber(name) ? (ofNumber[+name] ?? 0) - 1 : ofText.get(name as string) ?? NONE,
    };
    return {
      format: "edges",
      arcs: { ...firstArcs(this.arcs, this.arcCount), nodeCount: names.count },
      names,
      notes,
      warnings: findLookAlikes(ofText.keys()),
    };
  }
}
