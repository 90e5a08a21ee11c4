// Choosing a step or a final: in the chart, in the table of finals, or by its name.

const HINT = "Scroll or use + and − to zoom, and drag to move. Click a step, or a final below, to light its ancestors.";
// A step that is searched for takes at least this share of the view, so that its name shows.
const FOUND_SHARE = 0.1;

const finalRows = [...document.querySelectorAll("#finals tbody tr")];
const finalOf = new Map(data.finals.map((final) => [final.object, final]));
// The latest search, and how many of its matches have been shown.
const search = { text: null, matches: [], shown: 0 };

function say(text) {
  document.getElementById("chosen").textContent = text;
}

// A step that is thinner than the pointer is found from beside it.
function stepAt({ offsetX, offsetY }) {
  const lane = stepsInLane[Math.floor(laneAt(offsetY))] ?? [];
  for (const leeway of offsetX >= LEFT ? [0, 3] : []) {
    const step = lane[firstEndingFrom(lane, timeAt(offsetX - leeway))];
    if (step && step.start <= timeAt(offsetX + leeway)) {
      return step;
    }
  }
  return null;
}

function choose(step, { final = step?.final ?? null, y = frame.clientHeight / 2 } = {}) {
  keepingLaneAt(y, () => {
    view.chosen = step;
    view.final = final;
    view.lineage = step ? lineageOf(step) : new Set();
  });
  say(step ? `${describe(step)}. Steps that it rests on: ${view.lineage.size - 1}.` : HINT);
  for (const [index, row] of finalRows.entries()) {
    row.classList.toggle("chosen", data.finals[index] === final);
  }
}

function showTimes(first, last, step) {
  const span = Math.max(last - first, 1);
  show(first - 0.05 * span, 1.1 * span);
  if (step) {
    frame.scrollTop = middleOf(step.lane) - frame.clientHeight / 2;
  }
  document.getElementById("gantt").scrollIntoView({ block: "nearest" });
}

// The view reaches from its first ancestor to its delivery and its deadline.
function chooseFinal(final) {
  const step = steps[final.step] ?? null;
  choose(step, { final });
  if (!step) {
    say(`${data.ids[final.object]} is not made, and so misses its deadline ${final.deadline}: ${final.points} points.`);
    showTimes(0, Math.max(lastEnd, final.deadline), null);
    return;
  }
  const first = [...view.lineage].reduce((earliest, member) => Math.min(earliest, member.start), final.deadline);
  showTimes(first, Math.max(final.delivery, final.deadline), step);
}

function toggleFinal(final) {
  if (view.final === final) {
    choose(null);
  } else {
    chooseFinal(final);
  }
}

// The steps of the object with this id, or else of all whose ids hold the text. One that is not made counts once.
function matchesOf(text) {
  const exact = data.ids.indexOf(text);
  const holdsIt = (object) => data.ids[object].toLowerCase().includes(text.toLowerCase());
  const objects = exact >= 0 ? [exact] : [...data.ids.keys()].filter(holdsIt);
  return objects.flatMap((object) => copies.get(object)?.map((step) => ({ object, step })) ?? { object, step: null });
}

function findNext(text) {
  if (text !== search.text) {
    Object.assign(search, { text, matches: matchesOf(text), shown: 0 });
  }
  if (search.matches.length === 0) {
    choose(null);
    say(`The instance has no object ${text}.`);
    return;
  }
  const position = search.shown++ % search.matches.length;
  const { object, step } = search.matches[position];
  if (step) {
    choose(step);
    const margin = Math.max(step.end - step.start, 1) / FOUND_SHARE / 2;
    showTimes(step.start - margin, step.end + margin, step);
  } else if (finalOf.has(object)) {
    chooseFinal(finalOf.get(object));
  } else {
    choose(null);
    say(`${data.ids[object]} is not made in this plan.`);
  }
  if (search.matches.length > 1) {
    const count = ` Match ${position + 1} of ${search.matches.length}; Enter shows the next.`;
    document.getElementById("chosen").append(count);
  }
}

// The table is one stop for the Tab key, and the arrow keys move within it.
function onRowKey(event, row, final) {
  const neighbour = { ArrowUp: row.previousElementSibling, ArrowDown: row.nextElementSibling }[event.key];
  if (neighbour) {
    event.preventDefault();
    neighbour.focus();
  } else if (event.key === "Enter" || event.key === " ") {
    event.preventDefault();
    toggleFinal(final);
  }
}

function makeTabStop(stop) {
  for (const row of finalRows) {
    row.tabIndex = row === stop ? 0 : -1;
  }
}

chart.addEventListener("pointermove", (event) => {
  const step = drag ? null : stepAt(event);
  document.getElementById("pointed").textContent = step ? describe(step) : "";
});
chart.addEventListener("pointerup", (event) => {
  if (drag && !drag.hasMoved) {
    choose(stepAt(event), { y: event.offsetY });
  }
});
document.addEventListener("keydown", (event) => event.key === "Escape" && choose(null));
document.getElementById("clear").addEventListener("click", () => choose(null));
document.getElementById("find").addEventListener("keydown", ({ key, target }) => {
  if (key === "Enter" && target.value.trim() !== "") {
    findNext(target.value.trim());
  }
});
for (const [index, row] of finalRows.entries()) {
  row.addEventListener("click", () => toggleFinal(data.finals[index]));
  row.addEventListener("keydown", (event) => onRowKey(event, row, data.finals[index]));
  row.addEventListener("focus", () => makeTabStop(row));
}
makeTabStop(finalRows[0]);
fitLanes();
choose(null);
draw();
