// Small pieces that several views share.

import { lookOf } from '../data/frame.js';
import { h } from '../dom.js';
import { callName, capitalized, number, processName, simpleName, spoken } from '../words.js';
import { stackLines } from './stacks.js';

const MAX_LISTED = 100;

export const button = (selector, action, value, props, ...children) =>
  h(
    `button${selector}`,
    { 'data-action': action, 'data-value': value, 'data-key': `${action} ${value}`, ...props },
    children,
  );

export const tag = ({ tone, word }) => h('span.tag', { 'data-tone': tone }, word);

export const processLink = (pid, name) =>
  button('.link', 'selectProcess', pid, null, h('bdi', null, simpleName(processName(pid, name))));

export const callLink = (call, frame) =>
  button('.link', 'selectCall', call.id, null, h('bdi', null, frame.stepped ? `call ${call.id}` : callName(call)));

export const section = (title, aside, ...children) =>
  h(
    'section',
    { 'data-key': title, 'aria-label': title },
    h('h3', null, title, h('span.count', null, aside)),
    children,
  );

/** Pairs of a term and its value. Those without a value are left out. */
export const facts = (...pairs) =>
  h(
    'dl.facts',
    null,
    pairs.filter(([, value]) => value).map(([term, value]) => [h('dt', null, term), h('dd', null, value)]),
  );

export function list(items, row, limit = MAX_LISTED) {
  const more = items.length - limit;
  return h(
    'ul.items',
    null,
    items.slice(0, limit).map(row),
    more > 0 && h('li.quiet', null, `and ${number(more)} more`),
  );
}

export const callout = (tone, title, sentences) =>
  h(
    'div.callout',
    { 'data-tone': tone },
    h('strong', null, title),
    sentences.map((sentence) => h('p', null, sentence)),
  );

export function findingCallout(finding) {
  const { tone, word } = lookOf(finding);
  return h(
    'details.callout',
    { 'data-tone': tone, 'data-key': `${finding.type} ${finding.pids}` },
    h(
      'summary',
      null,
      h('strong', null, capitalized(word)),
      h('p', null, finding.headline.replaceAll(') -> ', ') → ')),
    ),
    finding.details.map((sentence) => h('p', null, sentence)),
    finding.stacks.map(({ title, frames }) => [h('p', null, title), frames.length > 0 && stackLines(frames)]),
  );
}

const OUTCOME_TONES = { FAILED: 'bad', QUEUED: 'warn', SERVING: 'warn', REPLACED: 'dead' };

export const outcomeOf = (call) =>
  call.notes?.length > 0 && call.outcome !== 'FAILED'
    ? { tone: 'bad', word: spoken(call.notes.at(-1).note.kind) }
    : { tone: OUTCOME_TONES[call.outcome] ?? 'good', word: call.outcome.toLowerCase() };

export const closeButton = () =>
  button('.icon', 'deselect', null, { 'aria-label': 'Back to the overview', title: 'Close (Esc)' }, '×');
