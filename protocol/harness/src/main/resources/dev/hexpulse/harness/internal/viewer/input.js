/** @import { Camera } from "./camera.js" */
/** @import { Cell } from "./cells.js" */

/** A press that moves less than this many pixels is a click. */
const CLICK_SLACK = 4;

/**
 * Lets the pointer pan, zoom, hover and click on the map.
 * @param {HTMLCanvasElement} canvas @param {Camera} camera
 * @param {{moved: (panned: boolean) => void, hovered: (cell: Cell | null) => void, clicked: (cell: Cell) => void}} on
 */
export function bindPointer(canvas, camera, on) {
  /** @type {{x: number, y: number, travelled: number} | null} */
  let press = null;
  /** @param {MouseEvent} event */
  const pixel = (event) => ({ x: event.offsetX, y: event.offsetY });
  canvas.onpointerdown = (event) => {
    canvas.setPointerCapture(event.pointerId);
    press = { ...pixel(event), travelled: 0 };
  };
  canvas.onpointermove = (event) => {
    if (press) {
      const [dx, dy] = [event.offsetX - press.x, event.offsetY - press.y];
      press = { ...pixel(event), travelled: press.travelled + Math.hypot(dx, dy) };
      camera.x -= dx / camera.size;
      camera.y -= dy / camera.size;
      on.moved(press.travelled >= CLICK_SLACK);
    }
    on.hovered(camera.cellAt(pixel(event)));
  };
  canvas.onpointerup = (event) => {
    if (press && press.travelled < CLICK_SLACK) {
      on.clicked(camera.cellAt(pixel(event)));
    }
    press = null;
  };
  canvas.onpointerleave = () => on.hovered(null);
  canvas.onwheel = (event) => {
    event.preventDefault();
    camera.zoom(Math.exp(-event.deltaY * (event.deltaMode === 0 ? 0.002 : 0.05)), pixel(event));
    on.moved(false);
  };
}

/** @param {Record<string, (shift: boolean) => void>} actions by the key's name in lower case */
export function bindKeys(actions) {
  document.onkeydown = (event) => {
    const action = actions[event.key.toLowerCase()];
    if (action && !event.ctrlKey && !event.metaKey && !event.altKey && !(event.target instanceof HTMLSelectElement)) {
      event.preventDefault();
      action(event.shiftKey);
    }
  };
}
