type Child = Node | string | false | undefined;
type Attributes = Readonly<Record<string, string | number>>;

/** Strings become text nodes, never markup. */
export function fill<T extends Element>(parent: T, ...children: Child[]): T {
  parent.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
  return parent;
}

function describe<T extends Element>(node: T, attributes: Attributes): T {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  return node;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(describe(document.createElement(tag), attributes), ...children);
}

export function svgElement(tag: string, attributes: Attributes, ...children: Child[]): SVGElement {
  return fill(describe(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes), ...children);
}

export function button(label: string, title: string, action: () => void): HTMLButtonElement {
  const made = element('button', { type: 'button', title }, label);
  made.addEventListener('click', action);
  return made;
}

/** Screen directions, with y upwards. */
export const ARROW_KEYS: ReadonlyMap<string, readonly [number, number]> = new Map([
  ['ArrowLeft', [-1, 0]],
  ['ArrowRight', [1, 0]],
  ['ArrowDown', [0, -1]],
  ['ArrowUp', [0, 1]],
]);
