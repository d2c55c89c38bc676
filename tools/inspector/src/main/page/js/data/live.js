// Polls the device while the page is in view. Nothing on the device runs for the inspector in between.

import { get } from './api.js';
import { CallLog } from './call-log.js';
import { Frame, isLinkOf } from './frame.js';

const INTERVAL_MS = 1000;

export class Live {
  frame = Frame.empty();
  contexts = [];
  context = '';
  /** What is stuck, in every context. */
  findings = [];
  /** The activity manager's state, or `{ silence }` with the reason why there is none. Null without a manager. */
  apps = null;
  root = false;
  paused = false;
  historyOff = false;
  problem = null;
  #log = new CallLog();
  #round = 0;
  #askingForApps = false;
  #timer;
  #changed;

  constructor(changed) {
    this.#changed = changed;
    document.addEventListener('visibilitychange', () => this.#poll());
  }

  show(context) {
    this.context = context;
    this.frame = Frame.empty();
    this.#log = new CallLog();
    this.setPaused(false);
  }

  setPaused(paused) {
    this.paused = paused;
    this.#poll();
  }

  async #poll() {
    clearTimeout(this.#timer);
    const round = ++this.#round;
    if (this.paused || document.hidden) {
      return;
    }
    this.#pollApps();
    const answers = await this.#ask().catch((problem) => ({ problem }));
    // The user may have moved on while the answers were on their way.
    if (round === this.#round) {
      this.#timer = setTimeout(() => this.#poll(), INTERVAL_MS);
      this.#take(answers);
      this.#changed();
    }
  }

  /** Apart from the rest, so that a silent activity manager holds nothing else up. */
  async #pollApps() {
    if (!this.#askingForApps) {
      this.#askingForApps = true;
      const apps = await get('apps').catch((problem) => ({ silence: problem.message }));
      this.#askingForApps = false;
      if (!this.paused) {
        this.apps = apps;
      }
    }
  }

  async #ask() {
    const device = await get('device', { context: this.context });
    const { context, problem } = device.shown;
    if (problem) {
      return { device, problem: new Error(problem) };
    }
    // Another context has other calls, other rights have other payloads, and a driver that was silent may be a new one.
    const log = context === this.context && device.root === this.root && !this.problem ? this.#log : new CallLog();
    return { device, log, page: await get('history', { context, cursor: log.cursor }) };
  }

  /** The last frame stays on show while there is a problem. */
  #take({ device, log, page, problem }) {
    this.problem = problem;
    if (device) {
      Object.assign(this, {
        root: device.root,
        contexts: device.contexts,
        context: device.shown.context,
        findings: device.findings,
      });
    }
    if (page) {
      const { snapshot } = device.shown;
      const findings = this.findings.filter(
        (finding) => finding.context === this.context || runsThrough(finding, snapshot),
      );
      this.#log = log;
      this.historyOff = page.capacity === 0;
      log.add(snapshot, page);
      this.frame = new Frame({ snapshot, findings, calls: log.calls, apps: this.apps });
    }
  }
}

/** A deadlock is filed under one context, though its cycle may pass through others. */
const runsThrough = (finding, snapshot) =>
  snapshot.processes.some(({ threads }) =>
    threads.some(({ waitingFor }) => waitingFor && isLinkOf(finding, waitingFor)),
  );
