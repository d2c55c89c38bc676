// The panel on the right: the chosen process or call, or else an overview.

import { byId, patch } from '../dom.js';
import { callDetails } from './call-details.js';
import { overview } from './overview.js';
import { processDetails } from './process-details.js';
import { stepOverview } from './step-overview.js';

export function renderDetails(frame, view, mayReadPayloads) {
  const panel = byId('details');
  const process = frame.processes.get(view.pid);
  const [subject, content] = (view.call && [`call ${view.call.id}`, callDetails(view.call, frame, mayReadPayloads)]) ||
    (process && [`process ${process.pid}`, processDetails(process, frame, view)]) || [
      'overview',
      frame.stepped ? stepOverview(frame) : overview(frame),
    ];
  if (panel.dataset.subject !== subject) {
    panel.dataset.subject = subject;
    panel.scrollTop = 0;
  }
  const hadFocus = panel.contains(document.activeElement);
  patch(panel, content);
  if (hadFocus && !panel.contains(document.activeElement)) {
    panel.focus();
  }
}
