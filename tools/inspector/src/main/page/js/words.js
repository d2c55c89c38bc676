// How numbers, processes, objects and calls are written.

export const number = d3.format(',');
const oneDecimal = d3.format(',.1~f');
const threeDigits = d3.format('.3~r');

export const plural = (count, noun, nouns = `${noun}s`) => `${number(count)} ${count === 1 ? noun : nouns}`;

export const hex = (value) => `0x${(value >>> 0).toString(16)}`;

export const clock = (micros) => d3.timeFormat('%H:%M:%S.%L')(new Date(micros / 1000));

export function size(bytes) {
  if (bytes < 0) {
    return 'over 8 EiB';
  }
  if (bytes < 1024) {
    return `${bytes} B`;
  }
  return bytes < 1 << 20 ? `${oneDecimal(bytes / 1024)} KiB` : `${oneDecimal(bytes / (1 << 20))} MiB`;
}

export function duration(micros) {
  if (micros < 1e3) {
    return `${Math.max(0, Math.round(micros))} µs`;
  }
  if (micros < 1e6) {
    return `${threeDigits(micros / 1e3)} ms`;
  }
  if (micros < 1e8) {
    return `${(micros / 1e6).toFixed(micros < 1e7 ? 1 : 0)} s`;
  }
  return micros < 6e9 ? `${Math.round(micros / 6e7)} min` : `${(micros / 36e8).toFixed(1)} h`;
}

/** The last part of a Java name. Any other text stays whole. */
export const simpleName = (name) => name.replace(/^(?:[\w$]+\.)+(?=[\w$]+(:[\w$.:]+)?$)/, '');

export const processName = (pid, name) => name || `process ${pid}`;

/** The caller or the target of a call. */
export const sideName = (side) => (side ? simpleName(processName(side.pid, side.process)) : 'nobody');

export const interfaceName = (object) => (object.descriptor ? simpleName(object.descriptor) : `node ${object.node}`);

export const objectName = (object) => object.services[0] ?? interfaceName(object);

export const methodName = (call) => call.method ?? `code ${call.code >>> 0}`;

export function callName(call) {
  const owner = call.object ? interfaceName(call.object) : 'no object';
  return call.method ? `${owner}.${call.method}` : `${owner}, ${methodName(call)}`;
}

export const capitalized = (text) => text[0].toUpperCase() + text.slice(1);

/** `STARVED_POOL` as "starved pool". */
export const spoken = (constant) => constant.toLowerCase().replaceAll('_', ' ');

export const contains = (texts, query) =>
  texts.some((text) => text != null && String(text).toLowerCase().includes(query.trim().toLowerCase()));
