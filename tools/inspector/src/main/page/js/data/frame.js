// One moment of a context, as every view reads it.

import { contains, processName, spoken } from '../words.js';

/** As long as `why` takes to call a call slow. */
const STUCK_MICROS = 1e6;

export const isOver = (call) => call.endedAt != null;
export const hasFailed = (call) => call.outcome === 'FAILED';

/** One of its processes has said that it went wrong, as when a service threw. */
export const failedAboveDriver = (call) => call.notes?.length > 0;

export const wentWrong = (call) => hasFailed(call) || failedAboveDriver(call);

export class Frame {
  /**
   * @param calls by id, each with its explanation and payloads
   * @param step in a scenario, how many steps have been taken. Time is counted in steps there.
   * @param changes in a scenario, what the last step changed
   * @param apps on a device, the activity manager's state
   */
  constructor({ snapshot, findings = [], calls = new Map(), step = null, changes = new Map(), apps = null }) {
    this.stepped = step != null;
    this.now = step ?? snapshot.takenAt;
    this.findings = findings;
    this.calls = calls;
    this.changes = changes;
    this.apps = apps;
    this.stacks = new Map(snapshot.stacks?.map((stacks) => [stacks.pid, stacks]));
    const all = [...snapshot.processes, ...mourned(snapshot)].map((process) => ({
      ...process,
      title: processName(process.pid, process.name),
    }));
    this.processes = new Map(d3.sort(all, (process) => process.pid).map((process) => [process.pid, process]));
  }

  static empty() {
    return new Frame({ snapshot: { takenAt: 0, processes: [], deaths: [] } });
  }

  findingsOn(pid) {
    return this.findings.filter((finding) => finding.pids.includes(pid));
  }

  /** What is amiss with a process, as a tone and a word, or nothing. */
  conditionOf(process) {
    if (process.dead) {
      return { tone: 'dead', word: 'dead' };
    }
    if (process.frozenAt != null) {
      return { tone: 'frozen', word: 'frozen' };
    }
    const finding = this.findingsOn(process.pid).find((each) => isDeadlock(each) || each.pids[0] === process.pid);
    return finding && lookOf(finding);
  }

  /** A thread's state in a word. One that has been in a call for long, or in a deadlock, is stuck. */
  stateOf({ state, since, waitingFor }) {
    const isDeadlocked = waitingFor && this.findings.some((each) => isLinkOf(each, waitingFor));
    return isDeadlocked || (since != null && this.isLong(this.now - since)) ? 'stuck' : spoken(state);
  }

  isLong(micros) {
    return !this.stepped && micros >= STUCK_MICROS;
  }

  lengthOf(call) {
    return Math.max(0, (call.endedAt ?? this.now) - call.sentAt);
  }
}

export const isDeadlock = (finding) => finding.type === 'DEADLOCK';

export const lookOf = (finding) => ({
  tone: { DEADLOCK: 'bad', FROZEN: 'frozen', DEAD: 'dead' }[finding.type] ?? 'warn',
  word: spoken(finding.type).replace('one way', 'one-way'),
});

/** Whether a call is one of those that a deadlock's cycle consists of. */
export function isLinkOf(finding, call) {
  const next = (index) => finding.pids[(index + 1) % finding.pids.length];
  const joins = (pid, index) => pid === call.from.pid && next(index) === call.to?.pid;
  return isDeadlock(finding) && !call.oneWay && !isOver(call) && finding.pids.some(joins);
}

export function matchesProcess(process, query) {
  const objects = process.nodes.flatMap(({ object }) => [object.descriptor, ...object.services]);
  return contains([process.title, process.pid, ...objects], query);
}

/** Every call that the driver's state still refers to. */
export function callsIn(snapshot) {
  return snapshot.processes
    .flatMap((process) => [
      ...process.threads.flatMap((thread) => [thread.serving, thread.waitingFor]),
      ...(process.buffer?.blocks ?? []).map((block) => block.call),
    ])
    .filter(Boolean);
}

/** The dead processes whose objects someone still holds. */
function mourned(snapshot) {
  const living = new Set(snapshot.processes.map((process) => process.pid));
  const held = snapshot.processes.flatMap((process) => process.refs).filter((ref) => !living.has(ref.ownerPid));
  return d3
    .groups(held, (ref) => ref.ownerPid)
    .map(([pid, refs]) => ({
      pid,
      name: refs[0].ownerName,
      dead: true,
      death: snapshot.deaths.find((death) => death.pid === pid),
      nodes: d3
        .groups(refs, (ref) => ref.object.node)
        .map(([, same]) => ({ object: same[0].object, refs: same.length })),
      threads: [],
      refs: [],
      queued: [],
    }));
}
