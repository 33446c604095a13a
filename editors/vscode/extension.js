// @ts-check
// Runs `menuc lsp` for the .mc files, and starts it again when a setting is changed.

const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

/** @type {LanguageClient | undefined} */
let client;

/** @returns {Promise<void>} */
async function start() {
  const settings = vscode.workspace.getConfiguration("menuc");
  const command = settings.get("path", "") || "menuc";
  const initializationOptions = { cargo: settings.get("cargo", []) };
  const documentSelector = ["file", "untitled"].map((scheme) => ({ scheme, language: "menuc" }));
  client = new LanguageClient("menuc", "menuc", { command, args: ["lsp"] }, { documentSelector, initializationOptions });
  try {
    await client.start();
  } catch (error) {
    vscode.window.showErrorMessage(`Cannot run "${command} lsp". Install menuc, or set menuc.path. ${error}`);
  }
}

/** @returns {Promise<void>} */
async function stop() {
  if (client?.isRunning()) {
    await client.stop();
  }
}

/**
 * @param {vscode.ExtensionContext} context
 * @returns {Promise<void>}
 */
async function activate(context) {
  const watcher = vscode.workspace.onDidChangeConfiguration(async (change) => {
    if (change.affectsConfiguration("menuc")) {
      await stop();
      await start();
    }
  });
  context.subscriptions.push(watcher);
  await start();
}

module.exports = { activate, deactivate: stop };
