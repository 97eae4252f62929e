// The style sheet of the report. It names only fonts that a reader may already have.
#pragma once

#include <string_view>

namespace sphtri {

inline constexpr std::string_view page_style = R"css(
:root { color-scheme: light dark; --paper: #fffefb; --ink: #1b1b1d; --soft: #5c5e63; --rule: #dcd9d0; --tint: #f6f4ed;
  --blue: #1f5b9e; --green: #1c6b42; --violet: #6c4a9c; --red: #b0361c; --amber: #8a5d00; }
@media screen and (prefers-color-scheme: dark) {
  :root { --paper: #16171a; --ink: #e6e3dc; --soft: #a5a6ab; --rule: #36383e; --tint: #1e2024;
    --blue: #86b7ee; --green: #7fcb9f; --violet: #bfa3e8; --red: #f29277; --amber: #e3b85c; }
}
* { box-sizing: border-box; }
html { background: var(--paper); color: var(--ink); -webkit-text-size-adjust: 100%; text-size-adjust: 100%;
  font: 17px/1.42 "STIX Two Text", Charter, Cambria, STIX, Georgia, serif; }
body { max-width: 70rem; margin: 0 auto; padding: 0 1.5rem; overflow-wrap: anywhere; }
math { font-family: "STIX Two Math", "Cambria Math", "Latin Modern Math", "DejaVu Math TeX Gyre", "STIX Math", math;
  overflow-wrap: normal; }
mtd { padding: .15em .35em; }
.cases mtd { text-align: left; text-align: -webkit-left; padding: .15em .8em .15em .1em; }
code, .id { font: .76rem/1.5 ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; }
a { color: var(--blue); text-decoration: none; }
a:hover { text-decoration: underline; }
p { margin: .4rem 0; }
summary { cursor: pointer; }

h1 { font-size: 2rem; font-weight: normal; line-height: 1.15; margin: 1.2rem 0 0; }
h2 { font-size: 1.1rem; margin: 2.2rem 0 0; padding-bottom: .2rem; border-bottom: 1px solid var(--ink); }
h3 { font-size: 1rem; font-weight: normal; margin: 0; }
h4 { font-size: 1rem; margin: 0; }
h4 a { color: inherit; }
h5 { font-size: .9rem; font-style: italic; font-weight: normal; margin: 0; }
h5 > * { margin-left: .5em; font-style: normal; }
.title { text-align: center; }
.byline { font-style: italic; color: var(--soft); margin: .2rem 0; }
.conclusion { max-width: 48rem; margin: .4rem auto .8rem; font-size: 1.1rem; }
.conclusion em { font-style: normal; font-weight: bold; }

.highlight { display: grid; grid-template-columns: 17rem minmax(0, 1fr); gap: 0 1.5rem; align-items: center; padding: .45rem 0;
  border-top: 1px solid var(--rule); }
.highlight h2 { font-size: 1rem; line-height: 1.25; margin: 0; padding: 0; border: 0; }
.highlight p, .highlight .number { margin: 0; font-size: .85rem; line-height: 1.3; color: var(--soft); }
.highlight .equation { margin: 0; padding: .1rem 0; font-size: .92rem; }
.highlight + section > h2 { margin-top: .7rem; }

.part { border-bottom: 1px solid var(--rule); }
.part > summary { display: flex; align-items: baseline; gap: 0 .5rem; padding: .25rem 0; list-style: none; }
.part > summary::-webkit-details-marker { display: none; }
.part > summary::before { content: "▸"; flex: none; width: .8rem; color: var(--soft); }
.part[open] > summary::before { content: "▾"; }
.part[open] > summary h3 { font-weight: bold; }
.part > summary:hover { background: var(--tint); }
.part > :last-child:not(summary) { border-bottom: 0; }
.no { display: inline-block; min-width: 2.2rem; color: var(--soft); }
.aside { margin-left: auto; font-size: .85rem; text-align: right; color: var(--soft); }
.aside > span { white-space: nowrap; }
.lead { max-width: 46rem; }

.glance { display: flex; flex-wrap: wrap; gap: 0 3rem; }
.glance > div { flex: 1 1 24rem; min-width: 0; }
.glance > div:not(:has(h2)) { display: none; }
.glance p { font-size: .9rem; }
.counts { border-collapse: collapse; font-size: .9rem; line-height: 1.3; }
.counts td, .counts th { padding: .15rem .8rem .15rem 0; vertical-align: baseline; text-align: left; }
.counts td:first-child { text-align: right; font-size: 1.1rem; white-space: nowrap; }
.counts td:last-child { padding-right: 0; }
.listed { list-style: none; margin: .4rem 0; padding: 0; font-size: .9rem; }
.listed li { display: flex; align-items: baseline; gap: .6rem; padding: .1rem 0; }
.listed span:first-child { flex: none; min-width: 2.2rem; max-width: 40%; color: var(--soft); }
.listed .verdict { margin-left: auto; }

.verdict { font-size: .74rem; font-weight: bold; letter-spacing: .07em; text-transform: uppercase; white-space: nowrap; }
.proved { color: var(--green); }
.certified, .linked { color: var(--blue); }
.consistent { color: var(--violet); }
.undecided { color: var(--amber); }
.refuted, .erratum, .failed { color: var(--red); }

article, .pointer { margin: 0; padding: 1rem 0 .8rem; border-bottom: 1px solid var(--rule); break-inside: avoid; }
article:target { background: var(--tint); box-shadow: -.7rem 0 var(--tint), .7rem 0 var(--tint); scroll-margin: 2rem; }
article > header, article > footer { display: flex; justify-content: space-between; align-items: baseline; gap: 0 1.5rem; }
article > footer { flex-wrap: wrap; }
article > footer p { margin: .1rem 0; }
article > footer code { margin-left: auto; color: var(--soft); user-select: all; }
cite { margin-left: .7em; font-style: normal; font-weight: normal; color: var(--soft); }
.pointer .verdict { margin-right: .5em; }
.equation, .definitions { display: flex; flex-wrap: wrap; align-items: baseline; gap: .5rem 0; container-type: inline-size;
  overflow: auto hidden; }
.equation { margin: .2rem 0; padding: .45rem 0 .45rem 2rem; }
.equation > span, .where span { max-width: 100%; }
.equation math, .definitions math { padding: .3em 0; font-size: min(1em, 100cqw / var(--width)); }
.chain { display: block; }
.chain > span { display: block; }
.where { display: flex; align-items: baseline; gap: .8rem; font-size: .92rem; }
.where > span { flex: none; color: var(--soft); }
.where > div { flex: 1; gap: .3rem 2rem; padding: .3rem 0; }
.evidence, .note, .witness, article > details { font-size: .9rem; }
.evidence, article summary { color: var(--soft); }
.proof ol { margin: .4rem 0; padding-left: 1.5rem; }
.proof .equation { padding-left: 0; }
.note { font-style: italic; }
.pair { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(22rem, 100%), 1fr)); gap: .8rem; margin: .7rem 0; }
.pair > div { min-width: 0; padding: .5rem .8rem .2rem; background: var(--tint); border-top: 2px solid var(--green); }
.pair > .printed { border-color: var(--red); }
.pair .equation { padding-left: 0; font-size: .95rem; }
dl { display: grid; grid-template-columns: auto 1fr; gap: 0 1rem; margin: .3rem 0; }
dt { color: var(--soft); }
dd { margin: 0; }
pre { margin: .4rem 0; padding: .4rem .7rem; background: var(--tint); white-space: pre-wrap; user-select: all; }
.number { font-variant-numeric: lining-nums tabular-nums; }
.number summary { color: inherit; }

figure { margin: 2.2rem auto; max-width: 54rem; break-inside: avoid; }
figcaption { max-width: 46rem; margin: .8rem auto 0; font-size: .92rem; }
.panels { display: grid; gap: .8rem 1.2rem; justify-items: center; }
.panels > div { width: 100%; }
.panels p { margin: 0 0 0 2.5rem; font-size: .85rem; line-height: 1.25; text-align: center; color: var(--soft); }
.two .panels { grid-template-columns: repeat(auto-fit, minmax(min(19rem, 100%), 1fr)); }
.two .panels > :only-child { max-width: 27rem; }
.many { max-width: none; }
.many .panels { grid-template-columns: repeat(auto-fill, minmax(13rem, 1fr)); }
.many .panels > div { max-width: 19rem; }
.beside { display: flex; flex-wrap: wrap; align-items: center; justify-content: center; gap: 0 2.5rem; }
.beside figcaption { flex: 0 1 24rem; margin: .8rem 0; }
svg { display: block; width: 100%; height: auto; }
svg text { fill: var(--ink); font-size: 13px; }
.many svg text { font-size: 15px; }
svg .large { font-size: 18px; }
path, polyline { fill: none; stroke: var(--soft); stroke-linecap: round; stroke-linejoin: round; }
.rule { stroke: var(--rule); stroke-width: .6; }
.bars { fill: var(--blue); fill-opacity: .17; stroke: var(--blue); stroke-opacity: .35; stroke-width: .5; }
.curve { stroke: var(--blue); stroke-width: 1.8; }
.face { fill: var(--blue); fill-opacity: .14; }
.mark { stroke: var(--red); stroke-width: 6.5; }
.sample { stroke: var(--blue); stroke-opacity: .75; stroke-width: 2; }
.boundary { stroke: var(--red); stroke-width: 1.8; }
.shade { stroke-width: 6; }
.shade1 { stroke: #e0a526; } .shade2 { stroke: #5fae6b; } .shade3 { stroke: #2b8f9e; } .shade4 { stroke: #5560c4; }
.band { stroke-width: 2.1; stroke-linecap: butt; shape-rendering: crispEdges; }
.level1 { stroke: #c5dcf0; } .level2 { stroke: #8ab6df; } .level3 { stroke: #4a86c4; } .level4 { stroke: #22508c; }
.globe { fill: var(--tint); stroke: var(--soft); }
.near { stroke-width: .7; }
.far { stroke-width: .6; stroke-dasharray: 2 4; stroke-opacity: .55; }
.colophon { margin: 3rem 0; text-align: center; font-size: .9rem; color: var(--soft); }

@media print {
  .part::details-content { content-visibility: visible; }
}
@media (max-width: 52rem) {
  .highlight { display: block; }
}
@media (max-width: 40rem) {
  html { font-size: 15px; }
  body { padding: 0 1rem; }
  h1 { font-size: 1.75rem; margin-top: 1.4rem; }
  .equation { padding-left: 0; font-size: .95rem; }
  .where { display: block; }
  .part > summary { flex-wrap: wrap; }
  .part > summary h3 { flex: 1 1 85%; }
  article > footer code { margin-left: 0; }
}
)css";

}  // namespace sphtri
