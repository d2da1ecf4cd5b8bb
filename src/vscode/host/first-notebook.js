import * as vscode from "vscode";
import { notebookType } from "./notebooks.js";

/**
 * Sees that a notebook is showing the first time that a course folder or an assignment is opened. On a slow computer
 * the student may choose one before this runs, or while it does.
 * @param {vscode.Memento} memory
 */
export async function showFirstNotebook(memory) {
  const key = "has been opened";
  const folder = vscode.workspace.workspaceFolders?.[0];
  if (folder === undefined || memory.keys().includes(key)) {
    return;
  }
  await memory.update(key, true);

  const files = await vscode.workspace.findFiles(new vscode.RelativePattern(folder, "notebooks/*.ipynb"));
  const first = files.sort((a, b) => a.path.localeCompare(b.path, "en"))[0];
  if (first === undefined || !(await loadsTheCourse(first))) {
    return;
  }

  for (const tab of allTabs()) {
    await reopenIfShownAsText(tab);
  }

  if (!anyNotebookIsOpen()) {
    // A lesson that has just been chosen has no tab yet. In the background, this one shows only if it is alone.
    await openAsNotebook(first, { background: true, preview: false });
  }
}

/**
 * Until a new installation of VS Code has found its own extensions, it opens a notebook as a page of JSON.
 * @param {vscode.Tab} tab
 */
async function reopenIfShownAsText(tab) {
  if (!(tab.input instanceof vscode.TabInputText) || !tab.input.uri.path.endsWith(".ipynb") || tab.isDirty) {
    return;
  }

  const file = tab.input.uri;
  if (await loadsTheCourse(file)) {
    const options = { background: !tab.isActive, preview: tab.isPreview };
    await vscode.window.tabGroups.close(tab);
    await openAsNotebook(file, options);
  }
}

/**
 * The file is read as text, because openNotebookDocument would keep the notebook, and so its kernel, alive for minutes
 * after its tab was closed.
 * @param {vscode.Uri} file
 */
async function loadsTheCourse(file) {
  const text = new TextDecoder().decode(await vscode.workspace.fs.readFile(file));
  return text.includes("lib/FinCourse.csx");
}

/**
 * VS Code honours `background`, but leaves it out of its published types.
 * @param {vscode.Uri} file
 * @param {{ background: boolean, preview: boolean }} options
 */
async function openAsNotebook(file, options) {
  await vscode.commands.executeCommand("vscode.openWith", file, notebookType, options);
}

/** A notebook that is still loading has a tab before it has a document. */
function anyNotebookIsOpen() {
  const hasTab = allTabs().some((tab) => tab.input instanceof vscode.TabInputNotebook);
  return hasTab || vscode.workspace.notebookDocuments.length > 0;
}

function allTabs() {
  return vscode.window.tabGroups.all.flatMap((group) => group.tabs);
}
