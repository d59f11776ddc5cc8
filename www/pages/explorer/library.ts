// The explorer uses the library as any page does: through the global of the classic script.

import type * as library from "../../module.js";

declare const SlowNim: typeof library & { ready: Promise<void> };

export const { ready, renderFigure, renderScorm, renderSheets } = SlowNim;

export function byId<T extends HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}
