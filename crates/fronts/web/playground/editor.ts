// The world's files, one in view at a time.

import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { Prec, type Text } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { basicSetup } from "codemirror";

import type { Diagnostic, Fix, Span } from "../package/index.js";
import { button, byId, element } from "./dom.js";
import type { TextFile } from "./draft.js";
import { languageOf } from "./languages.js";
import type { TextEdit } from "./repairs.js";

const THEME = EditorView.theme({
  "&": { fontSize: "0.8rem" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "ui-monospace, Menlo, Consolas, monospace" },
  ".cm-cursor": { borderColor: "var(--ink)" },
  ".cm-activeLine, .cm-activeLineGutter": { background: "#8882" },
  ".cm-selectionBackground": { background: "var(--selection) !important" },
  ".cm-gutters": { background: "var(--paper)", color: "var(--faint)", border: "none" },
  ".cm-tooltip, .cm-panels": { background: "var(--panel)", color: "var(--ink)", borderColor: "var(--rule)" },
  ".cm-button": { background: "var(--paper)" },
  ".cm-textfield": { background: "var(--paper)" },
});

/** The page solves on these keys, so the editor must not add a line. */
const LEAVE_TO_THE_PAGE = Prec.highest(keymap.of([{ key: "Mod-Enter", run: () => true }]));

interface Pane {
  name: string;
  tab: HTMLButtonElement;
  box: HTMLElement;
  view: EditorView;
}

export class Editor {
  readonly #onChange: () => void;
  #panes: Pane[] = [];

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get files(): TextFile[] {
    return this.#panes.map(({ name, view }) => ({ name, text: view.state.doc.toString() }));
  }

  set files(files: TextFile[]) {
    for (const { view } of this.#panes) view.destroy();
    this.#panes = files.map((file) => this.#pane(file));
    byId("tabs", HTMLElement).replaceChildren(...this.#panes.map((pane) => pane.tab));
    byId("editors", HTMLElement).replaceChildren(...this.#panes.map((pane) => pane.box));
    this.#show(files[0]?.name ?? "");
  }

  /** Underlines these, in place of the last. */
  mark(diagnostics: Diagnostic[]): void {
    for (const { name, view } of this.#panes) {
      const marks = diagnostics.flatMap(({ span, severity, message, help }) =>
        span?.file === name ? { ...range(view.state.doc, span), severity, message: `${message}\n${help ?? ""}` } : [],
      );
      view.dispatch(setDiagnostics(view.state, marks));
    }
  }

  /** A button that goes to a place, if that is in one of the files. */
  link(span: Span | null): Array<Node | string> {
    if (!span || !this.#panes.some((pane) => pane.name === span.file)) return [];
    const link = button(() => this.#goTo(span), `${span.file}:${span.line}`);
    link.className = "place";
    return [" ", link];
  }

  /** Makes an edit that can be undone, and brings it into view. */
  apply({ file, from, to, insert }: TextEdit): void {
    const selection = { anchor: from, head: from + insert.length };
    this.#show(file)?.dispatch({ changes: { from, to, insert }, selection, scrollIntoView: true });
  }

  /** Makes the edits of a fix. Those of one file are undone together. */
  fix({ edits }: Fix): void {
    for (const { name, view } of this.#panes) {
      const own = edits.filter(({ span }) => span.file === name);
      const changes = own.map(({ span, text }) => ({ ...range(view.state.doc, span), insert: text }));
      if (changes.length > 0) view.dispatch({ changes });
    }
    if (edits[0]) this.#goTo(startOf(edits[0].span));
  }

  #goTo(span: Span): void {
    const view = this.#show(span.file);
    if (!view) return;
    const { from, to } = range(view.state.doc, span);
    const effects = EditorView.scrollIntoView(from, { y: "center" });
    view.dispatch({ selection: { anchor: from, head: to }, effects });
    view.focus();
  }

  #show(name: string): EditorView | undefined {
    for (const pane of this.#panes) {
      pane.box.hidden = pane.name !== name;
      pane.tab.ariaPressed = String(pane.name === name);
    }
    return this.#panes.find((pane) => pane.name === name)?.view;
  }

  #pane({ name, text }: TextFile): Pane {
    const box = element("div", {});
    const extensions = [
      basicSetup,
      languageOf(text),
      lintGutter(),
      THEME,
      LEAVE_TO_THE_PAGE,
      EditorView.contentAttributes.of({ "aria-label": name }),
      EditorView.updateListener.of((update) => update.docChanged && this.#onChange()),
    ];
    const view = new EditorView({ doc: text, parent: box, extensions });
    return { name, box, view, tab: button(() => this.#show(name), name) };
  }
}

function startOf(span: Span): Span {
  return { ...span, end_line: span.line, end_column: span.column };
}

/** A span counts code points, and the editor UTF-16 units. The text may have changed since the span was made. */
function range(text: Text, span: Span): { from: number; to: number } {
  const offset = (number: number, column: number) => {
    const line = text.line(Math.min(number, text.lines));
    return line.from + Array.from(line.text).slice(0, column - 1).join("").length;
  };
  const from = offset(span.line, span.column);
  return { from, to: Math.max(from, offset(span.end_line, span.end_column)) };
}
