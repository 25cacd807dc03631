// A part of the page that shows the outcome of its latest work, and of no earlier.

/** @import { Run } from "./engine.js" */

import { find } from "./dom.js";
import { Failure, runner } from "./engine.js";
import { seconds } from "./form.js";
import { alert } from "./sentences.js";

/** @typedef {(run: Run) => Promise<Node[]>} Work */

/** The milliseconds that `follow` waits for earlier work. */
const PATIENCE = 400;

export class Region {
  #controller = new AbortController();
  #finished = Promise.resolve();
  /** @type {Work | undefined} */
  #next;

  /** @param {string} selector */
  constructor(selector) {
    this.element = find(selector, HTMLElement);
  }

  /** Ends the work. What is shown stays, marked as out of date. */
  interrupt() {
    this.#controller.abort();
    this.#controller = new AbortController();
    this.#next = undefined;
    this.element.setAttribute("aria-busy", "true");
  }

  /** @param {Node[]} nodes */
  show(...nodes) {
    this.element.replaceChildren(...nodes);
    this.element.removeAttribute("aria-busy");
  }

  /**
   * Shows what the work gives, or why it failed.
   * @param {Work} work
   */
  update(work) {
    this.interrupt();
    const { signal } = this.#controller;
    this.#finished = work(runner(seconds(), signal))
      .catch((error) => {
        if (error instanceof Failure) return [alert(error)];
        if (signal.aborted) return [];
        throw error;
      })
      .then((nodes) => (signal.aborted ? undefined : this.show(...nodes)));
  }

  /**
   * As `update`, but quick work may finish first, so that a picture moves while a slider does.
   * @param {Work} work
   */
  async follow(work) {
    this.#next = work;
    await Promise.race([this.#finished, new Promise((wake) => setTimeout(wake, PATIENCE))]);
    if (this.#next === work) this.update(work);
  }
}
