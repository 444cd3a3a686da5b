// The fields above a report in an editor (see WhatIfPage.java), and the buttons under its rules.
"use strict";
{
  const PAUSE_MILLISECONDS = 500;
  const NUMBER = /^-?(\d+\.?\d*|\.\d+)$/;

  /** @param {string} id @param {Document} page */
  const part = (id, page = document) => /** @type {HTMLElement} */ (page.getElementById(id));
  /** @param {Document} page */
  const inputs = (page = document) => [...part("fields", page).querySelectorAll("input")];
  /** @param {object} detail */
  const send = (detail) => document.dispatchEvent(new CustomEvent("mdpm:send", { detail }));

  /**
   * The values that differ from the model's: as typed, or as in the answer that is shown.
   * @param {"value" | "defaultValue"} kind
   */
  const tried = (kind) =>
    Object.fromEntries(
      inputs()
        .filter((input) => !["", input.dataset.written].includes(input[kind].trim()))
        .map((input) => [input.name, input[kind].trim()]),
    );

  let asked = JSON.stringify(tried("value"));
  let isTouched = false;
  let pause = 0;

  const refresh = () => {
    const typed = tried("value");
    const isAnswered = JSON.stringify(typed) === JSON.stringify(tried("defaultValue"));
    for (const input of inputs()) {
      input.classList.toggle("tried", Object.hasOwn(typed, input.name));
      input.title = `In the model: ${input.placeholder}`;
      for (const button of input.parentElement?.querySelectorAll("button") ?? []) {
        button.disabled = !NUMBER.test(input.value.trim());
      }
    }
    const isModel = Object.keys(typed).length === 0;
    document.getElementById("reset")?.toggleAttribute("disabled", isModel);
    document.getElementById("write")?.toggleAttribute("disabled", isModel || !isAnswered);
  };

  /** @param {boolean} again whether to ask even for the values that were asked for last */
  const solve = (again) => {
    clearTimeout(pause);
    const values = tried("value");
    if (again || JSON.stringify(values) !== asked) {
      asked = JSON.stringify(values);
      send({ type: "whatIf", values });
    }
  };

  const changed = () => {
    isTouched = true;
    refresh();
    clearTimeout(pause);
    pause = window.setTimeout(solve, PAUSE_MILLISECONDS, false);
  };

  /**
   * Steps in the last decimal of the model's number, or in its second digit if it is large.
   * @param {HTMLInputElement} input @param {number} direction
   */
  const step = (input, direction) => {
    const text = input.value.trim();
    if (NUMBER.test(text)) {
      const written = input.dataset.written ?? "";
      const model = NUMBER.test(written) ? written : text;
      const decimals = (/** @type {string} */ number) => number.split(".")[1]?.length ?? 0;
      const size = 10 ** (-decimals(model) || Math.max(0, model.replace("-", "").length - 2));
      const next = Number(text) + direction * size;
      input.value = next.toFixed(Math.max(decimals(model), decimals(text)));
      changed();
    }
  };

  const panel = part("what-if");
  panel.addEventListener("input", changed);
  panel.addEventListener("keydown", (event) => {
    if (!(event.target instanceof HTMLInputElement)) {
      return;
    }
    if (event.key === "Enter") {
      solve(true);
    } else if (event.key === "ArrowUp" || event.key === "ArrowDown") {
      event.preventDefault();
      step(event.target, event.key === "ArrowUp" ? 1 : -1);
    }
  });
  panel.addEventListener("click", ({ target }) => {
    if (!(target instanceof HTMLButtonElement)) {
      return;
    }
    const input = target.parentElement?.querySelector("input");
    if (input) {
      step(input, Number(target.dataset.step));
    } else if (target.id === "write") {
      send({ type: "writeValues", values: tried("defaultValue") });
    } else if (target.id === "reset") {
      inputs().forEach((each) => (each.value = each.dataset.written ?? ""));
      changed();
      solve(false);
    }
  });

  /** @param {Document} page */
  const takeFields = (page) => {
    const keepsTyping = isTouched && part("what-if", page).hasAttribute("data-from-fields");
    const typed = new Map(Object.entries(tried("value")));
    const layout = (/** @type {Document} */ each) =>
      JSON.stringify(inputs(each).map(({ name, placeholder }) => [name, placeholder]));
    if (layout(page) === layout(document)) {
      // The same elements stay, and with them the focus, the caret and a click that has begun.
      for (const input of inputs()) {
        const next = /** @type {HTMLInputElement} */ (part(input.id, page));
        const text = keepsTyping ? input.value : next.value;
        const computed = next.closest(".field")?.querySelector("output")?.textContent ?? "";
        input.closest(".field")?.querySelector("output")?.replaceChildren(computed);
        input.defaultValue = next.value;
        if (input.value !== text) {
          input.value = text;
        }
      }
    } else {
      const focused = document.activeElement?.id ?? "";
      part("fields").replaceWith(part("fields", page));
      for (const input of keepsTyping ? inputs() : []) {
        input.value = typed.get(input.name) ?? input.dataset.written ?? "";
      }
      document.getElementById(focused)?.focus();
    }
    if (!keepsTyping) {
      clearTimeout(pause);
      asked = JSON.stringify(tried("value"));
    }
  };

  document.addEventListener("mdpm:replaced", (event) => {
    const page = /** @type {CustomEvent<Document>} */ (event).detail;
    panel.dataset.solved = part("what-if", page).dataset.solved;
    part("changes").replaceChildren(...part("changes", page).childNodes);
    takeFields(page);
    refresh();
    offerPolicies();
  });

  document.addEventListener("mdpm:received", (event) => {
    if (/** @type {CustomEvent<{type: string}>} */ (event).detail.type === "written") {
      for (const input of inputs().filter(({ defaultValue }) => defaultValue.trim() !== "")) {
        input.dataset.written = input.placeholder = input.defaultValue.trim();
      }
      asked = JSON.stringify(tried("defaultValue"));
      refresh();
    }
  });

  const offerPolicies = () => {
    const solved = panel.dataset.solved?.split(" ") ?? [];
    for (const block of document.querySelectorAll("main pre:not(.offered)")) {
      block.classList.add("offered");
      if (solved.includes(/^policy (\S+)/m.exec(block.textContent)?.[1] ?? " ")) {
        const button = document.createElement("button");
        button.className = "insert";
        button.textContent = "Insert into the model";
        button.onclick = () => send({ type: "insertPolicy", policy: block.textContent });
        block.after(button);
      }
    }
  };

  refresh();
  offerPolicies();
  // A sweep's page shows other rules whenever a point is chosen.
  new MutationObserver(offerPolicies).observe(document.body, { childList: true, subtree: true });
}
