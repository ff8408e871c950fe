import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Locator } from "playwright-core";
import type { Catalogue, StepRecord } from "../src/protocol";
import { atStep, editorText, enter, goTo, hasStatus, pageTest, pane, setting } from "./page";

const catalogue = (await (await fetch(`${setting("PLAYGROUND")}catalogue.json`)).json()) as Catalogue;

/** It is linear, so every machine can run it. */
const subtraction = String.raw`(\x.\y.y - x) 3 10`;
const deep = "letrec sum = fn n => if n == 0 then 0 else n + sum (n - 1) in sum 40000";

function trace(...args: string[]): StepRecord[] {
  const lines = execFileSync(setting("UNWIND"), ["trace", "--format", "json", "--show-cells", "24", ...args], { encoding: "utf8" });
  return lines.trimEnd().split("\n").map((line) => JSON.parse(line) as StepRecord);
}

async function assertShows(pane: Locator, want: StepRecord | undefined): Promise<void> {
  assert.ok(want);
  await atStep(pane, want.step);
  const shown = await pane.evaluate((root) => {
    const texts = (selector: string) => [...root.querySelectorAll(selector)].map((element) => element.textContent);
    const nodes = [...root.querySelectorAll<SVGElement>(".node:not(.hidden, .copy)")].map((node) => Number(node.dataset.node));
    return { rule: texts(".rule"), why: texts(".why"), term: texts(".term"), cells: texts(".state .stack .text"), nodes: nodes.sort() };
  });
  assert.deepEqual(shown, {
    rule: [want.rule],
    why: [want.why || "The first state."],
    term: [want.term?.text ?? ""],
    cells: (want.stacks ?? []).flatMap((stack) => stack.cells.map((cell) => cell.text)),
    nodes: (want.heap?.nodes ?? []).map((node) => node.id).sort(),
  });
}

pageTest("every machine steps both ways as the command line traces it", async (page) => {
  const machine = pane(page);
  for (const { name } of catalogue.machines) {
    await enter(page, "lambda", name, subtraction);
    await hasStatus(machine, "ended");
    assert.equal(await machine.locator(".output").textContent(), "7", name);
    if (name === "bytecode") continue;
    const steps = trace("--lang", "lambda", "--machine", name, "-e", subtraction);
    assert.equal(await machine.locator(".length").textContent(), `of ${steps.length - 1}`, name);
    await machine.getByLabel("Step", { exact: true }).focus();
    for (const step of steps.slice(1, 5)) {
      await page.keyboard.press("ArrowRight");
      await assertShows(machine, step);
    }
    await page.keyboard.press("End");
    for (const step of steps.slice(-4).reverse()) {
      await assertShows(machine, step);
      await page.keyboard.press("ArrowLeft");
    }
  }
});

pageTest("the notes' own notations run and step", async (page) => {
  const machine = pane(page);
  for (const [language, name, text, result] of [
    ["secd", "secd", "FUN(x, LOAD x : LOAD x : ADD) : NUM 3 : AP", "6"],
    ["mama", "mama", "loadc 0; jumpz A; loadc 1; jump B; A: loadc 2; B: mkbasic; halt", "2"],
    ["g", "g", "Pushint 2; Pushint 7; Sub", "5"],
    ["stg", "stg", "let t = THUNK(add 1 2) in t", "3"],
    ["reversible", "reversible", "Push 2; Push 7; Subt", "5"],
    ["sk", "sk", "C I 2 (plus 1)", "3"],
    ["corelang", "template", "main = twice (K 4) 5", "4"],
    ["sexpr", "cek", "(cons 'a (/ 1 2))", "(a . 1/2)"],
  ] as const) {
    await enter(page, language, name, text);
    await hasStatus(machine, "ended");
    assert.equal((await machine.locator(".output").textContent())?.trim(), result, language);
    await goTo(machine, 1);
    assert.notEqual(await machine.locator(".rule").textContent(), "", language);
  }
});

pageTest("an example opens with its settings, plays, and is saved", async (page) => {
  const machine = pane(page);
  await page.getByLabel("Example").selectOption("mama/let.puf");
  await hasStatus(machine, "ended");
  const steps = trace(join(setting("EXAMPLES"), "mama/let.puf"), "--machine", "mama", "--strategy", "value");
  await machine.getByLabel("Steps a second").selectOption("40");
  await machine.getByLabel("Play").click();
  await assertShows(machine, steps.at(-1));

  await page.locator("#editor .literal", { hasText: "19" }).first().hover();
  assert.match((await machine.locator(".code .lit").first().textContent()) ?? "", /loadc 19/);

  for (const [button, content] of [["SVG", /^<svg[^]*380/], ["LaTeX", /longtable[^]*slide/]] as const) {
    const saved = page.waitForEvent("download");
    await machine.getByRole("button", { name: button }).click();
    assert.match(readFileSync(await (await saved).path(), "utf8"), content);
  }
});

pageTest("a link restores two panes, and a damaged one changes nothing", async (page) => {
  const text = `${subtraction} -- <script>alert(1)</script>`;
  await enter(page, "lambda", "secd", text);
  if ((await page.locator(".pane").count()) === 1) await page.getByRole("button", { name: "Side by side" }).click();
  await pane(page, 1).locator(".machine").selectOption("mama");
  await pane(page, 1).locator(".strategy").selectOption("value");
  await hasStatus(pane(page, 1), "ended");
  await goTo(pane(page, 1), 5);
  await page.getByRole("button", { name: "Share" }).click();
  await page.getByLabel("Link").waitFor();
  const link = await page.getByLabel("Link").inputValue();

  await enter(page, "puf", "g", "1 + 2");
  await page.goto(link.slice(0, -6));
  await page.getByText("This link is damaged").waitFor();
  assert.equal(await editorText(page), "1 + 2");
  await page.reload();
  await hasStatus(pane(page), "ended");
  assert.equal(await editorText(page), "1 + 2");

  await page.goto("about:blank");
  await page.goto(link);
  await assertShows(pane(page, 1), trace("--lang", "lambda", "--machine", "mama", "--strategy", "value", "-e", text)[5]);
  assert.equal(await pane(page).locator(".machine").inputValue(), "secd");
  assert.equal(await editorText(page), text);
});

pageTest("an endless program stops, and a greedy one reaches the limit", async (page) => {
  const machine = pane(page);
  await enter(page, "lambda", "rewrite", String.raw`(\x.x x) (\x.x x)`);
  await hasStatus(machine, "stopped");
  await machine.getByRole("button", { name: "Continue" }).click();
  await hasStatus(machine, "busy");
  await machine.getByText("Stop", { exact: true }).click();
  await hasStatus(machine, "stopped");

  const huge = `${"square (".repeat(20)}2${")".repeat(20)}`;
  await enter(page, "puf", "g", `letrec square = fn n => n * n; f = fn n => if n < 0 then 0 else f (n + 1) + n in f (${huge})`);
  await hasStatus(machine, "failed");
  assert.match(await machine.locator(".problems").innerText(), /memory limit/);

  await enter(page, "puf", "g", "6 * 7");
  await hasStatus(machine, "ended");
  assert.equal(await machine.locator(".output").textContent(), "42");
});

pageTest("a long run is entered anywhere", async (page) => {
  const machine = pane(page);
  await enter(page, "puf", "mama", deep);
  await hasStatus(machine, "ended");
  const [before, step] = trace("--lang", "puf", "-e", deep, "--from", "999999", "--to", "1000000");
  await goTo(machine, 1_000_000);
  await assertShows(machine, step);
  await machine.getByLabel("Step back").click();
  await assertShows(machine, before);
  assert.match(await machine.locator(".hidden-note").innerText(), /nearest the redex/);
});

pageTest("errors show in place, and markup stays text", async (page) => {
  const machine = pane(page);
  await enter(page, "puf", "mama", "/* λ𝛌 */ let value = 1 in valeu");
  await hasStatus(machine, "rejected");
  assert.equal(await page.locator(".cm-lintRange-error").textContent(), "valeu");
  assert.match(await machine.locator(".problems").innerText(), /value/);

  const markup = "<script>alert(1)</script><img src=x onerror=alert(2)>";
  await enter(page, "miranda", "sk", `main = "${markup}"`);
  await hasStatus(machine, "ended");
  assert.equal(await machine.locator(".output").textContent(), markup);
  await enter(page, "sexpr", "subst", "((lambda (<script>&) <script>&) 1)");
  await hasStatus(machine, "ended");
  await machine.getByLabel("Last step").click();
  await machine.locator(".judgement", { hasText: "<script>&" }).first().waitFor();
  assert.equal(await page.locator("main script, main img").count(), 0);
});

pageTest("the languages are those of the catalogue, and one with no lexicon is plain text", async (page) => {
  const titles = () => page.getByLabel("Language").locator("option").allTextContents();
  assert.deepEqual(await titles(), catalogue.languages.map(({ title }) => title));
  await enter(page, "miranda", "sk", "main = Just where x = 1");
  await page.locator("#editor .keyword", { hasText: "where" }).waitFor();
  await page.locator("#editor .constructor", { hasText: "Just" }).waitFor();

  const languages = [...catalogue.languages, { name: "added", title: "Added" }];
  await page.route("**/catalogue.json", (route) => route.fulfill({ json: { ...catalogue, languages, own: { ...catalogue.own, added: "stg" } } }));
  await page.reload();
  await page.getByLabel("Language").selectOption({ label: "Added" });
  assert.equal(await pane(page).locator(".machine").inputValue(), "stg");
  assert.equal(await editorText(page), "main = Just where x = 1");
  assert.equal(await page.locator("#editor .cm-line span").count(), 0);
});

pageTest("Haskell runs with its libraries, on the browser's small stack", async (page) => {
  const machine = pane(page);
  const program = [
    "import Control.Monad.State",
    "import qualified Data.Map as Map",
    "import Text.Printf",
    'main = printf "%s %.1f" (show (execState (mapM_ (modify . Map.adjust succ) "aa") (Map.singleton \'a\' 0))) (read "2.25e1" :: Double)',
  ].join("\n");
  for (const name of ["g", "bytecode"]) {
    await enter(page, "haskell", name, program);
    await machine.locator(".output", { hasText: "fromList [('a',2)] 22.5" }).waitFor();
    await enter(page, "haskell", name, "main = print (1 + True)");
    await hasStatus(machine, "rejected");
  }
  const statements = (count: number) => `main = do\n${'  x <- return "a"\n'.repeat(count)}  putStr x`;
  await enter(page, "haskell", "bytecode", statements(150));
  await machine.locator(".output", { hasText: /^a$/ }).waitFor();
  await enter(page, "haskell", "g", `main = print ${"(".repeat(5000)}1${")".repeat(5000)}`);
  await hasStatus(machine, "rejected");
  assert.match(await machine.locator(".problems").innerText(), /limit on nesting/);
});
