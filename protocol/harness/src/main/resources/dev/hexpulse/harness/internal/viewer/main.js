import { readAddress, writeAddress } from "./address.js";
import { Camera } from "./camera.js";
import { Chart, showStandings } from "./charts.js";
import { listChoices } from "./choices.js";
import { byId, element } from "./dom.js";
import { showEvents } from "./events.js";
import { sceneOf } from "./fog.js";
import { bindKeys, bindPointer } from "./input.js";
import { describeCell, showPiece } from "./inspector.js";
import { showScales } from "./legend.js";
import { drawMap } from "./map.js";
import { showNotes } from "./notes.js";
import { heatOf } from "./overlays.js";
import { followLive, loadEmbedded } from "./source.js";
import { showTranscript } from "./transcript.js";

/** @import { Cell } from "./cells.js" */
/** @import { Happening, Round } from "./round.js" */

const mapCanvas = byId("map", HTMLCanvasElement);
const [roundChoice, viewChoice, speedChoice, eventChoice, levelChoice] = [
  "round",
  "view",
  "speed",
  "event-kind",
  "level",
].map((id) => byId(id, HTMLSelectElement));
const slider = byId("time", HTMLInputElement);
/** @param {string} id */
const part = (id) => byId(id, HTMLElement);
const mapCamera = new Camera(mapCanvas);
/** @type {Chart[]} */
let timeCharts = [];

/** @type {Round[]} */
const allRounds = [];
const state = {
  /** @type {Round | null} */ round: null,
  index: 0,
  /** The team whose view is shown, or null for the full state. @type {number | null} */ view: null,
  /** @type {string | null} */ piece: null,
  /** @type {Cell | null} */ hover: null,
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
  const selected = scene.pieces.find((piece) => piece.id === state.piece);
  const shapes = scene.frame.shapes.filter(
    (shape) => !state.hiddenLayers.has(shape.layer) && (view === null || shape.team === null || shape.team === view),
  );
  const heat = heatOf(shapes);
  showScales(part("scales"), heat);
  showTranscript(part("transcript"), scene, (frame) => [setPlaying(false), seek(frame)]);
  mapCamera.measure();
  if (selected && state.following) {
    mapCamera.lookAt(selected.cell);
  }
  drawMap(mapCanvas, mapCamera, scene, shapes, heat, selected);
  timeCharts.forEach((chart) => chart.draw(scene));
  showPiece(part("inspector"), scene, selected);
  showStandings(part("headings"), part("standings"), scene, (team) => setView(team === view ? null : team));
  showNotes(part("notes"), scene);
  showEvents(part("events"), scene, eventChoice.value, jumpTo);
  part("hover").hidden = !state.hover;
  part("hover").textContent = state.hover && describeCell(scene, shapes, state.hover);
  part("turn").textContent = scene.frame.isEnd ? "the end" : `turn ${scene.frame.turn}`;
  part("play").textContent = state.playing ? "Pause" : "Play";
  slider.max = String(round.frames.length - 1);
  slider.value = String(index);
  viewChoice.value = String(view);
  levelChoice.value = String(mapCamera.level);
  const level = round.cells.isVoxels ? mapCamera.level : null;
  writeAddress(
    {
      round: allRounds.length > 1 ? allRounds.indexOf(round) + 1 : null,
      turn: scene.frame.turn,
      view,
      level,
      piece: state.piece,
    },
    round.pieceNoun,
  );
}

/** @param {number} index */
function seek(index) {
  state.index = Math.max(0, Math.min((state.round?.frames.length ?? 1) - 1, index));
  redraw();
}

/** @param {number | null} team */
function setView(team) {
  state.view = state.round?.seenBy ?? (team !== null && state.round?.teams[team] !== undefined ? team : null);
  redraw();
}

/** @param {string | null} id */
function select(id) {
  state.piece = id;
  state.following = id !== null;
  state.fitted &&= id === null;
  redraw();
}

/** @param {number} at in the list, which runs from the top down */
function chooseLevel(at) {
  state.following = false;
  mapCamera.level = Number(levelChoice.options[at]?.value ?? mapCamera.level);
  redraw();
}

/** @param {Happening} event */
function jumpTo(event) {
  setPlaying(false);
  mapCamera.size = Math.max(mapCamera.size, 20);
  mapCamera.lookAt(event.cell);
  state.fitted = false;
  select(event.piece?.id ?? null);
  seek(event.frame);
}

function fitMap() {
  state.following = false;
  state.fitted = true;
  mapCamera.measure();
  const frames = [state.round?.frames[0], state.round?.frames[state.index]];
  mapCamera.fit([
    ...(state.round?.tiles.values() ?? []),
    ...frames.flatMap((frame) =>
      frame ? [...frame.items, ...frame.figures, ...frame.pieces.map((piece) => piece.cell)] : [],
    ),
  ]);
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
  document.body.classList.toggle("text-only", round.has.has("transcript") && !round.hasBoard);
  mapCamera.cells = round.cells;
  mapCamera.level = round.frames[0].pieces[0]?.cell.z ?? [...round.levels][0] ?? 0;
  furnish(round);
  setView(null);
  select(null);
  seek(0);
  fitMap();
}

/** Sets up the lists and the charts that a round has so far. @param {Round} round */
function furnish(round) {
  listChoices(allRounds, round, state.hiddenLayers, redraw);
  const names = [...(round.frames.at(-1)?.charts.keys() ?? [])];
  if (names.join() !== timeCharts.map((chart) => chart.name).join()) {
    timeCharts = names.map((name) => new Chart(name));
    part("charts").replaceChildren(...timeCharts.flatMap((chart) => [element("h2", chart.name), chart.canvas]));
    for (const { canvas } of timeCharts) {
      canvas.onclick = (event) => seek(Math.round((event.offsetX / canvas.clientWidth) * Number(slider.max)));
    }
  }
}

function goToAddress() {
  const place = readAddress();
  const round = [allRounds[(place.round ?? 1) - 1], ...allRounds].find((each) => each?.frames.length);
  if (round) {
    openRound(round);
    setView(place.view);
    select(place.piece);
    mapCamera.level = place.level ?? mapCamera.level;
    mapCamera.size = place.piece === null ? mapCamera.size : Math.max(mapCamera.size, 20);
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
    furnish(state.round);
  }
  if (state.fitted) {
    fitMap();
  }
  part("status").textContent = "live";
  redraw();
}

/** Selects a piece on a cell; another click goes on to the next one there, on any level. @param {Cell} cell */
function selectAt(cell) {
  const all = state.round ? sceneOf(state.round, state.index, state.view).pieces : [];
  const here = all.filter((piece) => piece.cell.x === cell.x && piece.cell.y === cell.y);
  select(here[(here.findIndex((piece) => piece.id === state.piece) + 1) % here.length]?.id ?? null);
}

function bindControls() {
  bindPointer(mapCanvas, mapCamera, {
    moved: (panned) => [Object.assign(state, { fitted: false, following: state.following && !panned }), redraw()],
    hovered: (cell) => [Object.assign(state, { hover: cell }), redraw()],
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
    pageup: () => chooseLevel(levelChoice.selectedIndex - 1),
    pagedown: () => chooseLevel(levelChoice.selectedIndex + 1),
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
  levelChoice.onchange = () => chooseLevel(levelChoice.selectedIndex);
  viewChoice.onchange = () => setView(viewChoice.value === "null" ? null : Number(viewChoice.value));
  roundChoice.onchange = () =>
    allRounds[roundChoice.selectedIndex].frames.length > 0 && openRound(allRounds[roundChoice.selectedIndex]);
  // A list that keeps the focus would receive the shortcut keys instead of the page.
  document.onchange = (event) => event.target instanceof HTMLSelectElement && event.target.blur();
  new ResizeObserver(() => (state.fitted ? fitMap() : redraw())).observe(mapCanvas);
  window.onhashchange = goToAddress;
}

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
