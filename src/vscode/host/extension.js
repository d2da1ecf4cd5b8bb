import * as vscode from "vscode";
import { CaptureStatus } from "./capture-status.js";
import { Controller } from "./controller.js";
import { showFirstNotebook } from "./first-notebook.js";
import { LanguageHelp } from "./language-help.js";
import { Squiggles } from "./squiggles.js";
import { ToolCommands } from "./tool-commands.js";

/** @import { Session } from "./session.js" */

/** @type {Controller | undefined} */
let active;

/** @param {vscode.ExtensionContext} context */
export function activate(context) {
  const controller = new Controller(context);
  const activeSession = () => controller.sessionOf(vscode.window.activeNotebookEditor?.notebook);
  context.subscriptions.push(
    ...new LanguageHelp(controller).register(),
    ...new Squiggles(controller).register(),
    ...new CaptureStatus(controller).register(),
    ...new ToolCommands(context.workspaceState).register(),
    vscode.commands.registerCommand("fincourse.restart", () => restart(activeSession())),
  );
  controller.activate();
  active = controller;
  void showFirstNotebook(context.workspaceState);
}

export async function deactivate() {
  await active?.deactivate();
}

/** @param {Session | undefined} session */
async function restart(session) {
  if (session === undefined) {
    return;
  }

  if (session.capture !== undefined) {
    const question = "Restarting stops the capture, and switches off any heater that it controls.";
    const detail = "The readings so far are kept in its file.";
    const choice = await vscode.window.showWarningMessage(question, { modal: true, detail }, "Restart");
    if (choice === undefined) {
      return;
    }
  }

  const progress = { title: "Restarting the kernel", location: vscode.ProgressLocation.Notification };
  await vscode.window.withProgress(progress, () => session.restart());
  void vscode.window.showInformationMessage("The kernel has restarted with no variables. Run the cells from the top.");
}
