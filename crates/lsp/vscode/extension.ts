// Starts the language server, and offers its stories in a panel.

import { commands, type ExtensionContext, window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

import { Preview, type Question } from "./preview";

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const command = workspace.getConfiguration("storyplan").get("path", "storyplan");
  const files = workspace.createFileSystemWatcher("**/*.{pddl,sabre,txt}");
  const options = { documentSelector: ["pddl", "sabre"], synchronize: { fileEvents: files } };
  client = new LanguageClient("storyplan", "storyplan", { command, args: ["lsp"] }, options);
  const preview = new Preview(client);
  context.subscriptions.push(
    files,
    preview,
    commands.registerCommand("storyplan.preview", () => show(preview, (set) => ({ method: "solve", options: set }))),
    commands.registerCommand("storyplan.alternatives", () =>
      show(preview, (set) => ({ method: "enumerate", options: { diverse: 5, ...set } })),
    ),
    commands.registerCommand("storyplan.play", () => show(preview, game)),
  );
  try {
    await client.start();
  } catch {
    void window.showErrorMessage(`Cannot run \`${command} lsp\`. Install storyplan, or set storyplan.path.`);
  }
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}

type Options = Question["options"];
type Asking = Pick<Question, "method" | "options"> | undefined;

async function show(preview: Preview, ask: (options: Options) => Asking | Promise<Asking>): Promise<void> {
  const document = window.activeTextEditor?.document;
  if (!document) return;
  const asking = await ask({ ...workspace.getConfiguration("storyplan", document).get<Options>("preview.options") });
  if (asking) preview.show({ uri: document.uri.toString(), ...asking });
}

/** A map of choices takes none of the options that only steer a search. */
async function game({ fast: _fast, explain: _explain, ...options }: Options): Promise<Asking> {
  const player = await window.showInputBox({ prompt: "The character whose steps you choose" });
  return player ? { method: "branch", options: { ...options, players: [player.trim()] } } : undefined;
}
