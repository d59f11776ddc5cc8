// A spec as a URL fragment: #slice=0..12,0..12,5&position=3%205%205

import { KEEPING_PLUSES } from "#key-lists";
import type { Spec } from "./spec.js";

export function toFragment(spec: Spec): string {
  // Brackets and quotes are escaped too, so that a link survives Markdown and attributes.
  const escaped = (text: string): string =>
    encodeURIComponent(text)
      .replace(/[!'()*~]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)
      .replaceAll("%2C", ",");
  return Object.entries(spec)
    .map(([key, value]) => (value === "" ? key : `${key}=${escaped(value)}`))
    .join("&");
}

/**
 * A form encoder writes a space as "+", and a person writes 10^30+4 or x1+x2. A form encoder
 * would have escaped the caret or comma and would not write %20, which tells the two apart.
 */
function resolvePluses(key: string, value: string): string {
  const isFormEncoded = /^[\w*.%+-]*$/.test(value) && !value.includes("%20");
  if (isFormEncoded) return value.replaceAll("+", " ");
  return KEEPING_PLUSES.includes(key)
    ? value
    : value.replace(/((?:\^|%5E|\de)\d+\+)|\+/gi, (_, power) => power ?? " ");
}

function readParameter(parameter: string): [key: string, value: string] {
  const [key = "", ...value] = parameter.split("=");
  try {
    return [decodeURIComponent(key), decodeURIComponent(resolvePluses(key, value.join("=")))];
  } catch {
    throw new Error(`the link is damaged: "${parameter.slice(0, 60)}" has a broken % escape`);
  }
}

export function fromFragment(fragment: string): Spec {
  const pairs = new Map<string, string>();
  for (const parameter of fragment.replace(/^#/, "").split("&").filter(Boolean)) {
    const [key, value] = readParameter(parameter);
    if (pairs.has(key)) throw new Error(`the link gives ${key} twice`);
    pairs.set(key, value);
  }
  return Object.fromEntries(pairs);
}
