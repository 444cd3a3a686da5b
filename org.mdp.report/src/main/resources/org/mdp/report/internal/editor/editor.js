// Connects a page with the editor that shows it. docs/language-server.md lists the messages. The
// page sends each with the event "mdpm:send", and hears the editor's with "mdpm:received".
"use strict";
{
  /**
   * @typedef {{type: "page", html: string} | {type: "model", uri: string} | {type: "written"}
   *   | {type: "status", state: string, text: string}} Received
   * @typedef {{postMessage(message: object): void, setState(state: string): void}} VsCode
   */
  const host = /** @type {{acquireVsCodeApi?(): VsCode, takeMessages?(): string}} */ (window);
  const vscode = host.acquireVsCodeApi?.();

  // SWT's own bridge is a request that the content security policy forbids. So a new title tells
  // Eclipse that messages wait, and it comes for them.
  /** @type {object[]} */
  const outbox = [];
  let sent = 0;
  host.takeMessages = () => JSON.stringify(outbox.splice(0));

  /** @param {object} message */
  const send = (message) => {
    if (vscode) {
      vscode.postMessage(message);
    } else {
      outbox.push(message);
      document.title = `mdpm:${String(++sent)}`;
    }
  };

  /** @param {string} html */
  const replace = (html) => {
    const next = new DOMParser().parseFromString(html, "text/html");
    const main = next.querySelector("main");
    const old = document.querySelector("main");
    if (main && old) {
      const { scrollX, scrollY } = window;
      const heading = (/** @type {Element} */ part) => part.querySelector("summary")?.textContent;
      const unfolded = [...old.querySelectorAll("details[open]")].map(heading);
      for (const details of main.querySelectorAll("details")) {
        details.open ||= unfolded.includes(heading(details));
      }
      // The panel above may grow or shrink, and what the reader looks at must not move with it.
      const top = old.getBoundingClientRect().top;
      old.replaceWith(main);
      document.dispatchEvent(new CustomEvent("mdpm:replaced", { detail: next }));
      const shift = top < 0 ? main.getBoundingClientRect().top + window.scrollY - top : scrollY;
      window.scrollTo(scrollX, shift);
    }
  };

  window.addEventListener("message", (/** @type {MessageEvent<Received>} */ { data }) => {
    if (data.type === "page") {
      replace(data.html);
    } else if (data.type === "model") {
      vscode?.setState(data.uri);
    } else if (data.type === "status") {
      document.body.dataset.state = data.state;
      document.getElementById("status")?.replaceChildren(data.state === "busy" ? data.text : "");
      document
        .getElementById("refusal")
        ?.replaceChildren(data.state === "refused" ? data.text : "");
    }
    document.dispatchEvent(new CustomEvent("mdpm:received", { detail: data }));
  });

  document.addEventListener("mdpm:send", (event) => {
    send(/** @type {CustomEvent<object>} */ (event).detail);
  });

  /** @param {Event} event */
  const locate = ({ target }) => {
    const part = target instanceof Element ? target.closest("[data-declaration]") : null;
    if (part) {
      send({ type: "locate", declaration: part.getAttribute("data-declaration") });
    }
  };
  document.addEventListener("click", locate);
  document.addEventListener("keydown", (event) => {
    if (event.key === "Enter") {
      locate(event);
    }
  });

  window.addEventListener("load", () => {
    send({ type: "ready" });
  });
}
