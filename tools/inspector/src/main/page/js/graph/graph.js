// The graph of processes, objects and references.

import { matchesProcess } from '../data/frame.js';
import { byId, patch } from '../dom.js';
import { Camera } from './camera.js';
import { Box, card } from './card.js';
import { edgeShape, edgesOf } from './edge.js';
import { CELL } from './grid.js';
import { edgeLabels } from './labels.js';
import { Layout } from './layout.js';
import { relationsOf } from './relations.js';

const COMPACT_BELOW = 0.55;
/** In a scenario every edge has a label. Where there are more, only the chosen and the changed keep theirs. */
const MAX_LABELLED = 6;
const ROUTINE = ['weak', 'held', 'active'];

export class Graph {
  camera = new Camera(byId('viewport'), byId('world'), () => this.#rescale());
  #whole = new Layout();
  #focused = { pid: null, layout: new Layout() };
  #compact = false;
  #scene;

  /** Forgets every place, so that the next drawing arranges the processes anew. */
  reset() {
    this.#whole = new Layout();
    this.#focused.layout = new Layout();
    this.camera.fit();
  }

  reveal(pid) {
    const place = this.#scene?.places.get(pid);
    place && this.camera.reveal(place);
  }

  render(frame, view) {
    const all = relationsOf(frame).filter((relation) => !isBackground(relation, frame, view));
    const touching = all.filter(({ from, to }) => from === view.focus || to === view.focus);
    const focused = frame.processes.has(view.focus);
    const pids = focused
      ? d3.union(
          [view.focus],
          touching.flatMap(({ from, to }) => [from, to]),
        )
      : new Set(frame.processes.keys());
    const relations = focused ? touching : all;
    const layout = this.#layoutFor(focused ? view.focus : null);
    layout.update(pids, relations, this.camera.aspect);
    this.#scene = { frame, view, relations, places: layout.places };
    const corners = ({ left, right, top, height }) => [
      { x: left, y: top },
      { x: right, y: top + height },
    ];
    this.camera.follow([...this.#boxes(false).values()].flatMap(corners));
    this.#draw();
  }

  #layoutFor(focus) {
    if (focus !== this.#focused.pid) {
      this.#focused = { pid: focus, layout: new Layout() };
      this.camera.fit();
    }
    return focus == null ? this.#whole : this.#focused.layout;
  }

  #rescale() {
    if (this.#compact !== this.camera.scale < COMPACT_BELOW) {
      this.#compact = !this.#compact;
      byId('world').classList.toggle('compact', this.#compact);
      this.#draw();
    }
  }

  #boxes(compact) {
    const { frame, places } = this.#scene;
    const columns = d3.group(places.values(), (place) => place.x);
    const isRoomy = ({ x, y }) => columns.get(x).every((other) => Math.abs(other.y - y) !== CELL.height);
    return new Map(
      d3.map(places, ([pid, place]) => [pid, new Box(frame.processes.get(pid), place, compact, isRoomy(place))]),
    );
  }

  #draw() {
    const { frame, view, relations } = this.#scene;
    const boxes = this.#boxes(this.#compact);
    const edges = edgesOf(relations, boxes);
    const isLit = ({ from, to }) =>
      view.call ? from === view.call.from.pid && to === view.call.to?.pid : from === view.pid || to === view.pid;
    const changed = new Set(d3.map(frame.changes.values(), (change) => change.pid));
    const lit = new Set(edges.filter(isLit).flatMap(({ from, to }) => [from, to]));
    const spotlight = this.#compact && lit.size > 0;
    const flagsOf = (process) => ({
      selected: process.pid === view.pid,
      dimmed: view.search ? !matchesProcess(process, view.search) : spotlight && !lit.has(process.pid),
      changed: changed.has(process.pid),
    });
    const inOrder = d3.sort(
      boxes.values(),
      (box) => box.x,
      (box) => box.top,
    );
    patch(
      byId('cards'),
      inOrder.map((box) => card(box, frame, flagsOf(box.process))),
    );
    patch(
      byId('edges'),
      edges.map((edge) => edgeShape(edge, { lit: isLit(edge), dimmed: spotlight && !isLit(edge) })),
    );
    const isCrowded = frame.stepped && edges.length > MAX_LABELLED;
    const labelled = edges.filter((edge) => !isCrowded || isLit(edge) || edge.changed);
    patch(byId('labels'), !this.#compact && edgeLabels(labelled, frame));
  }
}

/** Everyone knows the service manager, and it knows every service. On a device those edges would hide the rest. */
function isBackground({ from, to, state }, frame, view) {
  const manager = [from, to].find((pid) => frame.processes.get(pid).contextManager);
  return manager != null && !frame.stepped && ROUTINE.includes(state) && view.pid !== manager && view.focus !== manager;
}
