// Who holds or calls which object: the edges of the graph, before they have a shape.

import { factOf } from '../data/changes.js';
import { hasFailed, isLinkOf, isOver } from '../data/frame.js';

/** From the least telling to the most. Where several apply, an edge shows the last. */
export const STATES = ['weak', 'held', 'active', 'posted', 'failed', 'waiting', 'deadlock'];

const ACTIVE_MICROS = 5e6;
const FAILED_MICROS = 60e6;
/** A call that is younger is only passing, and would make its edge flicker. */
const WAITING_MICROS = 0.5e6;

export function relationsOf(frame) {
  const references = [...frame.processes.values()].flatMap(({ pid, refs }) =>
    refs.map((ref) => ({
      from: pid,
      to: ref.ownerPid,
      node: ref.object.node,
      state: ref.strong > 0 ? 'held' : 'weak',
      ref,
      changed: frame.changes.has(factOf.ref(pid, ref)),
    })),
  );
  const calls = [...frame.calls.values()]
    .filter((call) => call.to && call.object)
    .map((call) => ({
      from: call.from.pid,
      to: call.to.pid,
      node: call.object.node,
      state: stateOf(call, frame),
      call,
      changed: call.changedAt === frame.now,
    }));
  const isDrawn = ({ from, to, state }) => state && from !== to && frame.processes.has(from) && frame.processes.has(to);
  return [...references, ...calls].filter(isDrawn);
}

function stateOf(call, frame) {
  if (frame.findings.some((finding) => isLinkOf(finding, call))) {
    return 'deadlock';
  }
  if (!isOver(call)) {
    const lingers = frame.stepped || frame.lengthOf(call) > WAITING_MICROS;
    const pending = call.oneWay ? call.outcome === 'QUEUED' && 'posted' : 'waiting';
    return (lingers && pending) || 'active';
  }
  const memory = hasFailed(call) ? FAILED_MICROS : ACTIVE_MICROS;
  const isRecent = frame.now - call.endedAt <= (frame.stepped ? 0 : memory);
  return isRecent && (hasFailed(call) ? 'failed' : 'active');
}
