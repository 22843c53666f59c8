import { ThreadPool, type Reply } from "@psec/core";

export const SOLVER_WORKERS = new ThreadPool(async (receive) => {
  const worker = new Worker(new URL("solver-worker.js", import.meta.url), { type: "module" });
  worker.onmessage = ({ data }: MessageEvent<Reply>) => receive(data);
  worker.onerror = ({ message = "it did not load" }) => receive({ crash: message });
  return { post: (message) => worker.postMessage(message), end: () => worker.terminate() };
}, "if it ran out of memory, the psec command can run an installed solver");
