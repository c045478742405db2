const $ = selector => document.querySelector(selector);
const { segments, findings, frames, firstAfterGap, live } = JSON.parse($("#replay").textContent);
const elements = [...$("#glass").shadowRoot.querySelectorAll("[data-s]")]
  .map(node => ({ node, segment: Number(node.dataset.s), backplane: Number(node.dataset.b) }));
const slider = $("#slider");
const stepsListed = 12;
const stepMilliseconds = 100;

// The page is paused, playing (there is a timer), or following an application whose frames are still arriving.
let timer = null;
let isArriving = live !== undefined;
let isFollowing = isArriving;

const last = () => frames.length - 1;

function append(parent, tag, text = "", className = "") {
  return parent.appendChild(Object.assign(document.createElement(tag), { textContent: text, className }));
}

function drawTimeline() {
  $(".timeline").hidden = false;
  $("#chart").hidden = false;
  slider.max = last();
  drawPlot();
}

function listTransfers(index) {
  const list = $("#transfers");
  list.replaceChildren();
  for (let i = index; i >= 0 && list.childElementCount < stepsListed; i--) {
    const { label, transfers } = frames[i];
    if (transfers.length > 0 || i === index) {
      const step = append(list, "section");
      append(step, "h3", transfers.length > 0 ? label : `${label}: nothing sent`);
      for (const { bytes, lines } of transfers) {
        const transfer = append(step, "div", "", "transfer");
        append(transfer, "code", bytes);
        lines.forEach(([kind, text]) => append(transfer, "p", text, kind));
      }
    }
  }
  list.scrollTop = 0;
}

function moveCursor(index) {
  slider.value = index;
  $("#cursor").setAttribute("d", `M${across(places[index])} 0v100`);
}

function show(index) {
  const frame = frames[index];
  const bits = atob(frame.bits);
  const isSet = bit => (bits.charCodeAt(bit >> 3) >> (bit & 7) & 1) === 1;
  for (const { node, segment, backplane } of elements) {
    node.classList.toggle("unlit", segment >= segments || !isSet(backplane * segments + segment));
  }
  for (const [name, { format }] of Object.entries(readings)) {
    $(`#${name}`).textContent = frame[name] === null ? "?" : format(frame[name]);
  }
  for (const name of ["blank", "warning"]) {
    $(`#${name}`).textContent = frame[name];
    $(`#${name}`).hidden = frame[name] === null;
    $(`.badge.${name}`).hidden = frame[name] === null;
  }
  slider.setAttribute("aria-valuetext", frame.label);
  $("#label").textContent = frame.label;
  moveCursor(index);
  listTransfers(index);
}

function pause() {
  clearInterval(timer);
  timer = null;
  isFollowing = false;
  $("#play").textContent = isArriving ? "Follow" : "Play";
}

function play() {
  if (isArriving) {
    isFollowing = true;
    show(last());
  } else {
    if (slider.valueAsNumber === last()) {
      show(0);
    }
    timer = setInterval(() => (slider.valueAsNumber < last() ? show(slider.valueAsNumber + 1) : pause()), stepMilliseconds);
  }
  $("#play").textContent = "Pause";
}

function seek(index) {
  pause();
  show(Math.min(Math.max(index, 0), last()));
}

const toggle = () => (timer === null && !isFollowing ? play() : pause());

$("#play").textContent = isFollowing ? "Pause" : "Play";
$("#play").addEventListener("click", toggle);
slider.addEventListener("input", () => seek(slider.valueAsNumber));

// The slider has these keys already; they also work while nothing has the focus.
document.addEventListener("keydown", event => {
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (frames.length === 0) {
    return;
  }
  if (event.key === " " && [document.body, slider].includes(event.target)) {
    event.preventDefault();
    toggle();
  } else if (step && event.target !== slider && !event.altKey && !event.metaKey) {
    seek(slider.valueAsNumber + step);
  }
});

if (findings) {
  showFindings(findings);
}

// It opens on the outcome, or on the step that the address names, as in page.html#120.
if (frames.length > 0) {
  stamp(frames);
  drawTimeline();
  seek(/^#\d+$/.test(location.hash) ? Number(location.hash.slice(1)) : last());
}
