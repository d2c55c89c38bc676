// What a step changed. A snapshot is flattened into named facts, and two sets of facts are compared.

import { number, plural } from '../words.js';

/** The names by which the views ask whether a thing has changed. */
export const factOf = {
  process: (pid) => `process ${pid}`,
  mapping: (pid) => `mapping ${pid}`,
  thread: (thread) => `thread ${thread.tid}`,
  node: ({ object }) => `node ${object.node}`,
  ref: (pid, ref) => `ref ${pid} ${ref.handle}`,
  block: (pid, block) => `block ${pid} ${block.offset} ${block.call.id} ${block.reply}`,
};

/** By fact: its pid, its sentence, and whether it was added, changed or removed. */
export function changesBetween(before, after) {
  const [old, fresh] = [factsOf(before), factsOf(after)];
  const changes = new Map();
  for (const [name, { pid, gone }] of old) {
    const withItsProcess = name !== factOf.process(pid) && !fresh.has(factOf.process(pid));
    if (!fresh.has(name) && !withItsProcess) {
      changes.set(name, { pid, text: gone, how: 'removed' });
    }
  }
  for (const [name, { pid, text }] of fresh) {
    if (old.get(name)?.text !== text) {
      changes.set(name, { pid, text, how: old.has(name) ? 'changed' : 'added' });
    }
  }
  return changes;
}

function factsOf(snapshot) {
  const facts = snapshot.processes.flatMap((process) =>
    [...processFacts(process), ...bufferFacts(process)].map(([name, text, gone]) => [
      name,
      { pid: process.pid, text, gone },
    ]),
  );
  return new Map(facts);
}

function* processFacts(process) {
  const { pid } = process;
  yield [factOf.process(pid), 'Has the device open', 'Has died'];
  if (process.contextManager) {
    yield [`manager ${pid}`, 'Is the context manager, handle 0 to all', 'Is no longer the context manager'];
  }
  if (process.frozenAt != null) {
    yield [`frozen ${pid}`, 'Is frozen', 'Has been thawed'];
  }
  for (const thread of process.threads) {
    yield [factOf.thread(thread), `Thread ${thread.tid} ${doing(thread)}`, `Thread ${thread.tid} has left`];
  }
  for (const node of process.nodes) {
    const name = `Node ${node.object.node}`;
    yield [
      factOf.node(node),
      `${name} is its object 0x${node.pointer}, with ${plural(node.refs, 'holder')}`,
      `${name} is gone`,
    ];
  }
  for (const ref of process.refs) {
    yield [factOf.ref(pid, ref), holding(ref), `Handle ${ref.handle} is released`];
  }
  const queued = process.queued.length + d3.sum(process.threads, (thread) => thread.queued.length);
  if (queued > 0) {
    yield [`queued ${pid}`, `Has ${plural(queued, 'item')} of work to read`, 'Has no work left to read'];
  }
}

function* bufferFacts({ pid, buffer }) {
  if (buffer) {
    yield [factOf.mapping(pid), `Has mapped ${number(buffer.size)} bytes to receive in`, 'Has no mapping'];
    for (const block of buffer.blocks) {
      const place = `${number(block.size)} bytes at 0x${block.offset.toString(16)}`;
      const content = `${block.reply ? 'the reply to ' : ''}call ${block.call.id}${block.read ? '' : ', unread'}`;
      yield [factOf.block(pid, block), `${place} hold ${content}`, `${place} are free again`];
    }
  }
}

function doing({ state, serving, waitingFor, inPool }) {
  if (state === 'WAITING') {
    return `waits for the reply to call ${waitingFor.id}`;
  }
  if (state === 'SERVING') {
    return `serves call ${serving.id}`;
  }
  return `${state === 'IDLE' ? 'sleeps until there is work' : 'runs its own code'}${inPool ? ', in the pool' : ''}`;
}

function holding(ref) {
  const link = ref.linkedToDeath ? ', linked to its death' : '';
  const node = `${ref.dead ? 'dead ' : ''}node ${ref.object.node}`;
  return `Handle ${ref.handle} leads to ${node} (strong ${ref.strong}, weak ${ref.weak})${link}`;
}
