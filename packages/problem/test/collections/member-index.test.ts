import { expect, test } from "vitest";
import { MemberIndex } from "../../src/collections/member-index.js";

test("the index gives each member one place, as a Map would", () => {
  const list = ["already there"];
  const index = new MemberIndex(list);
  const members = Array.from({ length: 5000 }, (_, at) => [
    `m${at}`,
    at + 0.5,
    `${at + 0.5}`,
  ]).flat();
  const places = members.map((_, at) => at + 1);
  expect(index.find("m0")).toBe(-1);
  expect(members.map((member) => index.add(member))).toEqual(places);
  expect(members.map((member) => index.add(member))).toEqual(places);
  expect(members.map((member) => index.find(member))).toEqual(places);
  expect([index.find("m5000"), list.slice(1)]).toEqual([-1, members]);
});
