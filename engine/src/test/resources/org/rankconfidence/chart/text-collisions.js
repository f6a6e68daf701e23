// Lists the texts of an SVG that leave it or run into each other, as this browser's fonts draw them.
const picture = document.querySelector("svg").getBoundingClientRect();
const texts = Array.from(document.querySelectorAll("text"), (text) => ({
  words: text.textContent,
  slanted: text.hasAttribute("transform"),
  box: text.getBoundingClientRect().toJSON(),
})).sort((a, b) => a.box.top - b.box.top);
const faults = texts.length === 0 ? ["no text at all"] : [];
texts.forEach((a, index) => {
  if (a.box.left < picture.left || a.box.right > picture.right || a.box.top < picture.top || a.box.bottom > picture.bottom) {
    faults.push(`clipped: ${a.words}`);
  }
  for (let next = index + 1; next < texts.length && texts[next].box.top < a.box.bottom; next++) {
    const b = texts[next];
    // The upright boxes of parallel slanted texts overlap although the texts do not.
    if (a.slanted && b.slanted) {
      continue;
    }
    const across = Math.min(a.box.right, b.box.right) - Math.max(a.box.left, b.box.left);
    const down = Math.min(a.box.bottom, b.box.bottom) - Math.max(a.box.top, b.box.top);
    // A box includes the blank leading above and below the letters.
    if (across > 0 && down > 0.35 * Math.min(a.box.height, b.box.height)) {
      faults.push(`overlap: ${a.words} | ${b.words}`);
    }
  }
});
return faults;
