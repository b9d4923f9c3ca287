// The forms of a link. The ones written out here have been sent to people, and must parse for ever.
import { expect, test } from "@playwright/test";
import { exerciseIn, exerciseLink, hostedLink, parseLink, shortLink, takeLink } from "../../web/src/share/link_forms";

const site = new URL("https://studio.example/sing/");
const key = Uint8Array.from({ length: 32 }, (_, i) => 8 * i);
const stored = new URL("store/AAECAwQFBgcICQoLDA0ODw", site);
const hosted = new URL("https://files.example/a%20b.cantoscope?v=1&w=2");
const short = `${site}#short=1.c3RvcmUvQUFFQ0F3UUZCZ2NJQ1FvTERBME9Edw.AAgQGCAoMDhASFBYYGhweICIkJigqLC4wMjQ2ODo8Pg.ace8`;

/** `toEqual` cannot see inside a URL. */
const expectSame = (a: unknown, b: unknown) => expect(JSON.stringify(a)).toBe(JSON.stringify(b));

test("version 1 of each form is written and read", () => {
  for (const [written, link, meaning] of [
    [takeLink("Ab-_", site), `${site}#take=1.Ab-_`, { form: "take", text: "Ab-_" }],
    [shortLink(stored, key, site), short, { form: "short", address: stored, key }],
    [
      hostedLink(hosted, site),
      `${site}#url=https%3A%2F%2Ffiles.example%2Fa%2520b.cantoscope%3Fv%3D1%26w%3D2`,
      { form: "url", address: hosted },
    ],
  ] as const) {
    expect(written).toBe(link);
    expectSame(parseLink(link, new URL("https://elsewhere.example/")), meaning);
  }
  expectSame(parseLink(`${site}#url=${hosted}`, site), { form: "url", address: hosted });
  expectSame(parseLink(`${site}#take=1.Ab%0A-_).`, site), { form: "take", text: "Ab-_" });
  expect(parseLink(`${site}#takes`, site)).toBeNull();
});

test("a cut, changed, newer or unsafe link is refused with its cause", () => {
  for (let end = short.indexOf("="); end < short.length; end++) {
    expect(() => parseLink(short.slice(0, end), site)).toThrow(/cut off or damaged/);
  }
  expect(() => parseLink(short.replace("=1.c3", "=1.c4"), site)).toThrow(/cut off or damaged/);
  expect(() => parseLink(`${site}#take=2.Ab`, site)).toThrow(/Update the app/);
  for (const address of ["javascript:void(0)", "http://files.example/a", "data:audio/wav,a"]) {
    expect(() => parseLink(`${site}#url=${address}`, site)).toThrow(/https/);
  }
  expect(() => parseLink(`${site}#url=https://me:secret@files.example/a`, site)).toThrow(/password/);
});

test("an exercise is found in its link, whatever mail has added, and in no other", () => {
  expect(exerciseLink("1.Ab-_", site)).toBe(`${site}#exercise=1.Ab-_`);
  expect(exerciseIn(`${site}#exercise=1.Ab%0A\n-_).`)).toBe("1.Ab-_");
  expect(exerciseIn(`${site}#exercise`)).toBe("");
  expect(exerciseIn(`${site}#url=https://files.example/a#exercise=1.Ab`)).toBeNull();
});
