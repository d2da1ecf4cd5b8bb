import * as os from "node:os";
import * as path from "node:path";
import * as vscode from "vscode";
import { isCourseNotebook } from "./notebooks.js";
import { report, run, runQuietly } from "./run-tool.js";

const folderName = "fin-lab";

/** @type {Set<string>} */
const offeredUpdate = new Set();

export async function makeCourseFolder() {
  const parent = await choosePlace();
  if (parent === undefined) {
    return;
  }

  const folder = path.join(parent, folderName);
  const result = await run("Making the course folder", ["new", folder], parent);
  if (result.exitCode !== 0) {
    await report("The course folder was not made.", result);
    return;
  }

  await openFolder(folder);
}

/** Takes the student's own copy out of a class file, into a folder in their home, and opens that. */
export async function openAssignment() {
  const options = { title: "Choose the class file that your instructor posted", openLabel: "Open Assignment" };
  const file = (await vscode.window.showOpenDialog(options))?.[0]?.fsPath;
  if (file === undefined) {
    return;
  }

  const prompt = "Your student id, login or e-mail address.";
  const id = await vscode.window.showInputBox({ title: "Open Assignment", prompt, ignoreFocusOut: true });
  if (id === undefined) {
    return;
  }

  const folder = path.join(os.homedir(), "fin-assignments", path.parse(file).name);
  const result = await run("Opening the assignment", ["open", file, `--id=${id}`, `--out=${folder}`], os.homedir());
  if (result.exitCode !== 0) {
    await report("The assignment was not opened.", result);
    return;
  }

  await openFolder(folder);
}

/** @param {string} folder */
async function openFolder(folder) {
  // Opening a folder in this window would end its kernels.
  const forceNewWindow = vscode.workspace.notebookDocuments.length > 0;
  await vscode.commands.executeCommand("vscode.openFolder", vscode.Uri.file(folder), { forceNewWindow });
}

/** @param {string} folder The course folder, or any folder within it. */
export async function updateCourseFolder(folder) {
  const { root, result } = await prepare(folder);
  if (result.exitCode !== 0) {
    await report("The folder was not updated.", result);
    return;
  }
  if (root === null) {
    void vscode.window.showInformationMessage("Open your course folder first, or choose FinCourse: New Course Folder.");
    return;
  }

  // The tool tells work from an untouched lesson by what is on the disk.
  for (const notebook of vscode.workspace.notebookDocuments.filter(isCourseNotebook)) {
    if (notebook.isDirty && !notebook.isUntitled) {
      await notebook.save();
    }
  }

  const update = await run("Updating the course folder", ["new", root], root);
  await report(update.exitCode === 0 ? "The course folder is up to date." : "The folder was not updated.", update);
}

/**
 * Gives an assignment the lib/ that its first cell loads, and offers to update an old course folder. If that fails,
 * the first cell says what is missing.
 * @param {string} folder
 */
export async function getReady(folder) {
  const { root, isOld } = await prepare(folder);
  if (root !== null && isOld && !offeredUpdate.has(root)) {
    offeredUpdate.add(root);
    void offerUpdate(root);
  }
}

async function choosePlace() {
  const atHome = { label: "In my home folder", description: path.join(os.homedir(), folderName) };
  const placeHolder = `Where shall ${folderName} go? If it is there already, your work in it is kept.`;
  const choice = await vscode.window.showQuickPick([atHome, { label: "Somewhere else…" }], { placeHolder });
  if (choice === undefined) {
    return undefined;
  }
  if (choice === atHome) {
    return os.homedir();
  }

  const options = { canSelectFiles: false, canSelectFolders: true, openLabel: `Make ${folderName} Here` };
  const chosen = await vscode.window.showOpenDialog(options);
  return chosen?.[0]?.fsPath;
}

/** @param {string} root */
async function offerUpdate(root) {
  const offer = "This FinCourse has newer lessons than your course folder. Updating keeps every file that you changed.";
  if ((await vscode.window.showInformationMessage(offer, "Update")) !== undefined) {
    await updateCourseFolder(root);
  }
}

/** @param {string} folder */
async function prepare(folder) {
  const result = await runQuietly(["prepare"], folder);
  if (result.exitCode !== 0) {
    return { root: null, isOld: false, result };
  }

  /** @type {unknown} */
  const description = JSON.parse(result.text);
  return { .../** @type {{ root: string | null, isOld: boolean }} */ (description), result };
}
