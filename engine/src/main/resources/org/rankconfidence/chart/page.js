(() => {
  "use strict";
  const all = (selector, within = document) => Array.from(within.querySelectorAll(selector));
  const details = document.getElementById("details");
  const search = document.getElementById("search");
  const selector = document.getElementById("group");
  const found = document.getElementById("found");
  const verdicts = document.getElementById("verdicts");
  const sections = all("section");
  const SMALLEST_SCALE = 0.7;
  const MOST_NAMED = 12;
  let current = null;
  let picked = null;

  function hideDetails() {
    current?.classList.remove("current");
    current = null;
    details.hidden = true;
  }

  // A slope's line and its first name lie outside the spot's own row.
  function describedArea(spot, pointer) {
    const row = spot.firstElementChild.getBoundingClientRect();
    const outside = pointer && (pointer.clientY < row.top - 1 || pointer.clientY > row.bottom + 1);
    return outside ? new DOMRect(pointer.clientX, pointer.clientY - 12, 0, 24) : row;
  }

  // The box goes under the spot, or over it where there is no room, so that it never hides what it describes.
  function showDetails(spot, pointer) {
    hideDetails();
    current = spot;
    spot.classList.add("current");
    details.replaceChildren(...spot.getAttribute("aria-label").split("\n").map((line) => {
      const element = document.createElement("div");
      element.textContent = line;
      return element;
    }));
    details.hidden = false;
    const area = describedArea(spot, pointer);
    const { clientWidth, clientHeight } = document.documentElement;
    const left = Math.min((pointer?.clientX ?? area.left + area.width / 2) + 12, clientWidth - details.offsetWidth - 4);
    const fitsBelow = area.bottom + details.offsetHeight + 8 <= clientHeight;
    details.style.left = `${Math.max(4, left)}px`;
    details.style.top = `${Math.max(4, fitsBelow ? area.bottom + 4 : area.top - details.offsetHeight - 4)}px`;
  }

  function showFocused() {
    const spot = document.activeElement?.closest(".spot");
    if (spot) {
      showDetails(spot);
    } else {
      hideDetails();
    }
  }

  function neighbour(spot, key) {
    const rows = all(".row", spot.closest("svg"));
    const row = rows.indexOf(spot.parentNode);
    const column = Array.from(spot.parentNode.children).indexOf(spot);
    const [down, right] = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] }[key] ?? [];
    return rows[row + down]?.children[column + right];
  }

  function isSurelyAhead(row, index) {
    return row.dataset.beats.split(" ").some((run) => {
      const [from, to] = run.split("-").map(Number);
      return from <= index && index <= to;
    });
  }

  function markRow(row, kind, sign) {
    const area = row.querySelector("rect");
    const mark = document.createElementNS(area.namespaceURI, "text");
    mark.setAttribute("class", "sign");
    mark.setAttribute("x", 2);
    mark.setAttribute("y", area.y.baseVal.value + area.height.baseVal.value / 2 + 4);
    mark.textContent = sign;
    area.parentNode.append(mark);
    row.dataset.verdict = kind;
  }

  // The count is of all the group's entities, of which the page may show only the best.
  function verdictLine(kind, words, rows, count) {
    const named = rows.slice(0, MOST_NAMED).map((row) => row.dataset.entity);
    const more = count - named.length;
    const line = document.createElement("p");
    const lead = document.createElement("b");
    lead.className = kind;
    lead.textContent = words;
    line.append(lead);
    named.forEach((name, index) => {
      line.append(index === 0 ? ": " : "; ", Object.assign(document.createElement("bdi"), { textContent: name }));
    });
    line.append(named.length > 0 && more > 0 ? `; and ${more.toLocaleString("en")} more` : "");
    return line;
  }

  // Shows whom a row is surely ahead of and behind. No row, or the same row again, clears that.
  function pick(row) {
    all(".sign").forEach((sign) => sign.remove());
    all("[data-verdict]").forEach((marked) => delete marked.dataset.verdict);
    picked?.firstElementChild.setAttribute("aria-pressed", "false");
    picked = row === picked ? null : row;
    verdicts.replaceChildren();
    document.body.classList.toggle("picking", picked !== null);
    if (!picked) {
      return;
    }
    const rows = all(".row", row.closest("svg"));
    const own = rows.indexOf(row);
    const kindOf = (other, index) =>
      index === own ? "picked" : isSurelyAhead(row, index) ? "below" : isSurelyAhead(other, own) ? "above" : "close";
    const signs = { picked: "●", below: "▼", above: "▲", close: "≈" };
    rows.forEach((other, index) => markRow(other, kindOf(other, index), signs[kindOf(other, index)]));
    const [below, above, close] = row.dataset.counts.split(" ").map(Number);
    const line = (kind, words, count) =>
      verdictLine(
        kind,
        `${signs[kind]} ${count === 0 ? "None" : count.toLocaleString("en")} ${count > 1 ? "are" : "is"} ${words}`,
        rows.filter((other) => other.dataset.verdict === kind),
        count);
    row.firstElementChild.setAttribute("aria-pressed", "true");
    verdicts.append(
      Object.assign(document.createElement("h3"), { textContent: row.dataset.entity }),
      line("above", "surely ahead of it", above),
      line("close", "too close to call", close),
      line("below", "surely behind it", below));
    row.firstElementChild.scrollIntoView({ block: "nearest" });
  }

  // Case and accents do not count, so "zoe" finds "Zoë".
  const plain = (text) => text.normalize("NFKD").replace(/[\u0300-\u036f]/g, "").toLowerCase().trim();

  function describeMatches(shown, elsewhere) {
    const count = shown === 0 ? "No match" : shown === 1 ? "1 match" : `${shown} matches`;
    const partial = document.querySelector(".left-out") ? " among the entities shown" : "";
    return count + partial + (elsewhere > 0 ? `; ${elsewhere} in other groups` : "");
  }

  function update() {
    const wanted = plain(search.value);
    const matches = [];
    let elsewhere = 0;
    sections.forEach((section, index) => {
      section.hidden = Boolean(selector?.value) && selector.value !== String(index);
      for (const row of all(".row", section)) {
        const match = wanted !== "" && plain(row.dataset.entity).includes(wanted);
        row.classList.toggle("match", match);
        row.classList.toggle("other", wanted !== "" && !match);
        if (match && section.hidden) {
          elsewhere++;
        } else if (match) {
          matches.push(row.firstElementChild);
        }
      }
    });
    if (picked?.closest("section").hidden) {
      pick(null);
    }
    found.textContent = wanted === "" ? "" : describeMatches(matches.length, elsewhere);
    hideDetails();
    matches[0]?.scrollIntoView({ block: "nearest" });
    return matches;
  }

  // Hides the details, or else the verdicts, or else clears the search in hand. Says whether it did any.
  function dismiss() {
    if (current) {
      hideDetails();
      return true;
    }
    if (picked) {
      pick(null);
      return true;
    }
    if (document.activeElement === search && search.value !== "") {
      search.value = "";
      update();
      return true;
    }
    return false;
  }

  // The layout guessed the width of text without knowing this browser's fonts. Measuring comes first, and changes
  // after, so that the browser lays the page out only once.
  function squeezeWideText() {
    const wide = all("text[data-room]").filter((text) => text.getComputedTextLength() > Number(text.dataset.room));
    for (const text of wide) {
      text.setAttribute("textLength", text.dataset.room);
      text.setAttribute("lengthAdjust", "spacingAndGlyphs");
    }
  }

  squeezeWideText();
  for (const panel of all(".panel svg")) {
    panel.style.minWidth = `${SMALLEST_SCALE * panel.getAttribute("width")}px`;
  }
  for (const spot of all(".spot")) {
    spot.tabIndex = spot.previousElementSibling ? -1 : 0;
  }
  for (const spot of all("[data-beats] > .spot")) {
    spot.setAttribute("role", "button");
    spot.setAttribute("aria-pressed", "false");
  }

  document.addEventListener("click", (event) => {
    const row = event.target.closest?.("[data-beats]");
    if (row) {
      pick(row);
      hideDetails();
    }
  });
  document.addEventListener("mousemove", (event) => {
    const spot = event.target.closest?.(".spot");
    if (!spot || spot.parentNode === picked) {
      hideDetails();
    } else if (spot !== current) {
      showDetails(spot, event);
    }
  });
  document.documentElement.addEventListener("mouseleave", hideDetails);
  document.addEventListener("focusin", showFocused);
  document.addEventListener("focusout", hideDetails);
  document.addEventListener("scroll", () => (current === document.activeElement ? showFocused() : hideDetails()), true);
  document.addEventListener("keydown", (event) => {
    const spot = event.target.closest?.(".spot");
    const next = spot && neighbour(spot, event.key);
    if (next) {
      event.preventDefault();
      next.focus();
    } else if ((event.key === "Enter" || event.key === " ") && spot?.matches("[data-beats] > .spot")) {
      event.preventDefault();
      pick(spot.parentNode);
      hideDetails();
    } else if (event.key === "Escape" && dismiss()) {
      // Whatever embeds the page can then tell that this Escape is used up.
      event.preventDefault();
    }
  });
  search.addEventListener("input", update);
  search.addEventListener("keydown", (event) => event.key === "Enter" && update()[0]?.focus());
  selector?.addEventListener("change", update);
})();
