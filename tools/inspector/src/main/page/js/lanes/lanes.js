// A lane for each thread, on one linear scale of time.

import { byId, h, patch } from '../dom.js';
import { processLink } from '../views/parts.js';
import { callName, duration, plural, sideName } from '../words.js';
import { intervalOf, lanesOf } from './lane-model.js';
import { TimeWindow } from './time-window.js';

const TICK_PIXELS = 150;
const LABELLED_PIXELS = 40;
const WHEEL_PIXELS_PER_DOUBLING = 150;
const STRIKING = ['failed', 'stuck'];

export class Lanes {
  #window = new TimeWindow();
  #scene = null;
  #drawing = null;

  constructor() {
    const lanes = byId('lanes-view');
    lanes.addEventListener('wheel', (event) => this.#wheel(event), { passive: false });
    lanes.addEventListener('dblclick', ({ target }) => {
      const call = this.#scene.frame.calls.get(Number(target.closest('.slice')?.dataset.value));
      call && this.#steer(() => this.#window.frame(...intervalOf(call, this.#scene.frame)));
    });
    const drag = d3
      .drag()
      .clickDistance(4)
      .touchable(false)
      .on('drag', ({ dx }) => this.#steer(() => this.#window.panBy(-dx / this.#width)));
    d3.select(lanes).call(drag);
  }

  get #width() {
    return Math.max(1, byId('axis').clientWidth);
  }

  fit() {
    this.#window.fit();
  }

  /** Towards the chosen call, if that is in sight. */
  zoomBy(factor) {
    const { frame, chosen } = this.#scene ?? {};
    const middle = chosen && d3.mean(intervalOf(chosen, frame));
    const [start, end] = this.#window.range;
    this.#window.zoomBy(factor, chosen && middle >= start && middle <= end ? middle : undefined);
  }

  panBy(share) {
    this.#window.panBy(share);
  }

  /** Returns how many lanes there are, of which it draws the first `limit`. */
  render(frame, calls, { chosen, withQuiet, limit }) {
    const lanes = lanesOf(frame, calls, withQuiet);
    const first = d3.min(calls, (call) => intervalOf(call, frame)[0]) ?? frame.now;
    this.#window.setKnown(first, frame.now, frame.stepped);
    this.#scene = { frame, chosen, lanes: lanes.slice(0, limit) };
    this.#draw();
    return lanes.length;
  }

  /** Over the lanes the plain wheel scrolls. A pinch arrives as the wheel with Ctrl. */
  #wheel(event) {
    if (event.ctrlKey || event.metaKey || event.target.closest('#axis')) {
      event.preventDefault();
      const share = (event.clientX - byId('axis').getBoundingClientRect().left) / this.#width;
      const around = d3.interpolateNumber(...this.#window.range)(Math.max(0, share));
      this.#steer(() => this.#window.zoomBy(2 ** (-event.deltaY / WHEEL_PIXELS_PER_DOUBLING), around));
    }
  }

  #steer(change) {
    change();
    cancelAnimationFrame(this.#drawing);
    this.#drawing = requestAnimationFrame(() => this.#draw());
  }

  #draw() {
    const { frame, lanes } = this.#scene;
    const [start, end] = this.#window.range;
    const x = d3.scaleLinear([start, end], [0, this.#width]).clamp(true);
    const ticks = ticksOf(start, end, Math.max(2, this.#width / TICK_PIXELS), frame.stepped);
    patch(byId('lanes-length'), frame.stepped ? plural(Math.round(end - start), 'step') : duration(end - start));
    patch(
      byId('axis'),
      ticks.map(([at, text]) => h('span', { style: { left: `${x(at)}px` } }, text)),
    );
    patch(
      byId('lanes'),
      lanes.map((lane, index) => laneRow(lane, lanes[index - 1]?.pid !== lane.pid, x, this.#scene)),
    );
  }
}

/** Pairs of a moment and its label. A `Date` knows nothing shorter than a millisecond. */
function ticksOf(start, end, count, stepped) {
  if (stepped) {
    return d3
      .ticks(start, end, count)
      .filter((step) => Number.isInteger(step) && step >= 0)
      .map((step) => [step, `step ${step}`]);
  }
  const time = (micros) => d3.timeFormat('%H:%M:%S')(new Date(micros / 1e3));
  if ((end - start) / count >= 1e6) {
    const dates = d3.scaleTime([start / 1e3, end / 1e3], [0, 1]).ticks(count);
    return dates.map((date) => [date * 1e3, time(date * 1e3)]);
  }
  const second = Math.floor(start / 1e6) * 1e6;
  const digits = d3.precisionFixed(d3.tickStep(start - second, end - second, count) / 1e6);
  return d3
    .ticks(start - second, end - second, count)
    .map((offset) => [second + offset, time(second + offset) + ((offset % 1e6) / 1e6).toFixed(digits).slice(1)]);
}

function laneRow(lane, opensProcess, x, scene) {
  const thread = scene.frame.stepped || !lane.thread ? `thread ${lane.tid}` : lane.thread;
  const bars = visible(lane.bars, x, scene.chosen);
  return h(
    'div.lane',
    { 'data-key': lane.key, 'data-pid': lane.pid, class: { first: opensProcess } },
    h('span.name', null, opensProcess && processLink(lane.pid, lane.process)),
    h('i.dot', { 'data-state': lane.state ?? 'ended', title: lane.state ?? 'ended' }),
    h('bdi.name.quiet', { title: `${thread}, tid ${lane.tid}` }, thread),
    h(
      'div.slices',
      null,
      bars.map((bar, index) => slice(bar, bars[index + 1], x, scene)),
    ),
  );
}

/** A nested call is drawn over the one that it is in. Of calls that cover the same pixels, one is enough. */
function visible(bars, x, chosen) {
  const [start, end] = x.domain();
  const inSight = bars.filter((bar) => bar.end >= start && bar.start <= end);
  const pixels = (bar) => `${Math.round(x(bar.start) / 2)} ${Math.round(x(bar.end) / 2)} ${bar.look}`;
  const distinct = new Map(inSight.map((bar) => [bar.call.id === chosen?.id ? bar : pixels(bar), bar]));
  return d3.sort(
    distinct.values(),
    (bar) => STRIKING.includes(bar.look) && x(bar.end) - x(bar.start) < 2,
    (bar) => bar.start,
    (bar) => bar.call.id,
  );
}

/** A label ends where the next slice begins, which may be a nested call. */
function slice({ call, role, look, start, end }, next, x, { frame, chosen }) {
  const width = x(end) - x(start);
  const room = next?.start >= start ? Math.min(width, x(next.start) - x(start)) : width;
  const text = {
    serving: `serves ${callName(call)} from ${sideName(call.from)}`,
    waiting: `waits for ${callName(call)} in ${sideName(call.to)}`,
    sending: `sends ${callName(call)} to ${sideName(call.to)}`,
  }[role];
  const label = role === 'sending' || frame.stepped ? text : `${text}, ${duration(end - start)}`;
  return h(
    'span.slice',
    {
      'data-key': `${call.id} ${role}`,
      'data-action': 'selectCall',
      'data-value': call.id,
      'data-look': look,
      title: label,
      class: { chosen: call.id === chosen?.id },
      style: { left: `${x(start)}px`, width: `${width}px` },
    },
    room >= LABELLED_PIXELS && h('bdi.name', { style: { width: `${room}px` } }, label),
  );
}
