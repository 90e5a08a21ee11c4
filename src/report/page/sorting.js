// A click on a heading sorts its table by that column, and another reverses it. All blocks of a wide table follow.

const collator = new Intl.Collator("en", { numeric: true });

// A value such as <0.01% lies between 0 and that. A cell without a number gives NaN.
function numberIn(text) {
  return text.startsWith("<") ? parseFloat(text.slice(1)) / 2 : parseFloat(text);
}

// Cells without a number come last in either direction.
function compareNumbers(first, second, sign) {
  if (Number.isNaN(first) || Number.isNaN(second)) {
    return Number.isNaN(first) - Number.isNaN(second);
  }
  return sign * (first - second);
}

function sortBy(heading) {
  const sign = heading.ariaSort === "ascending" ? -1 : 1;
  const blocks = heading.closest(".blocks");
  for (const other of blocks.querySelectorAll("th")) {
    other.ariaSort = null;
  }
  heading.ariaSort = sign > 0 ? "ascending" : "descending";
  const body = heading.closest("table").tBodies[0];
  const entries = Array.from(body.rows, (row, position) => {
    const text = row.cells[heading.cellIndex].textContent;
    return { position, text, number: numberIn(text) };
  });
  if (heading.classList.contains("words")) {
    entries.sort((first, second) => sign * collator.compare(first.text, second.text));
  } else {
    entries.sort((first, second) => compareNumbers(first.number, second.number, sign));
  }
  for (const block of blocks.querySelectorAll("tbody")) {
    const rows = [...block.rows];
    // Taking the rows out one by one would be far slower.
    block.replaceChildren();
    for (const { position } of entries) {
      block.append(rows[position]);
    }
  }
}

for (const button of document.querySelectorAll("th button")) {
  button.addEventListener("click", () => sortBy(button.parentElement));
}
