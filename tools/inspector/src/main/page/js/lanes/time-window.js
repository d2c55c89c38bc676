// The stretch of time that the lanes show. It holds all the calls until the user takes over.

const MIN_MICROS = 20;
const MIN_STEPS = 2;
/** How much longer than all that is known the window may get. */
const MAX_SLACK = 4;

export class TimeWindow {
  /** Null for all that is known. */
  #length = null;
  /** Null while the window ends at the present. */
  #end = null;
  #known = [0, 1];
  #shortest = MIN_MICROS;

  setKnown(first, now, stepped) {
    this.#shortest = stepped ? MIN_STEPS : MIN_MICROS;
    this.#known = [Math.min(first, now - this.#shortest), now];
  }

  get range() {
    const [first, now] = this.#known;
    const end = this.#end ?? now;
    return [end - (this.#length ?? now - first), end];
  }

  fit() {
    this.#length = this.#end = null;
  }

  /** The moment `around` keeps its place. */
  zoomBy(factor, around = this.#end == null ? this.range[1] : d3.mean(this.range)) {
    const [start, end] = this.range;
    const length = this.#allowed((end - start) / factor);
    this.#place(around + (length * (end - around)) / (end - start), length);
  }

  panBy(share) {
    const [start, end] = this.range;
    this.#place(end + share * (end - start), end - start);
  }

  /** Shows an interval with some room on both sides. */
  frame(start, end) {
    const length = this.#allowed(1.5 * (end - start));
    this.#place((start + end + length) / 2, length);
  }

  #allowed(length) {
    const [first, now] = this.#known;
    return Math.max(this.#shortest, Math.min(length, MAX_SLACK * (now - first)));
  }

  #place(end, length) {
    const [first, now] = this.#known;
    this.#length = length;
    this.#end = end >= now ? null : Math.max(end, first + length / 10);
  }
}
