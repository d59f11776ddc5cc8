// Finding and making the elements of a page.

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

/** The name and value of each field in an element that is not empty. */
export function filledIn(id: string): Record<string, string> {
  const fields = [...byId(id).querySelectorAll<HTMLInputElement>("[name]")];
  return Object.fromEntries(
    fields.filter(({ value }) => value.trim()).map(({ name, value }) => [name, value]),
  );
}
