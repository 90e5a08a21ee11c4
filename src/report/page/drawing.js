// Drawing the times in view. A canvas keeps this quick where an element for each step would not be.

const LEFT = 64;
const RIGHT = 12;
const AXIS_HEIGHT = 22;
const CHARACTER = 6.7;
// The heights of a lane: the least, one that has room for names, and the most.
const LANE = { least: 6, named: 18, most: 44 };
const MOST_ARROWS = 400;
const COLOURS = { part: "#cfe3f3", final: "#0b4f8a", late: "#7a3d00", lit: "#ffb733", dimmed: "#e2e5e8", ink: "#1a1a1a" };

const chart = document.getElementById("chart");
const axis = document.getElementById("axis");
const frame = document.getElementById("lanes");
const lastEnd = stepsInLane.reduce((latest, lane) => Math.max(latest, lane.at(-1).end), 1);

// `lineage` is empty while no step is chosen. A final can be chosen without one, if it is not made.
const view = { from: 0, to: lastEnd, width: 0, chosen: null, final: null, lineage: new Set() };
let laneHeight = LANE.most;
let barHeight = 0;

// All lanes fit the window if they can, and grow with the zoom until they have room for names.
function fitLanes() {
  const room = parseFloat(getComputedStyle(frame).maxHeight) || 600;
  const fitting = Math.max(LANE.least, Math.min(LANE.most, Math.floor(room / lanes.length)));
  const zoomed = Math.min(LANE.named, Math.floor((fitting * lastEnd) / (view.to - view.from)));
  laneHeight = Math.max(fitting, view.chosen ? LANE.named : zoomed);
  barHeight = Math.max(5, Math.round(laneHeight * 0.64));
  const height = Math.max(lanes.length, 1) * laneHeight;
  chart.parentElement.style.height = `${height}px`;
  chart.style.height = `${Math.min(height, room)}px`;
}

const pixelsPerTime = () => (view.width - LEFT - RIGHT) / (view.to - view.from);
const timeAt = (x) => view.from + (x - LEFT) / pixelsPerTime();
const laneAt = (y) => (y + frame.scrollTop) / laneHeight;
const middleOf = (lane) => (lane + 0.5) * laneHeight;
const xOf = (time) => LEFT + (time - view.from) * pixelsPerTime();

function cleared(canvas, height) {
  canvas.style.width = `${view.width}px`;
  canvas.style.height = `${height}px`;
  canvas.width = Math.round(view.width * devicePixelRatio);
  canvas.height = Math.round(height * devicePixelRatio);
  const pen = canvas.getContext("2d");
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.font = "11px monospace";
  pen.textAlign = "center";
  pen.textBaseline = "middle";
  return pen;
}

function ticks() {
  const least = Math.max(1, 100 / pixelsPerTime());
  const power = 10 ** Math.floor(Math.log10(least));
  const spacing = [1, 2, 5, 10].map((digit) => digit * power).find((round) => round >= least);
  const first = Math.ceil(view.from / spacing);
  const count = Math.floor(view.to / spacing) - first + 1;
  return Array.from({ length: count }, (_, index) => (first + index) * spacing);
}

function drawGrid(pen, height) {
  const labels = cleared(axis, AXIS_HEIGHT);
  const labelEvery = Math.ceil(12 / laneHeight);
  for (const [lane, line] of lanes.entries()) {
    pen.fillStyle = lane % 2 === 0 ? "#f5f5f5" : "#fff";
    pen.fillRect(LEFT, lane * laneHeight, view.width, laneHeight);
    if (lane % labelEvery === 0) {
      pen.fillStyle = COLOURS.ink;
      pen.fillText(`line ${line}`, LEFT / 2, middleOf(lane));
    }
  }
  pen.fillStyle = "#ddd";
  for (const time of ticks()) {
    pen.fillRect(xOf(time), 0, 1, height);
    labelAxis(labels, String(time), time);
  }
  if (view.final && view.final.deadline >= view.from && view.final.deadline <= view.to) {
    labels.font = "bold 11px monospace";
    labelAxis(labels, `deadline ${view.final.deadline}`, view.final.deadline);
  }
}

// It hides what it would run into.
function labelAxis(labels, text, time) {
  const width = (text.length + 2) * CHARACTER;
  const x = Math.min(xOf(time), view.width - width / 2);
  labels.clearRect(x - width / 2, 0, width, AXIS_HEIGHT);
  labels.fillText(text, x, AXIS_HEIGHT / 2);
}

function kindOf(step) {
  if ((view.chosen || view.final) && !view.lineage.has(step)) {
    return "dimmed";
  }
  if (step.final && (!view.chosen || step === view.chosen)) {
    return step.final.delivery <= step.final.deadline ? "final" : "late";
  }
  return view.chosen ? "lit" : "part";
}

function drawStep(pen, step, leastWidth) {
  const kind = kindOf(step);
  const left = Math.max(xOf(step.start), LEFT - 1);
  const width = Math.max(Math.min(xOf(step.end), view.width + 1) - left, leastWidth);
  const top = middleOf(step.lane) - barHeight / 2;
  pen.fillStyle = COLOURS[kind];
  pen.fillRect(left, top, width, barHeight);
  if (width > 4 || kind === "lit") {
    pen.strokeStyle = kind === "dimmed" ? "#c5c9cd" : "#46627a";
    pen.lineWidth = 0.6;
    pen.strokeRect(left, top, width, barHeight);
  }
  // Lateness must show without colour too.
  if (kind === "late") {
    pen.fillRect(left, top - 3, width, 1.5);
  }
  const room = Math.floor((width - 2) / CHARACTER);
  const id = room > 0 && barHeight >= 10 ? [...data.ids[step.object]] : [];
  if (id.length > 0 && room >= Math.min(id.length, 5)) {
    pen.fillStyle = kind === "final" || kind === "late" ? "#fff" : COLOURS.ink;
    const label = id.length <= room ? id.join("") : `${id.slice(0, room - 1).join("")}…`;
    pen.fillText(label, left + width / 2, middleOf(step.lane) + 0.5);
  }
}

// Returns the steps in view. Of those that share a pixel, one is drawn.
function drawSteps(pen) {
  const shown = [];
  for (const lane of stepsInLane.slice(Math.floor(laneAt(0)), Math.ceil(laneAt(chart.clientHeight)))) {
    let covered = -Infinity;
    for (let index = firstEndingFrom(lane, view.from); index < lane.length && lane[index].start <= view.to; index++) {
      if (xOf(lane[index].end) >= covered) {
        drawStep(pen, lane[index], 1);
        shown.push(lane[index]);
        covered = xOf(lane[index].end) + 0.5;
      }
    }
  }
  return shown;
}

// The part travels to the edge of its user's lane, and waits there.
function drawArrow(pen, { source, arrival }, user) {
  const down = Math.sign(user.lane - source.lane);
  const edge = middleOf(user.lane) - (down * barHeight) / 2;
  const waiting = edge - down * Math.min(6, (laneHeight - barHeight) / 2);
  const x = xOf(user.start);
  pen.moveTo(xOf(source.end), middleOf(source.lane) + (down * barHeight) / 2);
  pen.lineTo(Math.min(xOf(arrival), x), waiting);
  pen.lineTo(x, waiting);
  pen.lineTo(x, edge);
  pen.moveTo(x - 2.5, edge - down * 4);
  pen.lineTo(x, edge);
  pen.lineTo(x + 2.5, edge - down * 4);
}

// Too many arrows would hide the steps, so then there are none.
function drawArrows(pen, users, most) {
  let count = 0;
  pen.beginPath();
  for (const user of users) {
    for (const supply of suppliesOf(user).filter(({ source }) => source.line !== user.line)) {
      count += 1;
      if (count > most) {
        return;
      }
      drawArrow(pen, supply, user);
    }
  }
  pen.strokeStyle = "#333";
  pen.lineWidth = 0.8;
  pen.stroke();
}

function drawDelivery(pen, step) {
  const y = middleOf(step.lane);
  pen.strokeStyle = pen.fillStyle = COLOURS[kindOf(step)];
  pen.lineWidth = 1.5;
  pen.setLineDash([2, 2]);
  pen.beginPath();
  pen.moveTo(xOf(step.end), y);
  pen.lineTo(Math.min(xOf(step.final.delivery), view.width), y);
  pen.stroke();
  pen.beginPath();
  pen.arc(xOf(step.final.delivery), y, 3.5, 0, 2 * Math.PI);
  pen.fill();
}

function draw() {
  fitLanes();
  const height = chart.parentElement.clientHeight;
  view.width = Math.max(frame.clientWidth, 2 * LEFT);
  const pen = cleared(chart, chart.clientHeight);
  pen.translate(0, -frame.scrollTop);
  drawGrid(pen, height);
  pen.beginPath();
  pen.rect(LEFT, 0, view.width, height);
  pen.clip();
  const shown = drawSteps(pen);
  const lit = [...view.lineage].filter((step) => step.end >= view.from && step.start <= view.to);
  for (const step of lit) {
    drawStep(pen, step, 3);
  }
  drawArrows(pen, view.chosen ? view.lineage : shown, view.chosen ? MOST_ARROWS : MOST_ARROWS / 10);
  if (view.chosen?.final) {
    drawDelivery(pen, view.chosen);
  }
  if (view.final) {
    pen.fillStyle = COLOURS.ink;
    pen.fillRect(xOf(view.final.deadline) - 1, 0, 2, height);
  }
  chart.ariaDescription = `times ${Math.round(view.from)} to ${Math.round(view.to)}`;
}
