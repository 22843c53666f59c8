/** Solves one problem after another, for the job worker. */
import { serve } from "@psec/core";
import { HIGHS_BACKEND } from "@psec/solvers";

const receive = serve([HIGHS_BACKEND], (reply) => postMessage(reply));
onmessage = ({ data }: MessageEvent<Parameters<typeof receive>[0]>) => receive(data);
