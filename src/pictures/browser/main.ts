// The page's entry: it holds the slider's place and what is chosen, and draws everything from those two.
import { drawingOf } from "../drawing.ts";
import { momentAt } from "../moment.ts";
import type { PageData, Web } from "../story.ts";
import { arcs } from "./arcs.ts";
import { axisOf } from "./axis.ts";
import { castList } from "./cast.ts";
import { byId } from "./dom.ts";
import { panelOf } from "./panel.ts";
import { accountOf } from "./subjects.ts";
import { themes } from "./themes.ts";
import { tensions, timeline } from "./timeline.ts";
import { webView } from "./web.ts";

const NARROW_BELOW = 700;

const story: PageData = JSON.parse(byId("story").textContent);
const slider = byId<HTMLInputElement>("slider");
const [panel, charts] = [byId("panel"), byId("charts")];
const view = webView(byId("web"), choose);

let moment = momentAt(story, slider.valueAsNumber);
let subject: string | undefined;
/** Where the keyboard was before it went to the panel. */
let origin: HTMLElement | SVGElement | undefined;
let drawnWidth = 0;

const currentWeb = (): Web => (charts.clientWidth < NARROW_BELOW ? story.webs.narrow : story.webs.wide);

function showChoice(): void {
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

function choose(chosen?: string): void {
  subject = chosen;
  showChoice();
  panel.scrollTop = 0;
}

function showMoment(): void {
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

function showAll(): void {
  drawnWidth = charts.clientWidth;
  view.fit(currentWeb());
  showMoment();
}

function close(): void {
  choose();
  origin?.focus({ preventScroll: true });
}

function open({ target }: Event): void {
  const mark = (target as Element).closest<HTMLElement | SVGElement>("[data-subject]");
  if (!mark) return;
  if (!mark.dataset.subject) {
    close();
    return;
  }
  if (!panel.contains(mark)) origin = mark;
  choose(mark.dataset.subject);
  panel.focus({ preventScroll: true });
}

function onKey(event: KeyboardEvent): void {
  if (event.key === "Escape") close();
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
