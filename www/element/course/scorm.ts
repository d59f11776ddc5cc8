// SCORM 1.2: the run time of a course system, for the page of one of our packages.

import { SCORM_MARK } from "../../api/scorm.js";
import type { Connect } from "./course.js";

/** A longer text can lose the grade in silence. */
const MAX_SUSPEND_DATA = 4096;

interface RunTime {
  LMSInitialize(empty: ""): unknown;
  LMSGetValue(name: string): unknown;
  LMSSetValue(name: string, value: string): unknown;
  LMSCommit(empty: ""): unknown;
  LMSFinish(empty: ""): unknown;
}

function runTimeAbove(start: Window | null): RunTime | undefined {
  for (let view = start; view; view = view.parent === view ? null : view.parent) {
    try {
      const { API } = view as { API?: RunTime };
      if (typeof API?.LMSInitialize === "function") return API;
    } catch {
      // A frame of another origin may still lie inside one of ours.
    }
  }
  return undefined;
}

export const connectByScorm: Connect = (view, restore) => {
  // In anyone else's package, the session is theirs to open and to close.
  if (!view.document.querySelector(`meta[name="${SCORM_MARK}"]`)) return undefined;
  const runTime = runTimeAbove(view) ?? runTimeAbove(view.top?.opener ?? null);
  if (!runTime || String(runTime.LMSInitialize("")) !== "true") return undefined;
  const set = (name: string, value: string): unknown => runTime.LMSSetValue(`cmi.${name}`, value);
  let isCompleted = ["completed", "passed", "failed"].includes(
    String(runTime.LMSGetValue("cmi.core.lesson_status")),
  );
  let isOpen = true;
  const commit = (): void => {
    set("core.exit", isCompleted ? "" : "suspend");
    runTime.LMSCommit("");
  };
  // Left unset, it would count as completed when the session ends.
  if (!isCompleted) set("core.lesson_status", "incomplete");
  restore(runTime.LMSGetValue("cmi.suspend_data"));
  view.addEventListener("pagehide", () => {
    if (!isOpen) return;
    isOpen = false;
    commit();
    runTime.LMSFinish("");
  });
  return ({ score, state, isStarted, isFinished }) => {
    if (!isOpen) return;
    const data = JSON.stringify(state);
    if (data.length <= MAX_SUSPEND_DATA) set("suspend_data", data);
    if (isStarted) {
      set("core.score.min", "0");
      set("core.score.max", "100");
      set("core.score.raw", String(Math.round(10_000 * score) / 100));
    }
    if (isFinished) set("core.lesson_status", "completed");
    isCompleted ||= isFinished;
    commit();
  };
};
