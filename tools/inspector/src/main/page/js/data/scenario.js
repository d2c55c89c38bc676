// A scenario and the place in it. The server keeps nothing: it plays the file up to whichever step is asked for.

import { post } from './api.js';
import { changesBetween } from './changes.js';
import { Frame } from './frame.js';

const KEPT_STATES = 16;

export class Scenario {
  frame = Frame.empty();
  /** How many steps the frame has behind it. */
  position = 0;
  /** Where the user has asked to be. Keys repeat faster than the server answers. */
  wanted = 0;
  #moving = false;
  #states = new Map();

  static async open(name, file, step) {
    // A chosen file stops being readable once it has been edited.
    const bytes = await file.arrayBuffer();
    const scenario = new Scenario(name, bytes, await post('scenario', { name }, bytes));
    await scenario.moveTo(step);
    return scenario;
  }

  constructor(name, bytes, { lines, mistake }) {
    Object.assign(this, { name, bytes, lines, mistake });
    this.steps = lines.filter((line) => line.step);
    this.steps.forEach((line, index) => (line.position = index + 1));
  }

  get current() {
    return this.steps[this.position - 1];
  }

  async moveTo(position) {
    this.wanted = Math.max(0, Math.min(position, this.steps.length));
    if (this.#moving) {
      return;
    }
    this.#moving = true;
    try {
      do {
        await this.#load(this.wanted);
      } while (this.position !== this.wanted);
    } finally {
      this.#moving = false;
      this.wanted = this.position;
    }
  }

  async #load(step) {
    const before = await this.#state(Math.max(0, step - 1));
    const { snapshot, findings } = await this.#state(step);
    const changes = changesBetween(before.snapshot, snapshot);
    // The step that caused a death tells of it already.
    const stuck = findings.filter((finding) => finding.type !== 'DEAD');
    this.frame = new Frame({ snapshot, findings: stuck, calls: this.#callsUpTo(step), step, changes });
    this.position = step;
  }

  async #state(steps) {
    const state = this.#states.get(steps) ?? (await post('scenario/state', { steps }, this.bytes));
    this.#states.delete(steps);
    this.#states.set(steps, state);
    if (this.#states.size > KEPT_STATES) {
      this.#states.delete(this.#states.keys().next().value);
    }
    return state;
  }

  /** The driver's clock stands still in a replay, so each time becomes the step at which it was first told. */
  #callsUpTo(step) {
    const calls = new Map();
    for (const { entries, position } of this.steps.slice(0, step)) {
      for (const { call, ...extras } of entries) {
        const stamp = (time) => (call[time] == null ? null : (calls.get(call.id)?.[time] ?? position));
        const times = { sentAt: stamp('sentAt'), deliveredAt: stamp('deliveredAt'), endedAt: stamp('endedAt') };
        calls.set(call.id, { ...call, ...extras, ...times, changedAt: position });
      }
    }
    return calls;
  }
}
