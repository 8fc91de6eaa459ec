/**
 * What the modules built from src/ offer. An address is a byte offset into `memory`, and comes as a
 * signed number: `viewOf` takes it as it comes. Nothing here checks its arguments.
 */

/** Any module. */
export interface Kernel {
  readonly memory: WebAssembly.Memory;
}

/** Reads clean lines from a window on the input. Each reader returns how many it read. */
export interface TextKernel extends Kernel {
  allocateText(bytes: number): number;
  stoppedAt(): number;
  readCharRows(offset: number, count: number, width: number, off: number, on: number): number;
  readCostRows(offset: number, count: number, width: number, maxCost: number): number;
  valuesAddress(): number;
  readArcs(offset: number, count: number, nodeCount: number): number;
  readEdges(
    offset: number,
    count: number,
    maxName: number,
    delimiter: number,
    minFields: number,
    maxFields: number,
  ): number;
  arcFromAddress(): number;
  arcToAddress(): number;
  arcCapacityAddress(): number;
}

/** Cuts groups from each other, once a sheet or graph is loaded: see src/flow/isolation.ts. */
export interface FlowKernel extends Kernel {
  setFloor(bytes: number): void;
  beginIsolation(withSides: boolean): void;
  majorityGroup(): number;
  supplyOf(group: number, enough: number): number;
  cutGroup(group: number): number;
  flowFrom(group: number): number;
  cutFromOutside(group: number): number;
  buildHeuristic(): void;
  wantHeuristicAfter(touchedCount: number): void;
  coverage(): number;
  workDone(): number;
  ownerAddress(): number;

  allocateFlowList(): void;
  listFlows(group: number): number;
  listedAddress(): number;
  finishFlow(group: number, keepsSide: boolean): void;
}

/** See src/sheet/build.ts. */
export interface SheetKernel extends FlowKernel {
  allocateSheet(rows: number, cols: number, workBudget: number): void;
  slantsAddress(): number;
  inkAddress(): number;
  costsAddress(): number;
  buildSheet(horizontalCost: number, verticalCost: number): number;
}

/** See src/graph/. */
export interface GraphKernel extends FlowKernel {
  allocateGraph(nodes: number, groups: number, windowSize: number, workBudget: number): void;
  fromAddress(): number;
  toAddress(): number;
  capacityAddress(): number;
  undirectedAddress(): number;
  countHalfEdges(count: number): void;
  placeHalfEdges(): void;
  fillHalfEdges(count: number, start: number): void;

  beginStaging(maxArcs: number, windowSize: number): void;
  stageWindow(count: number): boolean;
  unstageWindow(start: number): number;
  areStagedEqual(): number;
  placeOverStaged(): void;

  cutSourceFromSink(hasEqualCapacities: boolean): number;
  rewindHalfEdges(): void;
  readFlows(count: number): void;
  markOwners(): void;

  stagingAddress(): number;
  addGroup(end: number): void;

  beginLocalFlows(): void;
  addSink(node: number): void;
  cutFromSinks(node: number, limit: number): number;
  sideLength(): number;
}

/** See src/dynamic/. */
export interface DynamicKernel extends GraphKernel {
  allocateChanges(arcCount: number): void;
  beginSides(): void;
  changeArc(arc: number, tail: number, head: number, isEdge: number, amount: number): void;
  repair(maxSteps: number): boolean;
  cutValue(): number;
  listSmallestSide(): number;
  smallestSideAddress(): number;
}

/** The modules by name. `narrow` takes capacities below 2^31, and `wide` those up to 2^53. */
export interface Kernels {
  text: TextKernel;
  sheet: SheetKernel;
  narrow: GraphKernel;
  wide: DynamicKernel;
}
