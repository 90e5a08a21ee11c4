// Zooming and moving.

const ZOOM = 1.6;
// A pointer that moves fewer pixels than this has clicked.
const LEAST_DRAG = 4;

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

// Makes a change after which the lanes may have another height. The one at `y` stays where it is.
function keepingLaneAt(y, change) {
  const lane = laneAt(y);
  change();
  fitLanes();
  frame.scrollTop = lane * laneHeight - y;
  redraw();
}

function show(from, span, y = frame.clientHeight / 2) {
  const fitting = Math.min(Math.max(span, 1), latest);
  keepingLaneAt(y, () => {
    view.from = Math.min(Math.max(from, 0), latest - fitting);
    view.to = view.from + fitting;
  });
}

// The time at `x` stays where it is.
function zoom(factor, x = (LEFT + view.width) / 2, y = undefined) {
  const time = timeAt(x);
  show(time - (time - view.from) / factor, (view.to - view.from) / factor, y);
}

function move(share) {
  const span = view.to - view.from;
  show(view.from + share * span, span);
}

function onWheel(event) {
  event.preventDefault();
  if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
    move(event.deltaX / view.width);
  } else {
    zoom(ZOOM ** (-event.deltaY / 200), Math.max(event.offsetX, LEFT), event.offsetY);
  }
}

function onDrag({ clientX, clientY }) {
  drag.hasMoved ||= Math.hypot(clientX - drag.x, clientY - drag.y) >= LEAST_DRAG;
  if (drag.hasMoved) {
    show(drag.from - (clientX - drag.x) / pixelsPerTime(), view.to - view.from);
    frame.scrollTop = drag.top - (clientY - drag.y);
  }
}

const KEYS = new Map([
  ["+", () => zoom(ZOOM)],
  ["-", () => zoom(1 / ZOOM)],
  ["ArrowLeft", () => move(-0.2)],
  ["ArrowRight", () => move(0.2)],
]);

chart.addEventListener("wheel", onWheel, { passive: false });
chart.addEventListener("pointerdown", (event) => {
  chart.setPointerCapture(event.pointerId);
  drag = { x: event.clientX, y: event.clientY, from: view.from, top: frame.scrollTop, hasMoved: false };
});
chart.addEventListener("pointermove", (event) => drag && onDrag(event));
chart.addEventListener("lostpointercapture", () => (drag = null));
chart.addEventListener("keydown", (event) => KEYS.get(event.key)?.());
frame.addEventListener("scroll", redraw);
window.addEventListener("resize", redraw);
document.getElementById("zoom-in").addEventListener("click", () => zoom(ZOOM));
document.getElementById("zoom-out").addEventListener("click", () => zoom(1 / ZOOM));
document.getElementById("zoom-all").addEventListener("click", () => show(0, lastEnd));
