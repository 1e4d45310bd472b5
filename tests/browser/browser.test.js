// Tests of the HTML page and the pictures, as a browser shows them. `.ci/web` runs them.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";

import { file, open, storyplan } from "./harness.js";

/** @typedef {import("playwright-core").Page} Page */

const ALADDIN = ["solve", "--example", "aladdin"];
const RIVALS = ["solve", "--example", "rivals"];
const MARKUP = `</script><b>&amp;"'\\N`;

/**
 * A relay race of 30 steps, each of them joint.
 * @param {string[]} names What prose calls the three runners.
 * @param {string} verb
 * @returns {string[]} The command that solves it.
 */
function relay(names, verb) {
  const posts = Array.from({ length: 31 }, (_, index) => `p${index}`);
  const legs = posts.slice(1).map((to, index) => `(leg p${index} ${to} r${index % 3} r${(index + 1) % 3})`);
  const world = `${names.map((name, index) => `;@name r${index}: ${name}`).join("\n")}
    ;@action pass: {one} ${verb} {other} at {to}
    (define (domain relay) (:predicates (baton ?p) (leg ?from ?to ?one ?other))
      (:action pass :parameters (?one ?other ?from ?to) :actors (?one ?other)
        :precondition (and (baton ?from) (leg ?from ?to ?one ?other))
        :effect (and (not (baton ?from)) (baton ?to))))
    (define (problem relay) (:objects r0 r1 r2 ${posts.join(" ")})
      (:init (baton p0) ${legs.join(" ")} ${names.map((_, index) => `(intends r${index} (baton p30))`).join(" ")})
      (:goal (baton p30)))`;
  const steps = posts.slice(1).map((to, index) => `(pass r${index % 3} r${(index + 1) % 3} p${index} ${to})`);
  const [domain = "", problem = ""] = world.split(/(?=\(define \(problem)/);
  return ["validate", file("domain.pddl", domain), file("problem.pddl", problem), file("story.txt", steps.join("\n"))];
}

/** @param {Page} page */
const card = (page) => page.locator(".card:visible").innerText();

/** @param {Page} page */
const lit = async (page) => (await page.locator("article:visible .row.lit").allTextContents()).join("");

/** @param {string} colour */
const luminance = (colour) => {
  const [red = 0, green = 0, blue = 0] = (colour.match(/\d+/g) ?? []).map((it) => (Number(it) / 255) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
};

test("choosing a step lights its chain of reasons and shows what it changes", () =>
  open("html", storyplan("html", ALADDIN), async (page) => {
    assert.equal(await page.locator(".card:visible").count(), 0);
    await page.locator(".row", { hasText: "slew the dragon" }).locator(".band").click({ position: { x: 3, y: 3 } });
    assert.match(await card(page), /ordered in step.*The dragon is dead/s);
    assert.match(await lit(page), /fell in love.*ordered Aladdin.*slew the dragon/s);
    assert.doesNotMatch(await lit(page), /slew the genie/);
    assert.match(await page.locator(".prose [aria-pressed=true]").innerText(), /slew/);
    assert.notEqual(await page.locator(".edge.motivational.lit").count(), 0);

    await page.locator(".prose span", { hasText: "loomed" }).dispatchEvent("click");
    assert.match(await lit(page), /loomed.*slew the genie/s);
    assert.doesNotMatch(await lit(page), /slew the dragon/);
  }));

test("a step of a failed plan lights the plan and what thwarts it", () =>
  open("html", storyplan("html", RIVALS), async (page) => {
    await page.locator(".prose span", { hasText: "patched up" }).dispatchEvent("click");
    assert.match(await lit(page), /poured Otto.*thwarted.*Imagined: Otto rowed/s);
  }));

test("the keyboard moves between steps and stories", () =>
  open("html", storyplan("html", ["enumerate", "--example", "aladdin"]), async (page) => {
    assert.equal(await page.getByRole("tab").count(), 3);
    assert.equal(await page.locator(".difference:visible").count(), 0);
    await page.keyboard.press("Tab");
    await page.keyboard.press("ArrowRight");
    assert.equal(await page.locator("article:visible").getAttribute("id"), "story-2");
    assert.match(await page.locator(".difference:visible").innerText(), /only here.*only in story 1/is);
    assert.notEqual(await page.locator(".row.added:visible").count(), 0);

    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    assert.match(await card(page), /^1\. /m);
    await page.keyboard.press("ArrowDown");
    assert.match(await card(page), /^2\. /m);
    await page.keyboard.press("End");
    assert.match(await card(page), /^13\. /m);
    await page.keyboard.press("Escape");
    assert.equal(await page.locator(".card:visible, .lit").count(), 0);
  }));

test("a narrow screen does not scroll sideways, and keeps the card in view", () =>
  open(
    "html",
    storyplan("html", ALADDIN),
    async (page) => {
      await page.locator(".row[data-node=step12]").dispatchEvent("click");
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
      const box = await page.locator(".card:visible").boundingBox();
      assert(box && box.y > 0 && box.y + box.height <= 641, JSON.stringify(box));
    },
    { viewport: { width: 360, height: 640 } },
  ));

test("every label has contrast, in light and in dark", () =>
  open("html", storyplan("html", RIVALS), async (page) => {
    for (const colorScheme of /** @type {const} */ (["light", "dark"])) {
      await page.emulateMedia({ colorScheme });
      const paper = luminance(await page.evaluate(() => getComputedStyle(document.body).backgroundColor));
      assert.equal(paper < 0.5, colorScheme === "dark");
      const labels = page.locator("h1, .prose span, text:not(.number)");
      for (const colour of await labels.evaluateAll((all) => all.map((it) => getComputedStyle(it).color))) {
        const ink = luminance(colour);
        assert(Math.max(ink / paper, paper / ink) > 4, `${colour} in ${colorScheme}`);
      }
    }
  }));

test("no story and an invalid story have pages that say why", async () => {
  await open("html", storyplan("html", [...RIVALS, "--rules", "strict"]), async (page) => {
    assert.match(await page.locator("header").innerText(), /No story/);
    assert.equal(await page.locator("article").count(), 0);
  });
  const invalid = ["validate", "--example", "aladdin", file("story.txt", "(travel aladdin castle mountain)")];
  await open("html", storyplan("html", invalid), async (page) => {
    assert.match(await page.locator(".trouble").innerText(), /Step 1.*no reason.*outcome/s);
  });
});

test("names and templates stay text, in the page and through Graphviz", async () => {
  const command = relay([MARKUP, "Bo", "Cy"], `met${MARKUP}`);
  await open("html", storyplan("html", command), async (page) => {
    assert.equal(await page.locator("b").count(), 0);
    await page.locator(".row[data-node=step0]").dispatchEvent("click");
    assert((await card(page)).includes(`${MARKUP} met${MARKUP} Bo`));
    assert((await page.locator(".prose").innerText()).includes(`${MARKUP} met${MARKUP} Bo`));
  });
  const drawn = execFileSync("dot", ["-Tsvg"], { input: storyplan("dot", command), encoding: "utf8" });
  await open("svg", drawn, async (page) => {
    assert((await page.locator("text").allTextContents()).join(" ").includes(`${MARKUP} met${MARKUP} Bo`));
  });
});

test("no label overlaps another or leaves the picture", async () => {
  const long = relay(["阿拉丁与神灯的守护者大人", "W".repeat(70), "Шахерезада Щедрая-Жемчужная"], "mumbled wow to");
  for (const command of [ALADDIN, RIVALS, long]) {
    await open("svg", storyplan("svg", command), async (page) => {
      const [paper, ...labels] = await page
        .locator(".paper, text")
        .evaluateAll((all) => all.map((it) => ({ text: it.textContent, box: it.getBoundingClientRect() })));
      assert(paper && labels.length > 30);
      labels.forEach(({ text, box }, index) => {
        assert(box.left >= 0 && box.right <= paper.box.right && box.bottom <= paper.box.bottom, `${text} leaves`);
        for (const other of labels.slice(0, index)) {
          const across = Math.min(box.right, other.box.right) - Math.max(box.left, other.box.left);
          const down = Math.min(box.bottom, other.box.bottom) - Math.max(box.top, other.box.top);
          // A box reaches a little beyond the ink, into the space between lines.
          assert(across <= 0 || down <= 2, `${text} overlaps ${other.text}`);
        }
      });
    });
  }
});
