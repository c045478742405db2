// The page of nxplcd watch asks its server for what is new, over and over.
const mostFrames = 2000;
const pollMilliseconds = 30;
const retryMilliseconds = 1000;
const sleep = milliseconds => new Promise(resolve => setTimeout(resolve, milliseconds));

function addFrames(added) {
  const shown = slider.valueAsNumber;
  stamp(added, frames.at(-1));
  frames.push(...added.slice(-mostFrames));
  const dropped = frames.splice(0, frames.length - mostFrames).length;
  drawTimeline();
  if (isFollowing) {
    show(last());
  } else if (shown >= dropped) {
    moveCursor(shown - dropped);
  } else {
    show(0);
  }
}

function showOutput(lines) {
  const list = $("#output ul");
  $("#output").hidden = lines.length === 0;
  if (setLines(list, lines)) {
    list.scrollTop = list.scrollHeight;
  }
}

async function ask(after) {
  try {
    return await (await fetch(`news?after=${after}`)).json();
  } catch {
    return null;
  }
}

async function follow() {
  let news = await ask(0);
  while (news?.run === live.run) {
    document.title = news.title;
    $("h1").textContent = news.title;
    showFindings(news.summary);
    showOutput(news.output);
    if (news.frames.length > 0) {
      $("#state").textContent = "Live";
      addFrames(news.frames);
    }
    if (news.hasEnded) {
      return "Ended";
    }
    await sleep(pollMilliseconds);
    news = await ask(news.total);
  }
  return "Disconnected";
}

// With --port, the next run has the same address.
async function awaitNextRun() {
  let news = await ask(Number.MAX_SAFE_INTEGER);
  while (!news?.run || news.run === live.run) {
    await sleep(retryMilliseconds);
    news = await ask(Number.MAX_SAFE_INTEGER);
  }
  location.reload();
}

if (live) {
  $("#state").textContent = "Waiting for the trace";
  follow().then(state => {
    $("#state").textContent = state;
    isArriving = false;
    pause();
    if (live.keepsAddress) {
      awaitNextRun();
    }
  });
}
