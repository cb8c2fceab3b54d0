import { wordSet } from "./words.js";
const LANDS = wordSet(`
  africa america arabia argentina asia australia austria belgium brazil britain california canada china cuba denmark
  egypt england europe finland france germany greece holland hungary iceland india iran iraq ireland italy japan korea
  mexico norway persia poland portugal prussia russia scotland siberia sicily spain sweden switzerland texas turkey
  vietnam wales earth amsterdam athens berlin boston cairo cambridge chicago constantinople dublin edinburgh geneva
  hollywood jerusalem lisbon london madrid manhattan milan moscow munich naples oxford paris petersburg prague rome
  tokyo venice vienna warsaw`);
const PREFIXES = wordSet("new los las north south east west");
/** Places that a text expects its reader to know, and so says little about. */
export const isWellKnownPlace = ([first = "", ...more]) => more.length ? PREFIXES.has(first) : LANDS.has(first);
