import { window, workspace } from "vscode";
import type { Disposable, Middleware } from "vscode-languageclient/node";
import { Client } from "./client.ts";
import { Crashes } from "./crashes.ts";
import { findJava, thisComputer } from "./java.ts";
import { serverArguments } from "./launch.ts";
import { showError } from "./messages.ts";

const STOP_MILLISECONDS = 3000;

/** The life of the language server's process. */
export class Server {
  readonly log = window.createOutputChannel("MDPM", { log: true });
  readonly #jar: string;
  readonly #middleware: Middleware;
  readonly #crashes = new Crashes();
  /** The latest start or stop. Each waits for the one before, so two servers never overlap. */
  #latest: Promise<Client | undefined> = Promise.resolve(undefined);
  #deathWatch: Disposable | undefined;

  constructor(jar: string, middleware: Middleware) {
    this.#jar = jar;
    this.#middleware = middleware;
  }

  /** Starts the server unless it runs, so that each command tries again after a failed start. */
  client(): Promise<Client> {
    return this.#next((client) => (client?.isRunning() ? client : this.#start()));
  }

  /** Waits for a start or stop that is under way, and starts nothing. */
  async isRunning(): Promise<boolean> {
    return (await this.#latest)?.isRunning() ?? false;
  }

  restart(): Promise<Client> {
    void this.stop();
    return this.client();
  }

  stop(): Promise<undefined> {
    return this.#next(async (client) => {
      this.#deathWatch?.dispose();
      // The client ends a process that does not answer, and logs that.
      await client?.dispose(STOP_MILLISECONDS).catch(() => undefined);
      return undefined;
    });
  }

  #next<T extends Client | undefined>(
    step: (client: Client | undefined) => T | Promise<T>,
  ): Promise<T> {
    const done = this.#latest.then(step);
    this.#latest = done.catch(() => undefined);
    return done;
  }

  async #start(): Promise<Client> {
    const settings = workspace.getConfiguration("mdpm.java");
    const args = serverArguments(this.#jar, textOf(settings.get("heap")));
    const java = await findJava(textOf(settings.get("home")), thisComputer);
    this.log.info(`Starting Java ${String(java.version)}: ${java.program} ${args.join(" ")}`);
    const client = new Client(java.program, args, this.log, this.#middleware);
    await client.start().catch(() => undefined);
    if (!client.isRunning()) {
      throw new Error(
        `The MDPM language server did not start with ${java.program}. The log has Java's reason.`,
      );
    }
    this.#deathWatch = client.onDidChangeState(() => {
      this.#died();
    });
    return client;
  }

  #died(): void {
    const ended = "The MDPM language server ended unexpectedly";
    if (this.#crashes.areTooManyWith(Date.now())) {
      showError(new Error(`${ended}, again. The next MDPM command will start it.`));
    } else {
      showError(new Error(`${ended}, and is being started again.`));
      this.restart().catch(showError);
    }
  }
}

/** A settings file that was edited by hand can hold any JSON value. */
function textOf(setting: unknown): string {
  return typeof setting === "string" ? setting : setting == null ? "" : JSON.stringify(setting);
}
