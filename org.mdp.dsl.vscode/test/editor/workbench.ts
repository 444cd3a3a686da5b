import assert from "node:assert/strict";
import type { Frame, FrameLocator, Locator, Page } from "playwright-core";
import { eventually } from "./waiting.ts";

/** A VS Code window, used as a person would. Each step waits until it can be taken. */
export class Workbench {
  readonly page: Page;
  readonly editor: Locator;
  readonly report: FrameLocator;
  readonly #quickInput: Locator;

  constructor(page: Page) {
    this.page = page;
    this.editor = page.locator('.editor-instance[data-mode-id="mdpm"] .monaco-editor').first();
    this.report = page.frameLocator("iframe.webview.ready").frameLocator("#active-frame");
    this.#quickInput = page.locator(".quick-input-widget");
  }

  async open(file: string): Promise<void> {
    await this.page.getByRole("treeitem", { name: file, exact: true }).dblclick();
    await this.tab(file).waitFor();
    await this.lens("Solve").first().waitFor();
  }

  /** Makes a gesture until it shows an effect. VS Code drops some while it redraws or loads. */
  repeat(gesture: () => Promise<unknown>, effect: Locator): Promise<void> {
    return eventually(async () => {
      if (!(await effect.first().isVisible())) {
        await gesture();
        await effect.first().waitFor({ timeout: 15_000 });
      }
    });
  }

  /** A click on a lens is lost if the lenses are replaced under it. */
  solveByLens(): Promise<void> {
    return this.repeat(
      () => this.lens("Solve").first().click(),
      this.notification("Solving").or(this.tab("Report")),
    );
  }

  /** Runs a command from the Command Palette. */
  command(title: string): Promise<void> {
    // A starting window takes the focus back from the palette, which closes it.
    return eventually(async () => {
      const soon = { timeout: 10_000 };
      if (await this.#quickInput.isVisible()) {
        // A palette that opened before the extensions were read would never list their commands.
        await this.page.keyboard.press("Escape");
      }
      await this.page.keyboard.press("F1");
      await this.#quickInput.locator("input[type=text]").fill(`>${title}`, soon);
      await this.choice(title).click(soon);
      // Left where it is, the pointer would raise a tooltip over the tabs.
      await this.page.mouse.move(0, 500);
    });
  }

  /** Not through `command`, which would try again when the page goes away under its click. */
  async reload(): Promise<void> {
    await this.page.keyboard.press("F1");
    await this.#quickInput.locator("input[type=text]").fill(">Developer: Reload Window");
    await this.choice("Developer: Reload Window").waitFor();
    await Promise.all([this.page.waitForEvent("load"), this.page.keyboard.press("Enter")]);
  }

  choose(label: string): Promise<void> {
    return this.choice(label).click();
  }

  /** Accepts the file or folder that a dialog offers, or another in its place. */
  async acceptPath(offered: RegExp, other?: string): Promise<void> {
    const input = this.#quickInput.locator("input[type=text]");
    await eventually(async () => {
      assert.match(await input.inputValue(), offered);
    });
    if (other !== undefined) {
      await input.fill(other);
    }
    await this.#quickInput.getByRole("button", { name: /^(OK|Export Here|Copy Here)$/ }).click();
  }

  async confirmReplacing(): Promise<void> {
    await this.#quickInput
      .getByText(/already exists/)
      .first()
      .waitFor();
    await this.#quickInput.getByRole("button", { name: "OK" }).click();
  }

  /** Types at the end of the first line that holds a text. */
  async typeAfter(line: string, text: string): Promise<void> {
    // Away from the margin, where the light bulb of a quick fix would be in the way.
    await this.line(line).click({ position: { x: 250, y: 5 } });
    await this.page.keyboard.press("End");
    await this.page.keyboard.type(text);
  }

  line(text: string): Locator {
    return this.editor.locator(".view-line").filter({ hasText: text }).first();
  }

  lens(title: string | RegExp): Locator {
    return this.editor.locator(".codelens-decoration a").filter({ hasText: title });
  }

  button(name: RegExp): Locator {
    return this.page.locator(".editor-actions").getByRole("button", { name });
  }

  tab(title: string): Locator {
    return this.page.getByRole("tab").filter({ hasText: title });
  }

  notification(text: string | RegExp): Locator {
    return this.page.locator(".notification-toast").filter({ hasText: text });
  }

  cost(digits: string): Locator {
    return this.report.locator(".cost").filter({ hasText: digits }).first();
  }

  /** The one of several open pages that holds something. */
  pageWith(selector: string): Promise<Frame> {
    return eventually(async () => {
      for (const frame of this.page.frames().slice(1)) {
        if (await frame.locator(selector).first().isVisible()) {
          return frame;
        }
      }
      throw new Error(`No page has ${selector}`);
    });
  }

  async closeAll(): Promise<void> {
    await this.page.keyboard.press("Escape");
    const tabs = this.page.locator(".part.editor .tab");
    // An untitled model takes its report with it.
    for (let open = await tabs.count(); open > 0; open = await tabs.count()) {
      await this.command("View: Revert and Close Editor");
      await tabs.nth(open - 1).waitFor({ state: "detached" });
    }
    await this.command("Notifications: Clear All Notifications");
  }

  choice(label: string): Locator {
    return this.#quickInput.locator(".label-name").getByText(label, { exact: true }).first();
  }
}
