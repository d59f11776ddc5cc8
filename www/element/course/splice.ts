// SPLICE: messages to the page around a frame, as Runestone and PreTeXt hear them.

import type { Connect } from "./course.js";

/** Some pages are always a little taller than their frame, and would grow for ever. */
function keepAskingForHeight(view: Window): void {
  const root = view.document.documentElement;
  let last = { height: 0, room: 0 };
  new ResizeObserver(() => {
    const [height, room] = [Math.ceil(root.getBoundingClientRect().height), view.innerHeight];
    const isFollowingTheFrame = height - room === last.height - last.room;
    if (height > 0 && height !== last.height && !(last.height > 0 && isFollowingTheFrame))
      view.parent.postMessage({ subject: "lti.frameResize", height }, "*");
    last = { height, room };
  }).observe(root);
}

export const connectBySplice: Connect = (view, restore) => {
  if (view.parent === view) return undefined;
  let sent = 0;
  const prefix = `slow-nim-${view.crypto.getRandomValues(new Uint32Array(1))}`;
  const send = (message: object): string => {
    const id = `${prefix}-${sent++}`;
    view.parent.postMessage({ ...message, message_id: id }, "*");
    return id;
  };
  const request = send({ subject: "SPLICE.getState" });
  view.addEventListener("message", ({ source, data }) => {
    const isReply = data?.subject === "SPLICE.getState.response" && data.message_id === request;
    if (source === view.parent && isReply) restore(data.state);
  });
  keepAskingForHeight(view);
  return ({ score, state, isStarted }, isReaders) => {
    if (isReaders && isStarted) send({ subject: "SPLICE.reportScoreAndState", score, state });
  };
};
