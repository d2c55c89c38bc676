// Filters calls, and nests each under the one that its sender was serving.

import { contains } from '../words.js';
import { failedAboveDriver, hasFailed, isOver } from './frame.js';

export const KINDS = {
  All: () => true,
  Failed: hasFailed,
  'Above driver': failedAboveDriver,
  'In progress': (call) => !isOver(call),
  'One-way': (call) => call.oneWay,
};

const MAX_CHILDREN = 50;

export function matcher({ text, kind, pid }) {
  return (call) => {
    const { from, to, object } = call;
    const names = [from.process, from.pid, to?.process, to?.pid, `${object?.descriptor ?? ''}.${call.method ?? ''}`];
    return (
      KINDS[kind](call) &&
      (pid == null || from.pid === pid || to?.pid === pid) &&
      (!text || contains([...names, ...(object?.services ?? [])], text))
    );
  };
}

/** The matching calls with those that led to them. Trees that are stuck come first, then the latest. */
export function trees(frame, matching) {
  const nodes = new Map();
  const roots = [];
  for (const match of matching) {
    let child = null;
    for (let call = match; call; call = frame.calls.get(call.parent)) {
      const known = nodes.get(call.id);
      const node = known ?? { call, children: [] };
      nodes.set(call.id, node);
      node.matches ||= call === match;
      child && node.children.push(child);
      child = known ? null : node;
      if (known) {
        break;
      }
    }
    child && roots.push(child);
  }
  const isStuck = ({ call }) => !isOver(call) && !call.oneWay && frame.isLong(frame.lengthOf(call));
  return d3.sort(
    roots,
    (root) => !isStuck(root),
    (root) => -root.call.sentAt,
    (root) => -root.call.id,
  );
}

/** A tree in reading order. Of a great many siblings the latest stay. */
export function rowsOf(root) {
  const rows = [];
  const pending = [{ node: root, depth: 0 }];
  while (pending.length > 0) {
    const { node, depth } = pending.pop();
    rows.push({ ...node, depth, root: root.call, omitted: Math.max(0, node.children.length - MAX_CHILDREN) });
    const latestFirst = d3.sort(node.children, (child) => -child.call.id).slice(0, MAX_CHILDREN);
    pending.push(...latestFirst.map((child) => ({ node: child, depth: depth + 1 })));
  }
  return rows;
}
