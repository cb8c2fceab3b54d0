import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
const SCALE = 2;
const packaged = (file) => readFileSync(createRequire(import.meta.url).resolve(file));
// The renderer may be started only once.
let font;
async function start() {
    await initWasm(packaged("@resvg/resvg-wasm/index_bg.wasm"));
    return packaged("dejavu-fonts-ttf/ttf/DejaVuSans.ttf");
}
export async function pngOf(svg) {
    font ??= start();
    const fonts = { fontBuffers: [await font], defaultFontFamily: "DejaVu Sans" };
    const renderer = new Resvg(svg, { font: fonts, fitTo: { mode: "zoom", value: SCALE } });
    const image = renderer.render();
    try {
        return image.asPng();
    }
    finally {
        image.free();
        renderer.free();
    }
}
