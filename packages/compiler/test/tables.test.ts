import { expect, test } from "vitest";
import { build, errorsOf } from "../../../test/support/models.js";

const MODEL = `set ROWS; set COLS; param c{ROWS, COLS} default 0; param w{ROWS} default 0; param n default 0; param m default 0;
  printf{i in ROWS, j in COLS} "%s%s=%g ", i, j, c[i,j];`;
const load = (tables, model = MODEL) => build(model, new Map(Object.entries(tables)));

test.each([
  { any: "i,j,c\na,1,1.5\na,2,1200\nb,1,\nb,2,-3" },
  { any: "Col,Row, C \r\n1,a,1.5\r\n2,a,1200\r\n\r\n,,\r\n2,b,-3\r\n" },
  { any: "c,rows,cols\n1.5,a,1\n1200,a,2\n-3,b,2" },
  { any: ",i,j,c\n0,a,1,1.5\n1,a,2,1200\n2,b,2,-3" },
  { any: "Costs, in euros\n\ni;j;c\na;1;1,5\na;2;1.200,0\nb;2;−3" },
  { any: 'sep=,\ni,j,c\n"a","1","1.5"\na,2,"1,200"\nb,2,-3e0' },
  { any: "i\tj\tc\t\na\t1\t1,5\t\na\t2\t1 200\t\nb\t2\t-3\t" },
  { c: ",1,2\na,1.5,1200\nb,,-3" },
  { C: "Cost matrix\nrow,1,2\na,1.5,1200\nb,,-3" },
  { c: "row,col,VALUE\na,1,1.5\na,2,1200\nb,2,-3" },
  { ROWS: "a\nb", cols: "period\n1\n2", any: "i,j,c\nb,2,-3\na,2,1200\na,1,1.5" },
  { ROWS: "The rows\n\nname\na\nb", c: ",1,2\nb,,-3\na,1.5,1200" },
  { ROWS: "row,w\na,1\nb,", c: ",1,2\nb,,-3\na,1.5,1200" },
])("%j", (tables) => {
  const { printed, warnings } = load(tables);
  expect([printed(), warnings]).toEqual(["a1=1.5 a2=1200 b1=0 b2=-3 ", []]);
});

test.each(["n,m\n3,4", "name,value\nn,3\nm,4", "Settings\nN;3\nM;4,0"])("scalars: %j", (text) => {
  expect(load({ any: text }, 'param n; param m; printf "%d%d", n, m;').printed()).toBe("34");
});

test("an indexed set has a row for each member, and is empty where it has none", () => {
  const model = 'set I; set S{I}; printf{i in I} "%d", card(S[i]);';
  expect(load({ I: "I\na\nb\nc", S: "I,member\na,x\nc,x\na,y" }, model).printed()).toBe("201");
});

test("odd members are ordinary members", () => {
  const text = 'i,w\n__proto__,1\n"say ""hi"", twice",2\n007,3\n\'=A1,4';
  expect(load({ any: text }, 'set I; param w{I}; printf{i in I} "%s|", i;').printed()).toBe(
    '__proto__|say "hi", twice|007|=A1|',
  );
});

test.each([
  [{ any: "i;w\na;1.200" }, "1.200 may mean 1.200 or 1200"],
  [{ any: 'i,w\na,"1,200"' }, "1,200 may mean 1.200 or 1200"],
  [{ any: "i,w\na,1,5" }, "more cells than the header"],
  [{ any: "n\n1,5" }, "more cells than the header"],
  [{ any: "i,w\na,5 kg" }, "w needs a number, not '5 kg'"],
  [{ any: "i,w\n,5" }, "a member is missing"],
  [{ any: "i,w\na,1\na,2" }, "given twice"],
  [{ any: 'i,w\n"a,1' }, "not closed"],
  [{ any: "i,c\na,1" }, "needs 2 index columns"],
  [{ any: "i,w\na,1\nb,2\nTotal,3" }, "may be a note or a total"],
  [{ any: "i,w\nNorth,1", c: ",1\nnorth,2" }, "may be one member of ROWS, or two"],
  [{ ROWS: "Our plants\n\na\nb" }, "may be a title"],
  [{ ROWS: "ROWS\na", any: "i,w\nb,1" }, "'b' is not in ROWS"],
])("%j is refused", (tables, words) => {
  expect(errorsOf(() => load(tables))).toContain(words);
});

test.each([
  [{ any: "i,w,mm\na,1,2" }, "no param mm"],
  [{ ROWS: "plant\na\nb" }, "'plant' is taken as a member"],
])("%j gets a warning", (tables, words) => {
  expect(load(tables, MODEL.split("printf")[0]).warnings).toEqual([expect.stringContaining(words)]);
});
