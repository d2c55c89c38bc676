// The dialogs that open a scenario and that make the tab root.

import { byId } from './dom.js';

/** Closes the dialog if the attempt succeeds. If not, it says why and keeps what was typed. */
async function attempt(dialog, action) {
  const problem = dialog.querySelector('.problem');
  try {
    await action();
    problem.textContent = '';
    dialog.close();
  } catch (refusal) {
    problem.textContent = refusal.message;
  }
}

function onSubmit(dialog, action) {
  dialog.addEventListener('submit', (event) => {
    event.preventDefault();
    attempt(dialog, action);
  });
}

/** @param open takes a name and a Blob. The server gets the bytes as they are, since it knows every encoding. */
export function setUpScenarioDialog(open) {
  const dialog = byId('scenario-dialog');
  const picker = byId('scenario-file');
  const openTutorial = async () => open('tutorial.binder', await (await fetch('tutorial.binder')).blob());
  onSubmit(dialog, () => open('pasted scenario', new Blob([byId('scenario-text').value])));
  byId('scenario-tutorial').addEventListener('click', () => attempt(dialog, openTutorial));
  byId('scenario-choose').addEventListener('click', () => picker.click());
  picker.addEventListener('change', async () => {
    const [file] = picker.files;
    await attempt(dialog, () => open(file.name, file));
    picker.value = '';
  });
}

export function setUpRootDialog(becomeRoot) {
  const link = byId('root-link');
  onSubmit(byId('root-dialog'), async () => {
    await becomeRoot(link.value);
    link.value = '';
  });
}
