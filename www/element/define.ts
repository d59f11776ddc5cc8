// Defines the elements, or where they cannot work, a stand-in that says why.

import { startFailure } from "#core";
import { messageOf } from "../errors.js";
import type * as element from "./element.js";
import { defineStandIn } from "./stand-in.js";

function obstacle(): string | undefined {
  const isModern =
    globalThis.OffscreenCanvas &&
    "adoptedStyleSheets" in document &&
    CSS.supports("container-type: inline-size");
  return (
    startFailure ??
    (isModern ? undefined : "This figure needs a newer browser, with OffscreenCanvas and container queries.")
  );
}

export function defineElements(): void {
  let reason = obstacle();
  try {
    // The bundler makes `require` lazy. Lit needs a DOM as it loads, and an `import()` would come a moment too late.
    if (!reason) (require("./element.js") as typeof element).define();
  } catch (error) {
    const isPolicy = /trusted ?type/i.test(messageOf(error));
    reason = isPolicy
      ? "This figure needs lit-html in the trusted-types list of the page's security policy."
      : `This figure could not start: ${messageOf(error)}`;
  }
  if (reason) defineStandIn(reason);
}
