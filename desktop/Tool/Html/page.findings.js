// What is wrong stands beside the glass, and is counted in the header. Each list scrolls by itself, so none hides another.
const counted = (count, thing) => `${count} ${thing}${count === 1 ? "" : "s"}`;

// Text that stays the same is left alone, so that it can be selected. The result tells whether it changed.
function setLines(list, lines) {
  if ([...list.children].map(item => item.textContent).join("\n") === lines.join("\n")) {
    return false;
  }
  list.replaceChildren();
  lines.forEach(line => append(list, "li", line));
  return true;
}

function showFindings(findings) {
  for (const [name, { count, lines }] of Object.entries(findings)) {
    setLines($(`#${name} ul`), lines);
    $(`#${name}`).hidden = count === 0;
  }
  for (const [name, thing] of Object.entries({ warnings: "warning", rules: "broken rule" })) {
    const badge = $(`.badge.${name}`);
    badge.textContent = counted(findings[name].count, thing);
    badge.hidden = findings[name].count === 0;
  }
}
