// What only a real browser can tell: where glyphs land, how an <img> looks, what plays and what runs in a Worker.
import { build } from "esbuild";
import { decode } from "fast-png";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, expect, test, type TestContext } from "vitest";
import { plot, sound } from "../../../lib/plot/index.js";
import { needProgram } from "../../support/external.js";
import { gallery } from "./gallery.js";
import { drawn, tabulate } from "./support.js";

let browser: Browser | undefined;
afterAll(() => browser?.close());

async function open(context: TestContext, html: string): Promise<Page> {
  const executablePath = needProgram(context, "chromium", "chromium-browser", "google-chrome");
  browser ??= await chromium.launch({ executablePath, args: ["--disable-background-networking"] });
  const page = await browser.newPage();
  await page.setContent(html);
  return page;
}

async function bundled(contents: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    write: false,
  });
  return outputFiles[0].text;
}

test("every figure is well-formed XML, with no text clipped or overlapping", async (context) => {
  const page = await open(context, "");
  const figures = {
    ...gallery(),
    markup: plot([1], { title: '<a b="&">\u0001\u00a0' }),
    corner: plot([1, 2], { xlim: [-1000, 1000], ylim: [-100, 100] }),
  };
  for (const [name, figure] of Object.entries(figures)) {
    const faults = await page.evaluate(
      (svg) => {
        const error = new DOMParser().parseFromString(svg, "image/svg+xml").querySelector("parsererror");
        if (error) return [error.textContent];
        document.body.innerHTML = svg;
        const whole = document.querySelector("svg")!.getBoundingClientRect();
        const texts = [...document.querySelectorAll("text")].filter((text) => text.textContent);
        const boxes = texts.map((text) => text.getBoundingClientRect());
        return boxes.flatMap((a, i) => {
          const outside =
            a.left < whole.left || a.right > whole.right || a.top < whole.top || a.bottom > whole.bottom;
          // A text's box is a pixel or so larger than its ink.
          const touched = boxes.findIndex(
            (b, j) =>
              j > i && Math.min(a.right - b.left, b.right - a.left, a.bottom - b.top, b.bottom - a.top) > 1.5,
          );
          return outside || touched >= 0
            ? `${texts[i].textContent} / ${texts[touched]?.textContent ?? "edge"}`
            : [];
        });
      },
      await figure.toSVG(),
    );
    expect.soft(faults, name).toEqual([]);
  }
});

test("on a dark page an inlined figure takes the page's ink, and an <img> brings its own paper", async (context) => {
  const svg = await plot([1, 2], { title: "MMMM" }).toSVG();
  const image = `<img src="data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}">`;
  const page = await open(context, `<body style="background:#000;color:#fff">${svg}${image}`);
  const reds = async (selector: string) => {
    const { data, channels, width } = decode(await page.locator(selector).screenshot());
    return tabulate(30 * width, (i) => data[(2 * width + i) * channels]);
  };
  const [inlined, embedded] = [await reds("body > svg"), await reds("img")];
  expect([inlined[4], Math.max(...inlined)]).toEqual([0, 255]);
  expect(embedded[4]).toBe(255);
  expect(Math.min(...embedded)).toBeLessThan(50);
});

test("the Vega-Lite form reads out a sample, and zooms", async (context) => {
  const page = await open(context, '<body style="margin:0"><div id="view"></div>');
  const figure = plot({ raw: [0, 5, 0] }, { ylim: [0, 10], ylabel: "Volts" });
  const script = `import { parse, View } from "vega"; import { compile } from "vega-lite";
    new View(parse(compile(${JSON.stringify(figure.toVegaLite())}).spec), { container: "#view", renderer: "svg" }).runAsync();`;
  await page.addScriptTag({ content: await bundled(script) });
  const ticks = () => page.locator(".role-axis-label text").allTextContents();
  await expect.poll(ticks).toContain("10");
  const { x, y, width, height } = drawn(figure)[0].frame;
  await page.mouse.move(x + width / 2, y + height / 2);
  await expect
    .poll(() => page.locator("#view").getAttribute("title"))
    .toBe("raw · Time (samples): 1 · Volts: 5");
  await page.mouse.wheel(0, -1000);
  await expect.poll(ticks).not.toContain("10");
  expect(await ticks()).toContain("5");
});

test("a player at a low rate loads, with the right duration", async (context) => {
  const page = await open(context, await sound(tabulate(720, Math.sin), 360).toHTML());
  await expect
    .poll(() => page.locator("audio").evaluate((audio: HTMLAudioElement) => audio.duration), {
      timeout: 20_000,
    })
    .toBeCloseTo(2, 3);
});

test("figures, players and Observable Plot work in a Web Worker", async (context) => {
  const page = await open(context, "");
  const script = await bundled(`
    import { plot, sound } from "../../../lib/plot/index.js";
    import { elementBundle, loadObservablePlot } from "../../../lib/plot/display.js";
    const own = loadObservablePlot().then((Plot) => elementBundle(Plot.lineY([1, 2]).plot())["image/svg+xml"]);
    Promise.all([plot([1, 3, 2]).toSVG(), sound([0, 1]).toHTML(), own]).then(postMessage, (error) => postMessage([String(error)]));`);
  const results = await page.evaluate((source) => {
    const worker = new Worker(URL.createObjectURL(new Blob([source])));
    return new Promise((resolve) => {
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = ({ message }) => resolve([message]);
    });
  }, script);
  expect(results).toEqual([
    await plot([1, 3, 2]).toSVG(),
    await sound([0, 1]).toHTML(),
    expect.stringContaining("<path"),
  ]);
});
