// All that the user can do. A `data-action` attribute or a shortcut names one, and the page is drawn again after it.

import { byId } from './dom.js';

const ZOOM_STEP = 1.3;
const TIME_ZOOM_STEP = 2;
const TIME_PAN_SHARE = 0.25;

export const actionsOn = (page) => ({
  ...choosing(page),
  ...steering(page),
  ...stepping(page),
  goToSearch: () => byId('search').focus(),
  goToFilter: () => byId('filter').focus(),
  askScenario: () => byId('scenario-dialog').showModal(),
  askRoot: () => byId('root-dialog').showModal(),
  showKeys: () => byId('keys-dialog').showModal(),
  closeDialog: () => document.querySelector('dialog[open]').close(),
  toggleTheme() {
    const { style } = document.documentElement;
    const isDark = style.colorScheme
      ? style.colorScheme === 'dark'
      : matchMedia('(prefers-color-scheme: dark)').matches;
    style.colorScheme = isDark ? 'light' : 'dark';
  },
});

function choosing(page) {
  const { view } = page;
  const select = (choice) => Object.assign(view, { pid: null, call: null }, choice);
  return {
    selectProcess(pid) {
      select({ pid: Number(pid) });
      page.graph.reveal(view.pid);
    },
    selectCall: (id) => select({ call: page.frame.calls.get(Number(id)) ?? page.timeline.shownCall(Number(id)) }),
    deselect: () => select({}),
    stepOut: () => (view.pid != null || view.call ? select({}) : (view.focus = null)),
    toggleFocus(chosen = view.pid) {
      view.focus = chosen == null || view.focus === Number(chosen) ? null : Number(chosen);
    },
    search: (text) => (view.search = text),
    filter: (text) => (view.filter = text),
    showKind: (kind) => (view.kind = kind),
    showShape: (shape) => (view.shape = shape),
    toggleLanes: () => (view.shape = view.shape === 'Lanes' ? 'List' : 'Lanes'),
  };
}

const steering = (page) => ({
  showContext(context) {
    page.scenario = null;
    page.startOver();
    page.live.show(context);
  },
  togglePause: () => page.scenario || page.live?.setPaused(!page.live.paused),
  zoomIn: () => page.graph.camera.zoomBy(ZOOM_STEP),
  zoomOut: () => page.graph.camera.zoomBy(1 / ZOOM_STEP),
  fit: () => page.graph.camera.fit(),
  tidy: () => page.graph.reset(),
  narrowTime: () => page.timeline.lanes.zoomBy(TIME_ZOOM_STEP),
  widenTime: () => page.timeline.lanes.zoomBy(1 / TIME_ZOOM_STEP),
  earlier: () => page.timeline.lanes.panBy(-TIME_PAN_SHARE),
  later: () => page.timeline.lanes.panBy(TIME_PAN_SHARE),
  fitTime: () => page.timeline.lanes.fit(),
  catchUp: () => page.timeline.catchUp(),
  showMore: () => page.timeline.showMore(),
});

function stepping(page) {
  const stepTo = async (position) => {
    await page.scenario?.moveTo(Number(position));
    page.problem = null;
  };
  return {
    stepTo,
    first: () => stepTo(0),
    back: () => stepTo(page.scenario?.wanted - 1),
    forward: () => stepTo(page.scenario?.wanted + 1),
    last: () => stepTo(Infinity),
  };
}
