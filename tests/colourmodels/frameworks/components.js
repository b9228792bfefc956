// Measures the label and the ground of each element that has a data-part, for every drop-in, mode and state.
// A page cannot move the pointer, so the test has turned :hover into an attribute in every style sheet.
const pixel = document.createElement("canvas").getContext("2d", { willReadFrequently: true });

function painted(colours) {
  for (const colour of ["white", ...colours]) {
    pixel.fillStyle = colour;
    pixel.fillRect(0, 0, 1, 1);
  }
  return [...pixel.getImageData(0, 0, 1, 1).data].slice(0, 3);
}

function groundsOf(element) {
  return element ? [...groundsOf(element.parentElement), getComputedStyle(element).backgroundColor] : [];
}

// Material Web paints its fill and its state layer on elements of their own.
function materialParts(element, isHovered) {
  const inside = element.shadowRoot;
  const grounds = [...groundsOf(element), getComputedStyle(inside.querySelector(".background")).backgroundColor];
  const ripple = getComputedStyle(inside.querySelector("md-ripple"));
  const layer = ripple.getPropertyValue("--md-ripple-hover-color");
  const opacity = 100 * ripple.getPropertyValue("--md-ripple-hover-opacity");
  if (isHovered) grounds.push(`color-mix(in srgb, ${layer} ${opacity}%, transparent)`);
  return [grounds, getComputedStyle(inside.querySelector(".label")).color];
}

function measure(isHovered) {
  const parts = [...document.querySelectorAll("[data-part]")];
  for (const element of parts) element.toggleAttribute("data-hover", isHovered);
  return Object.fromEntries(parts.map(element => {
    const mark = element.type === "checkbox" && getComputedStyle(element, "::before").backgroundColor;
    const [grounds, ink] = element.shadowRoot
      ? materialParts(element, isHovered)
      : [groundsOf(element), mark || getComputedStyle(element).color];
    return [element.dataset.part, { ground: painted(grounds), ink: painted([...grounds, ink]) }];
  }));
}

function report(sheets, attribute) {
  for (const style of document.querySelectorAll("style")) {
    style.textContent = withoutPointer(style.textContent);
  }
  const ours = document.head.appendChild(document.createElement("style"));
  const found = {};
  for (const [brand, sheet] of Object.entries(sheets)) {
    ours.textContent = withoutPointer(sheet);
    found[brand] = {};
    for (const mode of ["light", "dark"]) {
      document.documentElement.setAttribute(attribute, mode);
      found[brand][mode] = { rest: measure(false), hover: measure(true) };
    }
  }
  document.body.appendChild(document.createElement("pre")).textContent = JSON.stringify(found);
}

function withoutPointer(sheet) {
  return sheet.replace(/\(hover: ?hover\)/g, "all").replace(/(?<!\\):hover\b/g, "[data-hover]");
}
