import { commands, window } from "vscode";
import { Refusal, SettingError } from "./errors.ts";

/** Notifications turn `[text](command:...)` into a link, and messages quote models and paths. */
export function plain(text: string): string {
  return text.replaceAll("](", "]\u200b(");
}

/** Shows a fault, with a button that leads to where it can be mended. */
export function showError(error: unknown): void {
  const message = plain(error instanceof Error ? error.message : String(error));
  if (error instanceof SettingError) {
    offer(message, "Open Setting", "workbench.action.openSettings", error.setting);
  } else if (error instanceof Refusal) {
    // Without a button only the first line shows, and an error with one never goes away by itself.
    void window.showWarningMessage(message, "OK");
  } else {
    offer(message, "Show Log", "mdpm.showLog");
  }
}

function offer(message: string, button: string, command: string, ...args: string[]): void {
  void window.showErrorMessage(message, button).then(async (clicked) => {
    if (clicked) {
      await commands.executeCommand(command, ...args);
    }
  });
}
