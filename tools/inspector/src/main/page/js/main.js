// Starts the page, and connects the user's input to the actions.

import { actionsOn } from './actions.js';
import { download, get, redeem } from './data/api.js';
import { Live } from './data/live.js';
import { Scenario } from './data/scenario.js';
import { setUpRootDialog, setUpScenarioDialog } from './dialogs.js';
import { byId } from './dom.js';
import { setUpKeyboard } from './keyboard.js';
import { Page } from './page.js';

/** Where the step is kept over a reload, which is how an edited file is read again. */
const STEP = 'binder-step';

const page = new Page();

/** Runs an action, and draws the page with its effect or with its failure. */
const drawing = (action) => async (value) => {
  try {
    await action(value);
  } catch (problem) {
    page.problem = problem;
  }
  page.render();
};

async function openScenario(name, file, step = 0) {
  page.scenario = await Scenario.open(name, file, step);
  page.live?.setPaused(true);
  page.startOver();
  page.render();
}

/** Shows the scenario that the command was given, or else the device. */
async function begin() {
  const { scenario } = await get('start');
  page.problem = null;
  if (scenario != null) {
    await openScenario(scenario, await download('start/file'), Number(sessionStorage.getItem(STEP)));
    const opened = page.scenario;
    window.addEventListener('pagehide', () => sessionStorage.setItem(STEP, opened.position));
  } else {
    page.live ??= new Live(() => page.render());
    page.live.setPaused(page.scenario != null);
  }
}

async function followLink() {
  const link = location.hash;
  history.replaceState(null, '', location.pathname);
  const refusal = link && (await redeem(link).catch((problem) => problem));
  await begin();
  if (refusal) {
    throw refusal;
  }
}

const actions = Object.fromEntries(Object.entries(actionsOn(page)).map(([name, action]) => [name, drawing(action)]));

document.addEventListener('click', ({ target }) => {
  const { action, value } = target.closest('[data-action]')?.dataset ?? {};
  actions[action]?.(value);
});
byId('viewport').addEventListener(
  'click',
  ({ target, currentTarget }) => target === currentTarget && actions.deselect(),
);
byId('cards').addEventListener('dblclick', () => actions.toggleFocus());
['search', 'filter'].forEach((name) =>
  byId(name).addEventListener('input', ({ target }) => actions[name](target.value)),
);
window.addEventListener('hashchange', drawing(followLink));
setUpKeyboard(actions);
setUpScenarioDialog(openScenario);
setUpRootDialog(async (link) => {
  await redeem(link);
  await drawing(begin)();
});
drawing(followLink)();
