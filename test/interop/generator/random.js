/** A seeded source of choices (mulberry32), so that a seed names the same document on every machine. */
export class Random {
  #state;

  constructor(seed) {
    // Spreads out neighbouring seeds.
    this.#state = Math.imul(seed ^ 0x9e3779b9, 0x85ebca6b);
  }

  /** From 0 up to but not including 1. */
  next() {
    this.#state = (this.#state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.#state ^ (this.#state >>> 15), this.#state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  /** From `min` to `max`, both included. */
  int(min, max) {
    return min + Math.floor(this.next() * (max - min + 1));
  }

  chance(probability) {
    return this.next() < probability;
  }

  pick(items) {
    return items[this.int(0, items.length - 1)];
  }

  /** Each item with the given probability, in order. */
  subset(items, probability = 0.5) {
    return items.filter(() => this.chance(probability));
  }

  shuffle(items) {
    return items
      .map((item) => [this.next(), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  }

  /** From `min` to `max` results of `make`. */
  repeat(min, max, make) {
    return Array.from({ length: this.int(min, max) }, (_, index) => make(index));
  }

  /** Calls the function of one `[weight, function]` pair. A weight may be false, for never. */
  weighted(choices) {
    let left = this.next() * choices.reduce((sum, [weight]) => sum + Number(weight), 0);
    return choices.find(([weight]) => (left -= Number(weight)) < 0)[1]();
  }
}
