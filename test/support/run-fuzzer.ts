// npm run fuzz -- [COUNT [SEED]]
import { fuzz } from "./fuzzer.js";

const [count = 1_000_000, seed = 1] = process.argv.slice(2).map(Number);
let faults = 0;
for (const { text, failure } of fuzz(seed, count, 3000)) {
  faults++;
  console.log(JSON.stringify(text), failure.split("\n").slice(0, 3).join(" "));
}
console.log(`${count} inputs, ${faults} faults`);
process.exitCode = faults > 0 ? 1 : 0;
