// The draft as it is being edited. Every change is stored at once, and checked after a pause.

import type { Diagnostic, Fix, Report } from "../package/index.js";
import { button, byId, element, phrase } from "./dom.js";
import { type Draft, haveSameText, store } from "./draft.js";
import { Editor } from "./editor.js";
import { Planner } from "./planner.js";
import { changeSettings, settings } from "./settings.js";

const PAUSE_MILLISECONDS = 200;

/** It has a worker of its own, so that errors show during a search too. */
const checker = new Planner();
const verdict = byId("verdict", HTMLElement);
let pause: ReturnType<typeof setTimeout> | undefined;

export const editor = new Editor(changed);
byId("settings", HTMLElement).addEventListener("input", changed);

export function draft(): Draft {
  return { files: editor.files, ...settings() };
}

export function changeDraft({ files, ...changes }: Partial<Draft>): void {
  if (files) editor.files = files;
  changeSettings(changes);
  changed();
}

function changed(): void {
  const note = store(draft()) ? "" : " This browser will not keep your text: save it before you leave.";
  clearTimeout(pause);
  pause = setTimeout(() => check(note), PAUSE_MILLISECONDS);
}

async function check(note: string): Promise<void> {
  const checked = draft();
  try {
    const report = await checker.run("check", checked);
    if (!report || JSON.stringify(checked) !== JSON.stringify(draft())) return;
    verdict.textContent = tally(report) + note;
    editor.mark(report.diagnostics);
    byId("problems", HTMLElement).replaceChildren(...report.diagnostics.map((it) => problem(it, checked)));
  } catch (error) {
    verdict.textContent = String(error) + note;
  }
}

function tally({ status, diagnostics }: Report): string {
  const counts = ["error", "warning"].flatMap((severity) => {
    const count = diagnostics.filter((it) => it.severity === severity).length;
    return count === 0 ? [] : `${count} ${severity}${count === 1 ? "" : "s"}`;
  });
  const cutShort = status === "gave-up" ? " The search for slips was cut short." : "";
  return `${counts.join(" and ") || "No errors"}.${cutShort}`;
}

function problem({ severity, message, help, span, fixes = [] }: Diagnostic, checked: Draft): HTMLElement {
  const advice = help ? [element("div", { className: "faint" }, phrase(help))] : [];
  const offers = fixes.map((fix) => fixButton(fix, checked));
  return element("li", { className: severity }, phrase(message), ...editor.link(span), ...advice, ...offers);
}

/** Its places hold only in the text that was checked. After a change, a fresh list is on its way. */
function fixButton(fix: Fix, checked: Draft): HTMLElement {
  return button(() => haveSameText(checked, draft()) && editor.fix(fix), "Fix: ", phrase(fix.title));
}
