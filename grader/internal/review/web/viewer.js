// Shows a student's pictures, which can be zoomed, moved and turned. The browser applies their EXIF orientation.

/** @typedef {{turns: number, zoom: number, x: number, y: number}} Pose where a picture lies, from the top centre of the glass */

const zoomStep = 1.25;

/**
 * The page and its pose are kept from one question to the next.
 * @param {HTMLElement} viewer
 */
export function showScans(viewer) {
  const glass = /** @type {HTMLElement} */ (viewer.querySelector(".rv-glass"));
  const picture = /** @type {HTMLImageElement} */ (viewer.querySelector("img"));
  const frame = /** @type {HTMLIFrameElement} */ (viewer.querySelector("iframe"));
  const tabs = [.../** @type {NodeListOf<HTMLElement>} */ (viewer.querySelectorAll("[data-url]"))];
  const storage = "scans " + viewer.dataset.student;
  /** @type {{page: number, poses: Pose[]}} */
  const kept = JSON.parse(sessionStorage.getItem(storage) ?? '{"page": 0, "poses": []}');
  const pose = () => (kept.poses[kept.page] ??= { turns: 0, zoom: 1, x: 0, y: 0 });

  function lay() {
    const { turns, zoom, x, y } = pose();
    const { naturalWidth, naturalHeight } = picture;
    const [width, height] = turns % 2 ? [naturalHeight, naturalWidth] : [naturalWidth, naturalHeight];
    const scale = (zoom * glass.clientWidth) / width;
    picture.style.transform = `translate(-50%, -50%) translate(${x}px, ${y + (scale * height) / 2}px) rotate(${turns * 90}deg) scale(${scale})`;
    sessionStorage.setItem(storage, JSON.stringify(kept));
  }

  /** @param {number} page */
  function turnTo(page) {
    kept.page = (page + tabs.length) % tabs.length;
    const { url = "", pdf } = tabs[kept.page].dataset;
    tabs.forEach((tab, i) => (tab.ariaCurrent = String(i === kept.page)));
    [picture.hidden, frame.hidden] = [pdf !== undefined, pdf === undefined];
    (picture.hidden ? frame : picture).src = url;
    lay();
  }

  /**
   * Keeps in its place the point at some distance from the top centre.
   * @param {number} factor
   * @param {number} [x]
   * @param {number} [y]
   */
  function zoom(factor, x = 0, y = glass.clientHeight / 2) {
    const now = pose();
    Object.assign(now, { zoom: now.zoom * factor, x: x + (now.x - x) * factor, y: y + (now.y - y) * factor });
  }

  /** @type {Record<string, () => unknown>} */
  const actions = {
    t: () => Object.assign(pose(), { turns: (pose().turns + 1) % 4, x: 0, y: 0 }),
    z: () => Object.assign(pose(), { zoom: 1, x: 0, y: 0 }),
    "+": () => zoom(zoomStep),
    "-": () => zoom(1 / zoomStep),
    ",": () => turnTo(kept.page - 1),
    ".": () => turnTo(kept.page + 1),
  };
  for (const [key, act] of Object.entries(actions)) viewer.querySelector(`[data-key="${key}"]`)?.addEventListener("click", () => (act(), lay()));
  tabs.forEach((tab, i) => tab.addEventListener("click", () => turnTo(i)));
  glass.addEventListener("pointerdown", (event) => glass.setPointerCapture(event.pointerId));
  glass.addEventListener("pointermove", (event) => {
    if (!glass.hasPointerCapture(event.pointerId)) return;
    pose().x += event.movementX;
    pose().y += event.movementY;
    lay();
  });
  glass.addEventListener("wheel", (event) => {
    event.preventDefault();
    const { left, top, width } = glass.getBoundingClientRect();
    if (event.ctrlKey) zoom(zoomStep ** -Math.max(-1, Math.min(1, event.deltaY / 40)), event.clientX - left - width / 2, event.clientY - top);
    else Object.assign(pose(), { x: pose().x - event.deltaX, y: pose().y - event.deltaY });
    lay();
  });
  picture.addEventListener("load", lay);
  addEventListener("resize", lay);
  const own = tabs.filter((tab) => "own" in tab.dataset);
  turnTo(own.length > 0 && !own.includes(tabs[kept.page]) ? tabs.indexOf(own[0]) : kept.page);
}
