// The played plan, and which step supplies which. `chart_data.rs` describes the data.

const data = JSON.parse(document.getElementById("data").textContent);
const steps = data.steps.map(([object, line, start, end]) => ({ object, line, start, end }));

// Only the lines that are used get a lane.
const lanes = [...new Set(steps.map((step) => step.line))].sort((first, second) => first - second);
const laneOf = new Map(lanes.map((line, lane) => [line, lane]));
const stepsInLane = lanes.map(() => []);

// For each object, its copies, and how it came to be on each line: made there, or fetched with an arrival.
const copies = new Map();
const supplies = new Map();
const placeOf = (object, line) => object * data.lines + line;

for (const step of steps) {
  step.lane = laneOf.get(step.line);
  stepsInLane[step.lane].push(step);
  if (!copies.has(step.object)) {
    copies.set(step.object, []);
  }
  copies.get(step.object).push(step);
  if (!supplies.has(placeOf(step.object, step.line))) {
    supplies.set(placeOf(step.object, step.line), { source: step, arrival: step.end });
  }
}
for (const [source, user, arrival] of data.fetches) {
  supplies.set(placeOf(steps[source].object, steps[user].line), { source: steps[source], arrival });
}
for (const final of data.finals.filter((final) => final.step !== null)) {
  steps[final.step].final = final;
}

// The fetches of a huge plan are not all listed. The first copy then stands for the one that was fetched.
function suppliesOf(step) {
  return data.needs[step.object].map((need) => {
    const [first] = copies.get(need);
    return supplies.get(placeOf(need, step.line)) ?? { source: first, arrival: first.end };
  });
}

// The step, and all whose parts went into it.
function lineageOf(step) {
  const lineage = new Set([step]);
  for (const member of lineage) {
    for (const { source } of suppliesOf(member)) {
      lineage.add(source);
    }
  }
  return lineage;
}

// The position in a lane of the first step that ends at this time or later.
function firstEndingFrom(lane, time) {
  let low = 0;
  let high = lane.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (lane[middle].end < time) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

function describe(step) {
  const making = `${data.ids[step.object]} on line ${step.line}, from ${step.start} to ${step.end}`;
  if (!step.final) {
    return making;
  }
  const { delivery, deadline, points } = step.final;
  const lateness = delivery > deadline ? `, late by ${delivery - deadline}` : "";
  return `${making}; delivered at ${delivery}, deadline ${deadline}${lateness}, ${points} points`;
}
