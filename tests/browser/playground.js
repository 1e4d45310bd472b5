// Tests of the playground, whose file PLAYGROUND names. `.ci/fronts` builds it and runs them.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { file, open, storyplan } from "./harness.js";

/** @typedef {import("playwright-core").Page} Page */

const PLAYGROUND = readFileSync(process.env.PLAYGROUND ?? assert.fail("PLAYGROUND is not set"), "utf8");
const KITCHEN = `;@name tom: <b>Tom</b> 🐈
(define (domain kitchen) (:predicates (fed ?who) (locked) (awake ?who))
  (:action eat :parameters (?who) :actors (?who)
    :precondition (and (not (locked)) (awake ?who)) :effect (fed ?who)))`;

/**
 * Opens the playground, and waits for its first story.
 * @param {(page: Page) => Promise<void>} use
 * @param {import("playwright-core").BrowserContextOptions} [options]
 */
const playground = (use, options) =>
  open("html", PLAYGROUND, (page) => says(page, "One story.").then(() => use(page)), options);

/**
 * @param {Page} page
 * @param {string} text
 */
const says = (page, text) => page.locator("#status", { hasText: text }).waitFor();

/**
 * @param {Page} page
 * @param {string | RegExp} name
 */
const press = (page, name) => page.getByRole("button", { name, exact: true }).press("Enter");

/** @param {Page} page */
const prose = async (page) => words(await page.frameLocator("iframe").locator(".prose:visible").innerText());

/** @param {string} text */
const words = (text) => text.trim().split(/\s+/).join(" ");

/** @param {Page} page */
const editor = (page) => page.locator(".cm-content:visible");

/**
 * @param {Page} page
 * @param {string} name
 */
async function loadExample(page, name) {
  await page.getByLabel("Example").selectOption(name);
  await press(page, "Load example");
}

/**
 * @param {Page} page
 * @param {string} sections Those of a problem for the kitchen.
 */
function openKitchen(page, sections) {
  const problem = `(define (problem midnight) (:objects tom)\n  ${sections}\n  (:goal (fed tom)))`;
  return page.locator("#files").setInputFiles([file("kitchen.pddl", KITCHEN), file("midnight.pddl", problem)]);
}

test("it tells the same stories as the binary, in both languages, and lists alternatives", () =>
  playground(async (page) => {
    assert.equal(await prose(page), words(storyplan("prose", ["solve", "--example", "aladdin"])));
    await page.frameLocator("iframe").locator("svg:visible").first().waitFor();
    await loadExample(page, "forgery");
    await says(page, "One story.");
    assert.equal(await prose(page), words(storyplan("prose", ["solve", "--example", "forgery"])));
    await press(page, "Alternatives");
    await says(page, "2 stories.");
    await loadExample(page, "manor");
    await press(page, "Alternatives");
    await page.frameLocator("iframe").getByRole("tab").nth(1).waitFor();
  }));

test("an error shows as it is typed, at its place and with its fix, and the text survives a reload", () =>
  playground(async (page) => {
    await openKitchen(page, "(:init (awake tom) (intends tom (fed tom)))");
    await page.frameLocator("iframe").getByText("<b>Tom</b>").first().waitFor();
    // The cat is one column to the planner, and two to the editor.
    await editor(page).fill(KITCHEN.replace("(locked)", "(🐈) (locked)").replace("(not (locked))", "(🐈) (lokced)"));
    await page.locator("#verdict", { hasText: "1 error" }).waitFor();
    assert.equal(await page.locator(".cm-lintRange-error").innerText(), "lokced");
    await page.reload();
    await press(page, "kitchen.pddl:4");
    assert.equal(await page.evaluate(() => String(getSelection())), "lokced");
    await page.getByRole("button", { name: /^Fix: .*locked/ }).click();
    await page.locator("#problems .error").waitFor({ state: "detached" });
    assert.match(await editor(page).innerText(), /\(🐈\) \(locked\) \(awake \?who\)\) :effect/);
  }));

test("each kind of repair is made with one click", () =>
  playground(async (page) => {
    page.on("dialog", (dialog) => dialog.accept());
    for (const [repair, sections] of Object.entries({
      Add: "(:init (intends tom (fed tom)) ; (awake tom)\n)",
      Remove: "(:init (awake tom) ( LOCKED ) (intends tom (fed tom)))",
      Drop: "(:init (awake tom) (intends tom (fed tom))) (:constraints (always (not (fed tom))))",
    })) {
      await openKitchen(page, sections);
      await press(page, new RegExp(`^${repair}`));
      await says(page, "One story.");
    }
    await loadExample(page, "rivals");
    await page.getByLabel("Rules").selectOption("strict");
    await press(page, "Solve");
    await press(page, /^Use the conflict rules/);
    await says(page, "One story.");
  }));

test("a game is played by keyboard, through a detour, to its end", () =>
  playground(async (page) => {
    await press(page, "Play");
    await press(page, "Aladdin");
    await says(page, "Playing as aladdin.");
    await page.locator(".menu button").last().press("Enter");
    await page.locator(".told span").waitFor();
    await page.locator(".menu button").last().press("Enter");
    await page.locator(".told span").nth(1).waitFor();
    await press(page, "Undo");
    for (let told = 1; (await page.getByText("The end.").count()) === 0; told += 1) {
      await page.keyboard.press("Enter");
      await page.locator(".told span").nth(told).waitFor();
    }
    assert.match(await page.locator(".told").innerText(), /Jafar.* married/);
  }));

test("a search leaves the page working, and can be stopped", () =>
  playground(async (page) => {
    await loadExample(page, "saga/100");
    await page.getByLabel("Fast").uncheck();
    await page.getByLabel("Seconds").fill("1000");
    await page.keyboard.press("Control+Enter");
    await editor(page).pressSequentially(")");
    await page.locator("#verdict", { hasText: "1 error" }).waitFor();
    await page.keyboard.press("Escape");
    await says(page, "Stopped.");
    page.once("dialog", (dialog) => dialog.accept());
    await loadExample(page, "aladdin");
    await says(page, "One story.");
  }));

test("a world is saved and shared, and a link asks before it replaces other work", () =>
  playground(async (page) => {
    await openKitchen(page, "(:init (awake tom) (intends tom (fed tom)))");
    await editor(page).getByText("kitchen").waitFor();
    const [saved] = await Promise.all([page.waitForEvent("download"), press(page, "Save")]);
    assert.equal(readFileSync(await saved.path(), "utf8"), KITCHEN);
    await press(page, "Share");
    await page.getByRole("dialog").waitFor();
    const link = await page.getByLabel("Link", { exact: true }).inputValue();
    await press(page, "Close");

    await editor(page).fill("; other work");
    await Promise.all([page.waitForEvent("dialog").then((dialog) => dialog.dismiss()), page.goto(link)]);
    assert.equal(await editor(page).innerText(), "; other work");
    await page.evaluate(() => localStorage.clear());
    await page.goto("about:blank");
    await page.goto(link);
    await editor(page).getByText("kitchen").waitFor();
    await says(page, "One story.");
    await page.goto(link.slice(0, -40));
    await says(page, "This link is damaged.");
  }));

test("a narrow screen needs no sideways scrolling", () =>
  playground(async (page) => assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360), {
    viewport: { width: 360, height: 740 },
  }));
