// Zooming, moving and choosing a step.

const HINT = "Scroll or use + and − to zoom, and drag to move. Click a step, or a final below, to light its ancestors.";
const ZOOM = 1.6;
// A pointer that moves fewer pixels than this has clicked.
const LEAST_DRAG = 4;

const finalRows = [...document.querySelectorAll("#finals tbody tr")];
const latest = data.finals.reduce((most, final) => Math.max(most, final.delivery ?? 0, final.deadline), lastEnd) * 1.02;
let drag = null;
let isDrawingDue = false;

function redraw() {
  if (!isDrawingDue) {
    isDrawingDue = true;
    requestAnimationFrame(() => {
      isDrawingDue = false;
      draw();
    });
  }
}

function show(from, span) {
  const fitting = Math.min(Math.max(span, 1), latest);
  view.from = Math.min(Math.max(from, 0), latest - fitting);
  view.to = view.from + fitting;
  redraw();
}

// The time at `x` stays where it is.
function zoom(factor, x = (LEFT + view.width) / 2) {
  const time = timeAt(x);
  show(time - (time - view.from) / factor, (view.to - view.from) / factor);
}

function move(share) {
  const span = view.to - view.from;
  show(view.from + share * span, span);
}

// A step that is thinner than the pointer is found from beside it.
function stepAt({ offsetX, offsetY }) {
  const lane = stepsInLane[Math.floor(offsetY / laneHeight)] ?? [];
  for (const leeway of offsetX >= LEFT ? [0, 3] : []) {
    const step = lane[firstEndingFrom(lane, timeAt(offsetX - leeway))];
    if (step && step.start <= timeAt(offsetX + leeway)) {
      return step;
    }
  }
  return null;
}

function choose(step) {
  view.chosen = step;
  view.lineage = step ? lineageOf(step) : new Set();
  const text = step ? `${describe(step)}. Steps that it rests on: ${view.lineage.size - 1}.` : HINT;
  document.getElementById("chosen").textContent = text;
  for (const [index, row] of finalRows.entries()) {
    row.classList.toggle("chosen", data.finals[index] === step?.final);
  }
  redraw();
}

function chooseFinal(final) {
  if (final.step === null) {
    choose(null);
    document.getElementById("chosen").textContent = `${data.ids[final.object]} is not made.`;
    return;
  }
  const step = steps[final.step];
  choose(step);
  const first = [...view.lineage].reduce((earliest, member) => Math.min(earliest, member.start), step.start);
  const span = final.delivery - first;
  show(first - 0.05 * span, 1.1 * span);
  chart.parentElement.scrollTop = middleOf(step.lane) - chart.parentElement.clientHeight / 2;
  axis.scrollIntoView({ block: "nearest" });
}

function onWheel(event) {
  event.preventDefault();
  if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
    move(event.deltaX / view.width);
  } else {
    zoom(ZOOM ** (-event.deltaY / 200), Math.max(event.offsetX, LEFT));
  }
}

function onPointerMove(event) {
  if (drag) {
    drag.hasMoved ||= Math.abs(event.clientX - drag.x) >= LEAST_DRAG;
    if (drag.hasMoved) {
      show(drag.from - (event.clientX - drag.x) / pixelsPerTime(), view.to - view.from);
    }
    return;
  }
  const step = stepAt(event);
  document.getElementById("pointed").textContent = step ? describe(step) : "";
}

const KEYS = new Map([
  ["+", () => zoom(ZOOM)],
  ["-", () => zoom(1 / ZOOM)],
  ["ArrowLeft", () => move(-0.2)],
  ["ArrowRight", () => move(0.2)],
  ["Escape", () => choose(null)],
]);

chart.addEventListener("wheel", onWheel, { passive: false });
chart.addEventListener("pointermove", onPointerMove);
chart.addEventListener("pointerdown", (event) => {
  chart.setPointerCapture(event.pointerId);
  drag = { x: event.clientX, from: view.from, hasMoved: false };
});
chart.addEventListener("pointerup", (event) => {
  if (drag && !drag.hasMoved) {
    choose(stepAt(event));
  }
});
chart.addEventListener("lostpointercapture", () => (drag = null));
chart.addEventListener("keydown", (event) => KEYS.get(event.key)?.());
document.getElementById("zoom-in").addEventListener("click", () => zoom(ZOOM));
document.getElementById("zoom-out").addEventListener("click", () => zoom(1 / ZOOM));
document.getElementById("zoom-all").addEventListener("click", () => show(0, lastEnd));
for (const [index, row] of finalRows.entries()) {
  row.addEventListener("click", () => chooseFinal(data.finals[index]));
}
new ResizeObserver(redraw).observe(chart.parentElement);
choose(null);
draw();
