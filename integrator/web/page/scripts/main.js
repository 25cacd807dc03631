// From a change of the form to all that depends on it.

/** @import { Fields, Reading } from "../module/ratint.js" */
/** @import { Run } from "./engine.js" */

import { present } from "./answer.js";
import { find, html } from "./dom.js";
import { Failure, runner } from "./engine.js";
import { listExamples } from "./examples.js";
import { blame, fields, form, loadFromAddress, offer, saveToAddress, seconds } from "./form.js";
import { typeset } from "./formula.js";
import { setPanels } from "./panels.js";
import { setPlot } from "./plot/plot.js";
import { Region } from "./region.js";
import { noteList } from "./sentences.js";

/** The milliseconds after a key at which work starts. */
const PAUSE = 120;

const [reading, answer] = [new Region("#reading"), new Region("#answer")];
const [result, more] = [find("#result", HTMLElement), find("#more", HTMLElement)];
const integrand = find("[name=integrand]", HTMLInputElement);

/** @param {Reading} read */
function showReading({ integral, notes }) {
  reading.show(html("h2", {}, "Read as"), html("p", {}, typeset(integral)), ...noteList(notes));
}

/**
 * @param {Run} run
 * @param {Fields} problem
 */
async function solve(run, problem) {
  /** @type {Reading | undefined} */
  let read;
  try {
    read = await run("read", problem).catch(async (error) => {
      // The job itself knows better why it cannot take an input.
      await run("integrate", problem, undefined);
      throw error;
    });
    showReading(read);
    const found = await run("integrate", problem, undefined);
    answer.element.dataset.text = found.value?.formula.text ?? `diverges: ${found.divergence}`;
    blame();
    more.hidden = false;
    setPlot({ fields: problem, reading: read });
    setPanels(problem);
    return [html("h2", {}, "Answer"), ...present(found, read.isDefinite ? undefined : "+ constant")];
  } catch (error) {
    if (error instanceof Failure) {
      if (!read) reading.show();
      blame(error.details.field);
      more.hidden = true;
    }
    throw error;
  }
}

/** @type {ReturnType<typeof setTimeout> | undefined} */
let timer;

/** @param {number} pause */
function renew(pause) {
  clearTimeout(timer);
  delete answer.element.dataset.text;
  reading.interrupt();
  answer.interrupt();
  setPlot();
  setPanels();
  timer = setTimeout(() => {
    const problem = fields();
    saveToAddress();
    result.hidden = problem.integrand.trim() === "";
    if (!result.hidden) return answer.update((run) => solve(run, problem));
    more.hidden = true;
    blame();
    reading.show();
    answer.show();
  }, pause);
}

function followAddress() {
  loadFromAddress();
  scrollTo(0, 0);
  renew(0);
}

find("#unable", HTMLElement).remove();
listExamples();
form.addEventListener("input", () => renew(PAUSE));
addEventListener("hashchange", followAddress);
followAddress();
if (!integrand.value) integrand.focus();

// If the module does not load, the first problem says so.
const methods = await runner(seconds(), new AbortController().signal)("methods").catch(() => ({}));
for (const [part, names] of Object.entries(methods)) offer(part, names);
