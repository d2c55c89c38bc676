// Pans and zooms the graph. It keeps all of it in view until the user takes over.

/** Above and below, for the alerts and the legend. */
const MARGIN = 46;
/** On both sides together, for the edges that loop around the outer cards. */
const LOOP_ROOM = 150;
const MAX_FIT = 1.6;

export class Camera {
  scale = 1;
  #viewport;
  #zoom;
  #places = [];
  #steered = false;

  /** @param scaled called when the scale has changed */
  constructor(viewport, world, scaled) {
    this.#viewport = viewport;
    this.#zoom = d3
      .zoom()
      .scaleExtent([0.05, 2.5])
      .clickDistance(4)
      .on('zoom', ({ transform, sourceEvent }) => {
        this.#steered ||= sourceEvent != null;
        world.style.transform = `translate(${transform.x}px, ${transform.y}px) scale(${transform.k})`;
        if (transform.k !== this.scale) {
          this.scale = transform.k;
          world.style.setProperty('--scale', transform.k);
          scaled();
        }
      });
    d3.select(viewport).call(this.#zoom).on('dblclick.zoom', null);
    new ResizeObserver(() => this.follow(this.#places)).observe(viewport);
  }

  get #room() {
    const { clientWidth, clientHeight } = this.#viewport;
    return { width: Math.max(1, clientWidth), height: Math.max(1, clientHeight - 2 * MARGIN) };
  }

  get aspect() {
    return this.#room.width / this.#room.height;
  }

  /** @param places the corners of the cards */
  follow(places) {
    this.#places = places;
    if (!this.#steered) {
      this.fit();
    }
  }

  fit() {
    this.#steered = false;
    if (this.#places.length > 0) {
      const [left, right] = d3.extent(this.#places, (place) => place.x);
      const [top, bottom] = d3.extent(this.#places, (place) => place.y);
      const { width, height } = this.#room;
      const scale = Math.min(MAX_FIT, width / (right - left + LOOP_ROOM), height / (bottom - top));
      const view = d3.zoomIdentity.translate(width / 2, MARGIN + height / 2).scale(scale);
      d3.select(this.#viewport).call(this.#zoom.transform, view.translate(-(left + right) / 2, -(top + bottom) / 2));
    }
  }

  zoomBy(factor) {
    this.#steered = true;
    d3.select(this.#viewport).call(this.#zoom.scaleBy, factor);
  }

  /** Pans to a place that is out of sight. */
  reveal({ x, y }) {
    const [left, top] = d3.zoomTransform(this.#viewport).apply([x, y]);
    if (left < 0 || top < 0 || left > this.#viewport.clientWidth || top > this.#viewport.clientHeight) {
      d3.select(this.#viewport).call(this.#zoom.translateTo, x, y);
    }
  }
}
