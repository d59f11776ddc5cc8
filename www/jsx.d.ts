// The elements in JSX. The build ships this file as it is.

import type { SpecInputKeys } from "#keys";
import type { SpecInput } from "./api/spec.js";

/** Any key of a spec, beside whatever else the framework lets an element have. */
type Attributes = SpecInputKeys & { [attribute: string]: unknown };

/** React listens for a custom element's events by their exact names. */
type Listeners = {
  [Type in keyof HTMLElementEventMap as Type extends `slow-nim-${string}` ? `on${Type}` : never]?: (
    event: HTMLElementEventMap[Type],
  ) => void;
};

interface Elements {
  "slow-nim": Attributes & Listeners & { spec?: SpecInput | undefined };
  "slow-nim-link": Attributes & { for: string; reset?: boolean | string | undefined };
}

declare module "react" {
  namespace JSX {
    interface IntrinsicElements extends Elements {}
  }
}

declare global {
  namespace JSX {
    interface IntrinsicElements extends Elements {}
  }
}
