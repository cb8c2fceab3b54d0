// The page's entry: it holds the slider's place and what is chosen, and draws everything from those two.
import { drawingOf } from "../drawing.js";
import { momentAt } from "../moment.js";
import { arcs } from "./arcs.js";
import { axisOf } from "./axis.js";
import { castList } from "./cast.js";
import { byId } from "./dom.js";
import { panelOf } from "./panel.js";
import { accountOf } from "./subjects.js";
import { themes } from "./themes.js";
import { tensions, timeline } from "./timeline.js";
import { webView } from "./web.js";
const NARROW_BELOW = 700;
const story = JSON.parse(byId("story").textContent);
const slider = byId("slider");
const [panel, charts] = [byId("panel"), byId("charts")];
const view = webView(byId("web"), choose);
let moment = momentAt(story, slider.valueAsNumber);
let subject;
/** Where the keyboard was before it went to the panel. */
let origin;
let drawnWidth = 0;
const currentWeb = () => (charts.clientWidth < NARROW_BELOW ? story.webs.narrow : story.webs.wide);
function showChoice() {
    const account = subject === undefined ? undefined : accountOf(moment, subject);
    const weightiest = moment.ties[0]?.id ?? moment.people[0]?.node.id ?? "";
    panel.replaceChildren(...panelOf(account ?? accountOf(moment, weightiest), account !== undefined));
    panel.classList.toggle("open", account !== undefined);
    const { discs, lines } = drawingOf(moment, currentWeb());
    view.draw(discs, lines, subject);
    for (const mark of document.querySelectorAll("main [data-subject]")) {
        mark.classList.toggle("chosen", mark.getAttribute("data-subject") === subject);
    }
}
function choose(chosen) {
    subject = chosen;
    showChoice();
    panel.scrollTop = 0;
}
function showMoment() {
    moment = momentAt(story, slider.valueAsNumber);
    byId("place").textContent = moment.stop.label;
    slider.style.setProperty("--read", `${moment.latest ? 100 : (100 * slider.valueAsNumber) / Number(slider.max)}%`);
    slider.setAttribute("aria-valuetext", moment.stop.label);
    byId("cast").replaceChildren(...castList(moment, drawingOf(moment, currentWeb()).lines));
    const gutter = Number.parseFloat(getComputedStyle(charts).getPropertyValue("--gutter"));
    const [full, beside] = [axisOf(story, charts.clientWidth), axisOf(story, charts.clientWidth - gutter)];
    const sections = [timeline(moment, full), tensions(moment), arcs(moment, beside), themes(moment, beside)];
    charts.replaceChildren(...sections.filter((section) => section !== undefined));
    showChoice();
}
function showAll() {
    drawnWidth = charts.clientWidth;
    view.fit(currentWeb());
    showMoment();
}
function close() {
    choose();
    origin?.focus({ preventScroll: true });
}
function open({ target }) {
    const mark = target.closest("[data-subject]");
    if (!mark)
        return;
    if (!mark.dataset.subject) {
        close();
        return;
    }
    if (!panel.contains(mark))
        origin = mark;
    choose(mark.dataset.subject);
    panel.focus({ preventScroll: true });
}
function onKey(event) {
    if (event.key === "Escape")
        close();
    if ((event.key === "Enter" || event.key === " ") && event.target instanceof SVGElement) {
        event.preventDefault();
        open(event);
    }
}
slider.addEventListener("input", showMoment);
document.addEventListener("click", open);
document.addEventListener("keydown", onKey);
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", showAll);
// Only the width counts: a phone changes its height whenever it is scrolled.
new ResizeObserver(() => charts.clientWidth !== drawnWidth && requestAnimationFrame(showAll)).observe(charts);
showAll();
