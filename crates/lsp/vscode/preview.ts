// A panel with the answer to one question, which is asked again whenever the world changes.

import { CancellationTokenSource, type Disposable, ViewColumn, type WebviewPanel, window, workspace } from "vscode";
import { ExecuteCommandRequest, type LanguageClient } from "vscode-languageclient/node";

/** In milliseconds. A search for each keystroke would only be cancelled. */
const PAUSE = 300;

export interface Question {
  uri: string;
  method: string;
  options: Record<string, unknown>;
}

export class Preview implements Disposable {
  readonly #client: LanguageClient;
  readonly #changes: Disposable;
  #shown: { panel: WebviewPanel; question: Question } | undefined;
  #timer: NodeJS.Timeout | undefined;
  #work = new CancellationTokenSource();

  constructor(client: LanguageClient) {
    this.#client = client;
    this.#changes = workspace.onDidChangeTextDocument(({ document }) => {
      if (!["pddl", "sabre"].includes(document.languageId)) return;
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => void this.#refresh(), PAUSE);
    });
  }

  show(question: Question): void {
    this.#shown = { panel: this.#shown?.panel ?? this.#open(), question };
    this.#shown.panel.reveal(undefined, true);
    void this.#refresh();
  }

  dispose(): void {
    this.#changes.dispose();
    this.#shown?.panel.dispose();
  }

  #open(): WebviewPanel {
    const place = { viewColumn: ViewColumn.Beside, preserveFocus: true };
    const options = { enableScripts: true, localResourceRoots: [] };
    const panel = window.createWebviewPanel("storyplan", "Story", place, options);
    panel.onDidDispose(() => {
      this.#shown = undefined;
      this.#work.cancel();
    });
    return panel;
  }

  async #refresh(): Promise<void> {
    if (!this.#shown) return;
    const { panel, question } = this.#shown;
    this.#work.cancel();
    this.#work = new CancellationTokenSource();
    const { token } = this.#work;
    panel.title = "Story …";
    const request = { command: "storyplan.ask", arguments: [{ ...question, format: "html" }] };
    const page = await this.#client.sendRequest(ExecuteCommandRequest.type, request, token).then(
      (reply: { document: string }) => reply.document,
      (error: Error) => `<pre>${error.message.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</pre>`,
    );
    if (token.isCancellationRequested) return;
    panel.title = "Story";
    panel.webview.html = page;
  }
}
