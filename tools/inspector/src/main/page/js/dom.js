// Builds and updates elements. Strings only ever become text nodes and attribute values, so no name can be markup.

export const byId = (id) => document.getElementById(id);

/** An element from `tag.class.class`. `props.class` is {name: boolean}, and `props.style` is {property: value}. */
export function h(selector, props, ...children) {
  const [tag, ...classes] = selector.split('.');
  return fill(document.createElement(tag), classes, props, children);
}

export function svg(selector, props, ...children) {
  const [tag, ...classes] = selector.split('.');
  return fill(document.createElementNS(d3.namespaces.svg, tag), classes, props, children);
}

function fill(element, classes, props, children) {
  const { class: flags = {}, style = {}, ...attributes } = props ?? {};
  element.classList.add(...classes, ...Object.keys(flags).filter((name) => flags[name]));
  Object.entries(style).forEach(([name, value]) => element.style.setProperty(name, value));
  Object.entries(attributes).forEach(([name, value]) => value != null && element.setAttribute(name, value));
  element.append(...nodes(children));
  return element;
}

function nodes(children) {
  return children
    .flat(Infinity)
    .filter((child) => child != null && child !== false && child !== '')
    .map((child) => (child instanceof Node ? child : document.createTextNode(child)));
}

/** Gives `parent` these children, but keeps the nodes that it has, and with them focus, selection and scrolling. */
export function patch(parent, ...children) {
  const keyOf = (node) => `${node.nodeName} ${node.dataset?.key ?? ''}`;
  const spare = d3.group(parent.childNodes, keyOf);
  const wanted = nodes(children).map((fresh) => update(spare.get(keyOf(fresh))?.shift(), fresh));
  spare.forEach((unused) => unused.forEach((node) => node.remove()));
  const focused = parent.contains(document.activeElement) ? document.activeElement : null;
  let next = parent.firstChild;
  for (const node of wanted) {
    if (node === next) {
      next = next.nextSibling;
    } else {
      parent.insertBefore(node, next);
    }
  }
  if (focused && focused !== document.activeElement) {
    focused.focus({ preventScroll: true });
  }
}

function update(old, fresh) {
  if (!old || old.isEqualNode(fresh)) {
    return old ?? fresh;
  }
  if (old instanceof Text) {
    old.data = fresh.data;
    return old;
  }
  if (old.open) {
    fresh.open = true;
  }
  old.getAttributeNames().forEach((name) => fresh.hasAttribute(name) || old.removeAttribute(name));
  for (const { name, value } of fresh.attributes) {
    // The page's policy forbids the style attribute, and allows the same through the CSSOM.
    if (name === 'style') {
      old.style.cssText = value;
    } else {
      old.setAttribute(name, value);
    }
  }
  patch(old, [...fresh.childNodes]);
  return old;
}
