// Sorts calls into a lane for each thread: the sender waits in its lane, and the receiver serves in its own.

import { hasFailed, isOver } from '../data/frame.js';

/** In a scenario a call is made during its step, and so begins at the end of the step before. */
export const intervalOf = (call, frame) => [call.sentAt - (frame.stepped ? 1 : 0), call.endedAt ?? frame.now];

/**
 * The lanes of a process stay together. Those with a stuck thread come first, and those without a call last.
 *
 * @param withQuiet whether threads that have none of the calls get a lane too
 */
export function lanesOf(frame, calls, withQuiet) {
  const lanes = new Map();
  const laneOf = ({ pid, process, tid, thread }) => {
    const key = `${pid} ${tid}`;
    return lanes.get(key) ?? lanes.set(key, { key, pid, process, tid, thread, bars: [] }).get(key);
  };
  for (const call of calls) {
    const [sent, end] = intervalOf(call, frame);
    laneOf(call.from).bars.push(call.oneWay ? mark(call, sent) : bar(call, 'waiting', sent, end, frame));
    if (call.deliveredAt != null && call.to?.tid) {
      laneOf(call.to).bars.push(bar(call, 'serving', call.deliveredAt - (frame.stepped ? 1 : 0), end, frame));
    }
  }
  for (const { pid, name, threads } of frame.processes.values()) {
    for (const thread of threads.filter(({ tid }) => withQuiet || lanes.has(`${pid} ${tid}`))) {
      laneOf({ pid, process: name, tid: thread.tid, thread: thread.name }).state = frame.stateOf(thread);
    }
  }
  const urgency = (lane) => (lane.state === 'stuck' ? 0 : lane.bars.length > 0 ? 1 : 2);
  const byProcess = d3.rollup(
    lanes.values(),
    (own) => d3.min(own, urgency),
    (lane) => lane.pid,
  );
  return d3.sort(
    lanes.values(),
    (lane) => byProcess.get(lane.pid),
    (lane) => lane.pid,
    (lane) => lane.tid,
  );
}

const mark = (call, at) => ({ call, role: 'sending', look: hasFailed(call) ? 'failed' : 'sending', start: at, end: at });

function bar(call, role, start, end, frame) {
  const isStuck = !isOver(call) && frame.isLong(end - start);
  return { call, role, look: hasFailed(call) ? 'failed' : isStuck ? 'stuck' : role, start, end };
}
