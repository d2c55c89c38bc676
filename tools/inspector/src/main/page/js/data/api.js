// Requests to the inspector's server, with root's pass if this tab has one.

const PASS = 'binder-pass';

/** The server's refusal, in its own words. The status is 0 if there was no answer. */
export class Refused extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

async function request(path, query, options = {}, token = sessionStorage.getItem(PASS)) {
  const headers = token ? { Authorization: `Bearer ${token}` } : {};
  const response = await fetch(`api/${path}?${new URLSearchParams(query)}`, { ...options, headers }).catch(() => {
    throw new Refused(0, 'The inspector’s server does not answer. It may have been stopped.');
  });
  if (!response.ok) {
    throw new Refused(response.status, (await response.text()).trim() || `The server answered ${response.status}.`);
  }
  return response;
}

export const get = async (path, query) => (await request(path, query)).json();

export const download = async (path) => (await request(path)).blob();

export const post = async (path, query, body) => (await request(path, query, { method: 'POST', body })).json();

/** Trades the short-lived ticket in a link for a pass, which never shows in an address. */
export async function redeem(link) {
  const ticket = /ticket=([\w.-]+)/.exec(link)?.[1];
  if (!ticket) {
    throw new Refused(0, 'That is not a link from “binder inspect”. It ends in #ticket=…');
  }
  sessionStorage.setItem(PASS, await (await request('pass', {}, { method: 'POST' }, ticket)).text());
}
