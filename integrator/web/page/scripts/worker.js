// A worker that runs the jobs of the WebAssembly module. Its first message is the compiled module.

import * as ratint from "../module/ratint.js";

/**
 * A trap passes by the module's own report of errors.
 * @param {unknown} error
 */
function asFailure(error) {
  if (!(error instanceof Error)) return error;
  const message = `the work needs more memory than this browser gives it (${error.message})`;
  return { kind: "limit", message, isFatal: true };
}

/** @param {MessageEvent<{ job: import("./engine.js").Job, inputs: unknown[] }>} event */
function work({ data: { job, inputs } }) {
  try {
    postMessage({ result: Reflect.apply(Reflect.get(ratint, job), undefined, inputs) });
  } catch (error) {
    postMessage({ failure: asFailure(error) });
  }
}

self.onmessage = ({ data: module }) => {
  self.onmessage = work;
  ratint.initSync({ module });
};
