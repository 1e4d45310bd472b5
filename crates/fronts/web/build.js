// Builds the npm package and the playground, in build/.
// `node build.js dev` takes Cargo's quick profile, which gives a large and slow module.

import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";

import { buildSync } from "esbuild";

const TARGET = "wasm32-unknown-unknown";
const MODULE = "package/glue/storyplan_bg.wasm";
const profile = process.argv[2] ?? "wasm";
process.chdir(import.meta.dirname);

/**
 * @param {string} program
 * @param {string[]} words
 */
function run(program, ...words) {
  // On Windows, npm is a batch file.
  const shell = program === "npm" && process.platform === "win32";
  return execFileSync(program, words, { encoding: "utf8", shell, stdio: ["ignore", "pipe", "inherit"] }).trim();
}

function buildModule() {
  // Formulas are walked by recursion, and the default stack is an eighth of a native one.
  const stack = `-Clink-arg=-zstack-size=${8 << 20}`;
  run("cargo", "rustc", "-p", "storyplan-wasm", "--profile", profile, "--target", TARGET, "--", stack);
  const { target_directory } = JSON.parse(run("cargo", "metadata", "--no-deps", "--format-version", "1"));
  const module = join(target_directory, TARGET, profile === "dev" ? "debug" : profile, "storyplan_wasm.wasm");
  run("cargo", "run", "-p", "storyplan-glue", "--", module, "package/glue");
}

function shrinkModule() {
  // Inlining and merging would save bytes that gzip saves anyway, and spoil the likeness that it lives on.
  const skipped = ["inlining-optimizing", "merge-similar-functions", "code-folding"];
  const passes = ["-Oz", ...skipped.map((pass) => `--skip-pass=${pass}`), "--reorder-functions-by-name"];
  run(process.execPath, "node_modules/binaryen/bin/wasm-opt", MODULE, ...passes, "--output", MODULE);
}

function buildPackage() {
  rmSync("build", { recursive: true, force: true });
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "--project", "package"], { stdio: "inherit" });
  for (const name of ["glue", "package.json"]) {
    cpSync(join("package", name), join("build/package", name), { recursive: true });
  }
  for (const name of ["LICENSE-APACHE", "LICENSE-MIT"]) cpSync(join("../../..", name), join("build/package", name));
  return join("build", run("npm", "pack", "./build/package", "--pack-destination", "build", "--silent"));
}

/**
 * @param {string} entry
 * @param {Record<string, string>} constants
 */
function bundle(entry, constants) {
  const define = Object.fromEntries(Object.entries(constants).map(([name, text]) => [name, JSON.stringify(text)]));
  const { outputFiles } = buildSync({ entryPoints: [entry], bundle: true, minify: true, write: false, define });
  return outputFiles.map((file) => file.text).join("");
}

function buildPlayground() {
  const script = bundle("playground/main.ts", {
    WORKER_SCRIPT: bundle("playground/worker.ts", { "import.meta.url": "" }),
    PACKED_MODULE: gzipSync(readFileSync(MODULE)).toString("base64url"),
  });
  const page = readFileSync("playground/page.html", "utf8")
    .replace("<style></style>", () => `<style>${bundle("playground/page.css", {})}</style>`)
    .replace('<script type="module"></script>', () => `<script type="module">${script}</script>`);
  writeFileSync("build/playground.html", page);
  return "build/playground.html";
}

buildModule();
if (profile !== "dev") shrinkModule();
for (const file of [buildPackage(), buildPlayground()]) console.log(`Wrote ${resolve(file)}`);
