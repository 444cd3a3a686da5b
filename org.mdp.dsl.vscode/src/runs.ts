import { randomUUID } from "node:crypto";
import {
  CancellationTokenSource,
  commands,
  ProgressLocation,
  window,
  type CancellationToken,
} from "vscode";
import {
  ErrorCodes,
  ExecuteCommandRequest,
  LSPErrorCodes,
  ResponseError,
  WorkDoneProgress,
  WorkDoneProgressCancelNotification,
} from "vscode-languageclient/node";
import { Refusal } from "./errors.ts";
import { plain } from "./messages.ts";
import type { Commands } from "./protocol.ts";
import type { Server } from "./server.ts";

interface Request<C extends keyof Commands> {
  readonly command: C;
  readonly argument: Commands[C]["argument"];
}

interface Watcher {
  began(): void;
  progressed(message: string): void;
}

interface Run {
  readonly stop: CancellationTokenSource;
  readonly ended: PromiseLike<unknown>;
}

/** The server's commands that are under way, each with its progress and a way to stop it. */
export class Runs {
  readonly #server: Server;
  readonly #running = new Map<string, Run>();

  constructor(server: Server) {
    this.#server = server;
  }

  /** Undefined if the same request is under way, or if it was stopped before it had a reply. */
  async run<C extends keyof Commands>(
    title: string,
    request: Request<C>,
    watcher?: Watcher,
  ): Promise<Commands[C]["reply"] | undefined> {
    // The server ends a what-if when the next arrives, and its page shows its progress.
    const isWhatIf = request.command === "mdpm.whatIf";
    const key = isWhatIf ? randomUUID() : JSON.stringify(request);
    if (this.#running.has(key)) {
      void window.showInformationMessage(plain(`${title} is already under way.`));
      return undefined;
    }
    const stop = new CancellationTokenSource();
    const location = isWhatIf ? ProgressLocation.Window : ProgressLocation.Notification;
    watcher?.began();
    watcher?.progressed("");
    const ended = window.withProgress(
      { location, title: plain(title), cancellable: true },
      (progress, cancelled) => {
        cancelled.onCancellationRequested(() => {
          stop.cancel();
        });
        const report = (message: string) => {
          progress.report({ message: plain(message) });
          watcher?.progressed(message);
        };
        return this.#send(request, report, stop.token);
      },
    );
    stop.token.onCancellationRequested(() =>
      window.setStatusBarMessage("$(sync~spin) Stopping", ended),
    );
    this.#running.set(key, { stop, ended });
    this.#publishState();
    try {
      return await ended;
    } finally {
      this.#running.delete(key);
      this.#publishState();
      stop.dispose();
    }
  }

  stopAll(): void {
    for (const run of this.#running.values()) {
      run.stop.cancel();
    }
  }

  async allEnded(): Promise<void> {
    while (this.#running.size > 0) {
      await Promise.allSettled([...this.#running.values()].map((run) => run.ended));
    }
  }

  #publishState(): void {
    void commands.executeCommand("setContext", "mdpm.running", this.#running.size > 0);
  }

  async #send<C extends keyof Commands>(
    { command, argument }: Request<C>,
    report: (message: string) => void,
    stop: CancellationToken,
  ): Promise<Commands[C]["reply"] | undefined> {
    const client = await this.#server.client();
    if (stop.isCancellationRequested) {
      return undefined;
    }
    const token = randomUUID();
    const listener = client.onProgress(WorkDoneProgress.type, token, ({ message }) => {
      report(message ?? "");
    });
    // Cancelling the progress, and not the request, lets the reply bring the bounds so far.
    stop.onCancellationRequested(() =>
      client.sendNotification(WorkDoneProgressCancelNotification.type, { token }),
    );
    try {
      const params = { command, arguments: [argument], workDoneToken: token };
      return (await client.sendRequest(ExecuteCommandRequest.type, params)) as Commands[C]["reply"];
    } catch (error) {
      if (error instanceof ResponseError && error.code === LSPErrorCodes.RequestCancelled) {
        return undefined;
      }
      throw explained(error);
    } finally {
      listener.dispose();
    }
  }
}

/** For a command that answers at once. */
export async function ask<C extends keyof Commands>(
  server: Server,
  command: C,
  argument: Commands[C]["argument"],
): Promise<Commands[C]["reply"]> {
  const client = await server.client();
  try {
    const params = { command, arguments: [argument] };
    return (await client.sendRequest(ExecuteCommandRequest.type, params)) as Commands[C]["reply"];
  } catch (error) {
    throw explained(error);
  }
}

function explained(error: unknown): unknown {
  switch (error instanceof ResponseError ? error.code : undefined) {
    case LSPErrorCodes.RequestFailed:
    case ErrorCodes.InvalidParams:
      return new Refusal((error as Error).message);
    case ErrorCodes.PendingResponseRejected:
      return new Error("The MDPM language server ended before it had an answer.");
    default:
      return error;
  }
}
