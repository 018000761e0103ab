// A cell in the browser. The harness reads the main thread's CPU time around each `play`.
import { loadCell } from '../cells/load.ts';
import type { Workload } from '../cells/workloads.ts';
import { play, warmUp } from '../harness/play.ts';

interface CellPage {
  start(cell: string, warmUpMs: number): Promise<void>;
  /** Resolves with the number of operations. */
  play(ms: number): Promise<number>;
}

declare global {
  var cellPage: CellPage;
}

let workload: Workload;

globalThis.cellPage = {
  async start(cell, warmUpMs) {
    workload = await loadCell(cell);
    await warmUp(workload, warmUpMs);
  },
  play: (ms) => play(workload, ms),
};
