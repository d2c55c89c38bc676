// What is on show: a source of frames, what the user has chosen in it, and the drawing of both.

import { Frame } from './data/frame.js';
import { byId, patch } from './dom.js';
import { Graph } from './graph/graph.js';
import { markTabStops } from './keyboard.js';
import { renderDetails } from './views/details.js';
import { renderAlerts, renderHeader } from './views/header.js';
import { button } from './views/parts.js';
import { renderProcessList } from './views/process-list.js';
import { renderScript } from './views/script.js';
import { Timeline } from './views/timeline.js';

const UNAUTHORIZED = 401;

export class Page {
  /** Null when there is no device, as under `binder replay --inspect`. */
  live = null;
  /** Shown in place of the device while there is one. */
  scenario = null;
  problem = null;
  view = { pid: null, call: null, focus: null, search: '', filter: '', kind: 'All', shape: 'List' };
  graph = new Graph();
  timeline = new Timeline();

  get frame() {
    return (this.scenario ?? this.live)?.frame ?? Frame.empty();
  }

  /** Drops what was chosen in the last context or scenario. */
  startOver() {
    Object.assign(this.view, { pid: null, call: null, focus: null });
    this.problem = null;
    this.graph.reset();
    this.timeline.catchUp();
    this.timeline.lanes.fit();
  }

  render() {
    const { live, scenario, frame } = this;
    const view = this.#refreshedView();
    document.body.classList.toggle('stepped', scenario != null);
    this.#renderNotice(this.problem ?? (scenario ? null : live?.problem));
    renderHeader(live, scenario);
    if (scenario) {
      renderScript(scenario);
    } else {
      renderProcessList(frame, view);
    }
    this.graph.render(frame, view);
    renderAlerts(frame, view);
    this.timeline.render(frame, view, !scenario && live?.historyOff);
    renderDetails(frame, view, scenario != null || live?.root);
    markTabStops();
  }

  /** A chosen call stays on show after history has dropped it, but not in a step before it was made. */
  #refreshedView() {
    const { view, frame } = this;
    view.call = frame.calls.get(view.call?.id) ?? (frame.stepped ? null : view.call);
    return frame.stepped ? { ...view, search: '' } : view;
  }

  #renderNotice(problem) {
    patch(
      byId('notice'),
      problem?.message,
      problem?.status === UNAUTHORIZED && button('', 'askRoot', null, null, 'Paste a link…'),
    );
  }
}
