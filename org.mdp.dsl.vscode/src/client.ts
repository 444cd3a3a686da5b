import { homedir } from "node:os";
import type { LogOutputChannel } from "vscode";
import {
  CloseAction,
  ErrorAction,
  LanguageClient,
  type Middleware,
} from "vscode-languageclient/node";

/** The kinds of document that the server is told of. */
export const SCHEMES = ["file", "untitled"];

/** One connection to one server process. It only logs its faults: `Server` words them for the user. */
export class Client extends LanguageClient {
  constructor(java: string, args: string[], log: LogOutputChannel, middleware: Middleware) {
    // Not in the workspace, where a JVM could pick up files or leave a crash log.
    const process = { command: java, args, options: { cwd: homedir() } };
    super("mdpm", "MDPM", process, {
      documentSelector: SCHEMES.map((scheme) => ({ language: "mdpm", scheme })),
      outputChannel: log,
      middleware,
      initializationFailedHandler: () => false,
      errorHandler: {
        error: () => ({ action: ErrorAction.Continue }),
        closed: () => ({ action: CloseAction.DoNotRestart }),
      },
    });
  }

  override error(message: string, data?: unknown): void {
    super.error(message, data instanceof Error ? data.message : data, false);
  }
}
