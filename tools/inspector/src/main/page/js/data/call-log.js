// The calls of one live context that the page has seen.

import { callsIn, isOver, wentWrong } from './frame.js';

const KEPT_CALLS = 5000;
const KEPT_FAILURES = 500;

export class CallLog {
  calls = new Map();
  cursor = 0;
  #total = 0;

  /** The page of history must have been read after the snapshot. */
  add(snapshot, page) {
    if (page.total < this.#total) {
      this.calls.clear();
      this.#total = this.cursor = 0;
      return;
    }
    this.#total = page.total;
    this.cursor = page.cursor;
    page.entries.forEach(({ call, ...extras }) => this.calls.set(call.id, { ...call, ...extras }));
    this.#trim(KEPT_CALLS, (call) => isOver(call) && !wentWrong(call));
    this.#trim(KEPT_FAILURES, (call) => isOver(call) && wentWrong(call));
    this.#reconcile(snapshot);
  }

  /** History is a ring: it forgets a call that is stuck for long, and the page can miss the end of another. */
  #reconcile(snapshot) {
    const present = callsIn(snapshot);
    for (const call of present) {
      const known = this.calls.get(call.id);
      if (!known || known.commands.length < call.commands.length) {
        this.calls.set(call.id, { ...known, ...call });
      }
    }
    const stacked = snapshot.processes.flatMap((process) => process.threads.flatMap((thread) => thread.stack));
    const ids = new Set([...present.map((call) => call.id), ...stacked]);
    for (const call of this.calls.values()) {
      if (!isOver(call) && call.sentAt < snapshot.takenAt && !ids.has(call.id)) {
        this.calls.delete(call.id);
      }
    }
  }

  #trim(limit, belongs) {
    const newestFirst = d3.sort(d3.filter(this.calls.values(), belongs), (call) => -call.endedAt);
    newestFirst.slice(limit).forEach((call) => this.calls.delete(call.id));
  }
}
