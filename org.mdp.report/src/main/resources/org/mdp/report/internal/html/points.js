// Shows the detail of a sweep's point when it is chosen: from the list, by its row or by its marker.
"use strict";
{
  let chosen = "";

  const list = () => document.querySelector(".chooser select");
  const isOffered = (point) => [...(list()?.options ?? [])].some((each) => each.value === point);

  const show = () => {
    if (!list()) {
      return;
    }
    list().closest(".chooser").hidden = false;
    list().value = isOffered(chosen) ? chosen : "";
    for (const part of document.querySelectorAll("[data-point]")) {
      part.classList.toggle("chosen", part.dataset.point === chosen);
      part.classList.toggle("choosable", isOffered(part.dataset.point));
      if (part.matches("section")) {
        part.hidden = part.dataset.point !== chosen;
      }
    }
  };

  document.addEventListener("change", (event) => {
    if (event.target === list()) {
      chosen = list().value;
      show();
    }
  });

  document.addEventListener("click", (event) => {
    const point = event.target.closest(".choosable:not(section)")?.dataset.point;
    if (point) {
      chosen = point;
      show();
      document.querySelector(".point.chosen").scrollIntoView({ block: "nearest" });
    }
  });

  show();
  // An editor's new answer and a redrawn chart both keep the choice.
  document.addEventListener("mdpm:replaced", show);
  document.addEventListener("mdpm:drawn", show);
}
