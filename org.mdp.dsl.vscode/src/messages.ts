import { commands, env, Uri, window } from "vscode";
import { MissingJava, Refusal, SettingError } from "./errors.ts";

const JAVA_DOWNLOADS = Uri.parse("https://adoptium.net/");

/** Notifications turn `[text](command:...)` into a link, and messages quote models and paths. */
export function plain(text: string): string {
  return text.replaceAll("](", "]\u200b(");
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Shows a fault, with a button that leads to where it can be mended. */
export function showError(error: unknown): void {
  const message = plain(messageOf(error));
  if (error instanceof SettingError) {
    offer(message, {
      ...(error instanceof MissingJava && { "Get Java": () => env.openExternal(JAVA_DOWNLOADS) }),
      "Open Setting": () => commands.executeCommand("workbench.action.openSettings", error.setting),
    });
  } else if (error instanceof Refusal) {
    // Without a button only the first line shows, and an error with one never goes away by itself.
    void window.showWarningMessage(message, "OK");
  } else {
    offer(message, { "Show Log": () => commands.executeCommand("mdpm.showLog") });
  }
}

function offer(message: string, buttons: Record<string, () => unknown>): void {
  void window
    .showErrorMessage(message, ...Object.keys(buttons))
    .then((clicked) => clicked && buttons[clicked]?.());
}
