// Which colours a figure should use, judged by what is behind it: hosts mark dark mode in many ways.

import { core } from "#core";

type Rgba = [number, number, number, number];

let probe: OffscreenCanvasRenderingContext2D | null = null;

/** Any CSS colour. Computed styles are mostly rgb(); a canvas resolves the rest. */
function parse(color: string): Rgba {
  const [r, g, b, alpha = 1] =
    color
      .match(/^rgba?\(([\d., ]+)\)$/)?.[1]
      ?.split(",")
      .map(Number) ?? [];
  if (r !== undefined && g !== undefined && b !== undefined) return [r, g, b, alpha];
  probe ??= new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  if (!probe) return [0, 0, 0, 0];
  probe.clearRect(0, 0, 1, 1);
  probe.fillStyle = "transparent";
  probe.fillStyle = color;
  probe.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0, opacity = 0] = probe.getImageData(0, 0, 1, 1).data;
  return [red, green, blue, opacity / 255];
}

const packed = ([r, g, b]: Rgba): number => (Math.round(r) << 16) | (Math.round(g) << 8) | Math.round(b);

function parentOf(node: Element): Element | null {
  return node.assignedSlot ?? node.parentElement ?? (node.getRootNode() as ShadowRoot).host ?? null;
}

function backgroundBehind(element: Element): number {
  const sum: Rgba = [0, 0, 0, 0];
  const addBehind = (color: Rgba): void => {
    const share = color[3] * (1 - sum[3]);
    for (const channel of [0, 1, 2] as const) sum[channel] += color[channel] * share;
    sum[3] += share;
  };
  for (let node: Element | null = element; node && sum[3] < 0.99; node = parentOf(node)) {
    const style = getComputedStyle(node);
    const color = parse(style.backgroundColor);
    if (style.backgroundImage !== "none" && (color[3] < 1 || style.backgroundImage.includes("gradient")))
      break;
    addBehind(color);
  }
  // Behind is a picture or the bare page. The host chose its text to stand out on that.
  const isTextDark = core.isDark(packed(parse(getComputedStyle(element).color)));
  addBehind(isTextDark ? [255, 255, 255, 1] : [18, 18, 18, 1]);
  // Text that would vanish on what we found shows that something else is painted between, as on a slide.
  const text = parse(getComputedStyle(element).color);
  const isLost = text.slice(0, 3).every((channel, index) => Math.abs(channel - (sum[index] ?? 0)) < 32);
  return isLost && !isTextDark ? core.palette(true).page : packed(sum);
}

export interface Colors {
  background: number;
  ink?: number;
  accent?: number;
  font: string;
}

/** `inside` is the element's frame, where the CSS variables and the font have been resolved. */
export function chooseColors(host: Element, inside: Element, theme: string | undefined): Colors {
  const style = getComputedStyle(inside);
  const variable = (name: string): number | undefined => {
    const color = style.getPropertyValue(`--slow-nim-${name}`).trim();
    return color && CSS.supports("color", color) && parse(color)[3] > 0 ? packed(parse(color)) : undefined;
  };
  const own = variable("background");
  const behind = own ?? backgroundBehind(host);
  const wanted = core.themeBackground(theme ?? "");
  const isOverruled = wanted !== undefined && core.isDark(wanted) !== core.isDark(behind);
  return {
    background: isOverruled ? wanted : behind,
    ink: variable("text"),
    accent: variable("accent"),
    font: style.fontFamily,
  };
}

/** Colours for print and for files. */
export function plainColors(theme: string | undefined, font: string): Colors {
  return { background: core.themeBackground(theme ?? "") ?? core.palette(false).page, font };
}

export function toCss(color: number): string {
  return `#${color.toString(16).padStart(6, "0")}`;
}
