// The plot of V_LCD, temperature and trouble. Its drawing is 1000 wide and 100 high.
const secondsInDay = 86400;
const narrowestBand = 4;

// A reading that never changes is drawn at its own level, so that two of them don't cover each other.
const readings = {
  volts: { format: value => `${value.toFixed(2)} V`, steadyLevel: 35 },
  celsius: { format: value => `${Math.round(value)} °C`, steadyLevel: 65 },
};

// Where each frame lies along the plot, in seconds or in steps.
let places = [];

// Nothing is drawn across the steps that a long run leaves out.
const endOf = index => (index === places.length - 1 || index + 1 === firstAfterGap ? places[index] : places[index + 1]);
const across = place => 1000 * (place - places[0]) / (places.at(-1) - places[0] || 1);

// Gives new frames their time on the plot. It stands still where the clock starts anew or is set to a date.
function stamp(added, previous) {
  for (const frame of added) {
    frame.clock = frame.seconds ?? previous?.clock ?? 0;
    const passed = frame.clock - (previous?.clock ?? frame.clock);
    frame.time = (previous?.time ?? frame.clock) + (passed > 0 && passed < secondsInDay ? passed : 0);
    previous = frame;
  }
}

// A capture may have no times, and a model's clock stands still unless the application calls Wait.
function isTimeUsable() {
  const timed = frames.filter(frame => frame.seconds !== null);
  const advancing = timed.filter((frame, i) => i > 0 && frame.time > timed[i - 1].time);
  return advancing.length > 0 && advancing.length >= (timed.length - 1) / 2;
}

// Marks are 1, 2 or 5 times a power of ten apart.
function drawAxis(finest, format) {
  const rough = Math.max((places.at(-1) - places[0]) / 7, finest);
  const power = 10 ** Math.floor(Math.log10(rough));
  const distance = power * [1, 2, 5, 10].find(factor => factor * power >= rough);
  const decimals = Math.max(0, -Math.floor(Math.log10(distance)));
  const first = Math.ceil(places[0] / distance);
  const count = Math.floor(places.at(-1) / distance) - first + 1;
  const marks = Array.from({ length: count }, (_, i) => (first + i) * distance);
  $("#axis").replaceChildren();
  for (const mark of marks) {
    append($("#axis"), "span", format(mark.toFixed(decimals))).style.left = `${across(mark) / 10}%`;
  }
  $("#grid").setAttribute("d", marks.map(mark => `M${across(mark)} 0v100`).join(""));
}

// A value holds until the next frame. The line breaks where there is no value, or no voltage.
function drawReading(name) {
  const { format, steadyLevel } = readings[name];
  const values = frames.map(frame => (name === "volts" && frame.volts === 0 ? null : frame[name]));
  const known = values.filter(value => value !== null);
  const low = Math.min(...known);
  const high = Math.max(...known);
  const level = value => (high > low ? 88 - 76 * (value - low) / (high - low) : steadyLevel);
  const stroke = (value, i) => {
    const pen = (values[i - 1] ?? null) === null || i === firstAfterGap ? "M" : "L";
    return `${pen}${across(places[i])} ${level(value)}H${across(endOf(i))}`;
  };
  $(`#plot .${name}`).setAttribute("d", values.map((value, i) => (value === null ? "" : stroke(value, i))).join(""));
  $(`#readings .${name}`).hidden = known.length === 0;

  const scale = $(`.scale.${name}`);
  scale.replaceChildren();
  for (const value of new Set(known.length > 0 ? [high, low] : [])) {
    append(scale, "span", format(value)).style.top = `${level(value)}%`;
  }
}

function band(from, to) {
  const left = Math.min(across(from), 1000 - narrowestBand);
  const right = Math.max(across(to), left + narrowestBand);
  return `M${left} 0H${right}v100H${left}z`;
}

// A blank spell or a warning lasts until the next frame, and a rule is broken in a moment.
function drawTrouble() {
  const bands = frames.map((frame, i) => {
    if (frame.blank || frame.warning) {
      return band(places[i], endOf(i));
    }
    const breaksRule = frame.transfers.some(({ lines }) => lines.some(([kind]) => kind === "BrokenRule"));
    return breaksRule ? band(places[i], places[i]) : "";
  });
  $("#dark").setAttribute("d", bands.join(""));
}

function drawPlot() {
  if (isTimeUsable()) {
    places = frames.map(frame => frame.time);
    drawAxis(1e-6, seconds => `${seconds} s`);
  } else {
    places = frames.map((_, i) => i);
    drawAxis(1, step => `step ${step}`);
  }
  Object.keys(readings).forEach(drawReading);
  drawTrouble();
}
