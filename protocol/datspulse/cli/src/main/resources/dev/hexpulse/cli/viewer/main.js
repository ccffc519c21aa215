import { readAddress, writeAddress } from "./address.js";
import { Camera } from "./camera.js";
import { Chart, showStandings } from "./charts.js";
import { byId, element } from "./dom.js";
import { showEvents } from "./events.js";
import { sceneOf } from "./fog.js";
import { bindKeys, bindPointer } from "./input.js";
import { describeHex, showAnt } from "./inspector.js";
import { showLegend } from "./legend.js";
import { drawMap } from "./map.js";
import { followLive, loadEmbedded } from "./source.js";

/** @import { Hex } from "./hex.js" */
/** @import { Happening, Round } from "./round.js" */

const mapCanvas = byId("map", HTMLCanvasElement);
const [roundChoice, viewChoice, speedChoice, eventChoice] = ["round", "view", "speed", "event-kind"].map((id) =>
  byId(id, HTMLSelectElement),
);
const slider = byId("time", HTMLInputElement);
/** @param {string} id */
const part = (id) => byId(id, HTMLElement);
const mapCamera = new Camera(mapCanvas);
const timeCharts = [
  new Chart(byId("score-chart", HTMLCanvasElement), (frame) => frame.scores),
  new Chart(byId("ants-chart", HTMLCanvasElement), (frame) => frame.alive),
];

/** @type {Round[]} */
const allRounds = [];
const state = {
  /** @type {Round | null} */ round: null,
  index: 0,
  /** The team whose view is shown, or null for the whole truth. @type {number | null} */ view: null,
  /** @type {number | null} */ ant: null,
  /** @type {Hex | null} */ hover: null,
  /** @type {Set<string>} */ hiddenLayers: new Set(),
  following: false,
  /** Whether the camera keeps the whole map in view, as it does until it is moved. */ fitted: true,
  playing: 0,
  redrawing: false,
};

function redraw() {
  if (!state.redrawing) {
    state.redrawing = true;
    requestAnimationFrame(render);
  }
}

function render() {
  state.redrawing = false;
  const { round, index, view } = state;
  if (!round) {
    return;
  }
  const scene = sceneOf(round, index, view);
  const selected = scene.ants.find((ant) => ant.number === state.ant);
  const shapes = scene.frame.shapes.filter(
    (shape) => !state.hiddenLayers.has(shape.layer) && (view === null || shape.team === view),
  );
  mapCamera.measure();
  if (selected && state.following) {
    mapCamera.lookAt(selected);
  }
  drawMap(mapCanvas, mapCamera, scene, shapes, selected);
  timeCharts.forEach((chart) => chart.draw(scene));
  showAnt(part("inspector"), scene, selected);
  showStandings(part("standings"), scene, (team) => setView(team === view ? null : team));
  showEvents(part("events"), scene, eventChoice.value, jumpTo);
  part("hover").hidden = !state.hover;
  part("hover").textContent = state.hover && describeHex(scene, shapes, state.hover);
  const isEnd = !round.partial && scene.frame.turn > round.rules.turns;
  part("turn").textContent = isEnd ? "the end" : `turn ${scene.frame.turn}`;
  part("play").textContent = state.playing ? "Pause" : "Play";
  slider.max = String(round.frames.length - 1);
  slider.value = String(index);
  viewChoice.value = String(view);
  writeAddress({
    round: allRounds.length > 1 ? allRounds.indexOf(round) + 1 : null,
    turn: scene.frame.turn,
    view,
    ant: state.ant,
  });
}

/** @param {number} index */
function seek(index) {
  state.index = Math.max(0, Math.min((state.round?.frames.length ?? 1) - 1, index));
  redraw();
}

/** @param {number | null} team */
function setView(team) {
  state.view = state.round?.partial ? 0 : team !== null && state.round?.teams[team] ? team : null;
  redraw();
}

/** @param {number | null} number */
function select(number) {
  state.ant = number;
  state.following = number !== null;
  state.fitted &&= number === null;
  redraw();
}

/** @param {Happening} event */
function jumpTo(event) {
  setPlaying(false);
  mapCamera.size = Math.max(mapCamera.size, 20);
  mapCamera.lookAt(event.hex);
  select(event.ant.number);
  seek(event.frame);
}

function fitMap() {
  state.following = false;
  state.fitted = true;
  mapCamera.measure();
  mapCamera.fit(state.round?.tiles.values() ?? []);
  redraw();
}

/** @param {number} factor */
function zoomBy(factor) {
  state.fitted = false;
  mapCamera.zoom(factor);
  redraw();
}

/** @param {boolean} playing */
function setPlaying(playing) {
  clearInterval(state.playing);
  const isAtEnd = () => state.index + 1 >= (state.round?.frames.length ?? 0);
  if (playing && !state.playing && isAtEnd()) {
    seek(0);
  }
  state.playing = playing
    ? setInterval(() => (isAtEnd() ? setPlaying(false) : seek(state.index + 1)), 1000 / Number(speedChoice.value))
    : 0;
  redraw();
}

/** @param {number} by */
function changeSpeed(by) {
  speedChoice.selectedIndex = Math.max(0, Math.min(speedChoice.length - 1, speedChoice.selectedIndex + by));
  setPlaying(state.playing !== 0);
}

/** @param {Round} round */
function openRound(round) {
  state.round = round;
  const views = round.known.map((team, number) => new Option(`${number}: ${team.name}`, String(number)));
  viewChoice.replaceChildren(...(round.partial ? views : [new Option("whole truth", "null"), ...views]));
  listChoices(round);
  setView(null);
  select(null);
  seek(0);
  fitMap();
}

/** Lists the rounds and the layers, of which a live page learns as it goes. @param {Round} round */
function listChoices(round) {
  if (roundChoice.length !== allRounds.length) {
    roundChoice.replaceChildren(
      ...allRounds.map((each, at) => new Option(allRounds.length > 1 ? `${at + 1}: ${each.name}` : each.name)),
    );
  }
  roundChoice.selectedIndex = allRounds.indexOf(round);
  const names = [...round.layers];
  if (part("layers").textContent !== names.join("")) {
    part("layers").replaceChildren(...names.map(layerSwitch));
  }
}

/** @param {string} name */
function layerSwitch(name) {
  const box = Object.assign(element("input"), { type: "checkbox", checked: !state.hiddenLayers.has(name) });
  box.onchange = () => {
    state.hiddenLayers[box.checked ? "delete" : "add"](name);
    redraw();
  };
  return element("label", box, name);
}

function goToAddress() {
  const place = readAddress();
  const round = [allRounds[(place.round ?? 1) - 1], ...allRounds].find((each) => each?.frames.length);
  if (round) {
    openRound(round);
    setView(place.view);
    select(place.ant);
    mapCamera.size = place.ant === null ? mapCamera.size : Math.max(mapCamera.size, 20);
    const index = round.frames.findIndex((frame) => frame.turn >= (place.turn ?? 0));
    seek(index < 0 ? Infinity : index);
  }
}

/** Stays with the latest turn, unless the user has gone back in time. */
function onLiveNews() {
  const latest = allRounds.at(-1);
  const wasAtEnd = !state.round || state.index >= Number(slider.max);
  if (latest?.frames.length && wasAtEnd) {
    if (latest !== state.round) {
      openRound(latest);
    }
    seek(Infinity);
    slider.max = String(state.index);
  }
  if (state.round) {
    listChoices(state.round);
  }
  if (state.fitted) {
    fitMap();
  }
  part("status").textContent = "live";
  redraw();
}

/** Selects an ant on a hex; another click goes on to the next one there. @param {Hex} hex */
function selectAt(hex) {
  const here = state.round
    ? sceneOf(state.round, state.index, state.view).ants.filter((ant) => ant.q === hex.q && ant.r === hex.r)
    : [];
  select(here[(here.findIndex((ant) => ant.number === state.ant) + 1) % here.length]?.number ?? null);
}

function bindControls() {
  bindPointer(mapCanvas, mapCamera, {
    moved: (panned) => [Object.assign(state, { fitted: false, following: state.following && !panned }), redraw()],
    hovered: (hex) => [Object.assign(state, { hover: hex }), redraw()],
    clicked: selectAt,
  });
  bindKeys({
    " ": () => setPlaying(!state.playing),
    arrowleft: (shift) => seek(state.index - (shift ? 10 : 1)),
    arrowright: (shift) => seek(state.index + (shift ? 10 : 1)),
    arrowup: () => changeSpeed(1),
    arrowdown: () => changeSpeed(-1),
    home: () => seek(0),
    end: () => seek(Infinity),
    "+": () => zoomBy(1.4),
    "=": () => zoomBy(1.4),
    "-": () => zoomBy(1 / 1.4),
    f: fitMap,
    v: () => setView((state.view ?? -1) + 1),
    escape: () => select(null),
  });
  part("play").onclick = () => setPlaying(!state.playing);
  part("back").onclick = () => seek(state.index - 1);
  part("forward").onclick = () => seek(state.index + 1);
  part("fit").onclick = fitMap;
  slider.oninput = () => seek(Number(slider.value));
  speedChoice.onchange = () => changeSpeed(0);
  eventChoice.onchange = redraw;
  viewChoice.onchange = () => setView(viewChoice.value === "null" ? null : Number(viewChoice.value));
  roundChoice.onchange = () =>
    allRounds[roundChoice.selectedIndex].frames.length > 0 && openRound(allRounds[roundChoice.selectedIndex]);
  // A list that keeps the focus would swallow the shortcuts.
  document.onchange = (event) => event.target instanceof HTMLSelectElement && event.target.blur();
  for (const { canvas } of timeCharts) {
    canvas.onclick = (event) => seek(Math.round((event.offsetX / canvas.clientWidth) * Number(slider.max)));
  }
  window.onresize = () => (state.fitted ? fitMap() : redraw());
  window.onhashchange = goToAddress;
}

showLegend(part("symbols"));
bindControls();
const embedded = part("data").textContent;
if (embedded) {
  await loadEmbedded(allRounds, embedded);
  goToAddress();
  part("status").textContent = state.round ? "" : "The file holds no whole turn.";
} else {
  part("status").textContent = "waiting for the first turn";
  await followLive(allRounds, onLiveNews);
  part("status").textContent = "no longer live";
}
