// The calls, as a list or in lanes, with their filters.

import { KINDS, matcher, rowsOf, trees } from '../data/call-tree.js';
import { byId, h, patch } from '../dom.js';
import { Lanes } from '../lanes/lanes.js';
import { number, plural } from '../words.js';
import { callRow, columns } from './call-row.js';
import { button } from './parts.js';
import { traffic } from './traffic.js';

const PAGE = 150;
const SHAPES = { List: ['traffic', 'columns', 'calls-scroll'], Lanes: ['lanes-view'] };

export class Timeline {
  lanes = new Lanes();
  #limit = PAGE;
  /** The trees on show, by the id of the outermost call. */
  #shown = null;
  #question;

  /** Lets in the calls that came while the list was held still. */
  catchUp() {
    this.#shown = null;
    byId('calls-scroll').scrollTop = 0;
  }

  /** A list that is held still can show a call that the log has dropped. */
  shownCall(id) {
    return [...(this.#shown?.values() ?? [])].flatMap(rowsOf).find((row) => row.call.id === id)?.call;
  }

  showMore() {
    this.#limit += PAGE;
  }

  render(frame, view, historyOff) {
    const filter = { text: view.filter, kind: view.kind, pid: view.focus };
    if (this.#question !== JSON.stringify(filter)) {
      this.#question = JSON.stringify(filter);
      this.#limit = PAGE;
      this.catchUp();
    }
    const matching = d3.filter(frame.calls.values(), matcher(filter));
    const all = number(frame.calls.size);
    patch(byId('call-count'), matching.length < frame.calls.size ? `${number(matching.length)} of ${all}` : all);
    patch(
      byId('kinds'),
      Object.keys(KINDS).map((kind) => button('', 'showKind', kind, { 'aria-pressed': kind === view.kind }, kind)),
    );
    patch(
      byId('shapes'),
      Object.keys(SHAPES).map((shape) =>
        button('', 'showShape', shape, { 'aria-pressed': shape === view.shape }, shape),
      ),
    );
    Object.entries(SHAPES).forEach(([shape, ids]) => ids.forEach((id) => (byId(id).hidden = shape !== view.shape)));
    const inLanes = view.shape === 'Lanes';
    const rows = inLanes ? this.#renderLanes(frame, view, matching) : this.#renderList(frame, view, matching);
    patch(
      byId(inLanes ? 'lanes-end' : 'calls-end'),
      rows > this.#limit && button('', 'showMore', null, null, 'Show more'),
      rows === 0 && h('p.quiet', null, whyEmpty(frame, historyOff)),
    );
  }

  #renderLanes(frame, view, matching) {
    byId('newer').hidden = true;
    const withQuiet = !view.filter && view.kind === 'All' && view.focus == null;
    return this.lanes.render(frame, matching, { chosen: view.call, withQuiet, limit: this.#limit });
  }

  #renderList(frame, view, matching) {
    const rows = this.#steady(trees(frame, matching), frame).flatMap(rowsOf);
    patch(byId('traffic'), !frame.stepped && traffic(matching, frame.now));
    patch(byId('columns'), columns(frame));
    patch(
      byId('calls'),
      rows.slice(0, this.#limit).map((row) => callRow(row, frame, row.call.id === view.call?.id)),
    );
    return rows.length;
  }

  /** Rows must not move while someone points at them, walks through them or has scrolled down to them. */
  #steady(fresh, frame) {
    const list = byId('calls-scroll');
    const isInUse = list.scrollTop > 0 || list.matches(':hover, :has(:focus-visible)');
    const byRoot = new Map(fresh.map((tree) => [tree.call.id, tree]));
    const held = !frame.stepped && isInUse && this.#shown?.size > 0 ? this.#shown : null;
    const newer = held ? fresh.filter((tree) => !held.has(tree.call.id)).length : 0;
    this.#shown = held ? new Map(d3.map(held, ([id, old]) => [id, byRoot.get(id) ?? old])) : byRoot;
    byId('newer').hidden = newer === 0;
    patch(byId('newer'), `Show ${plural(newer, 'newer call')}`);
    return [...this.#shown.values()];
  }
}

function whyEmpty(frame, historyOff) {
  if (frame.calls.size > 0) {
    return 'No call matches.';
  }
  return historyOff
    ? 'This driver keeps no history, so only calls in progress appear here.'
    : 'No call has been made yet.';
}
