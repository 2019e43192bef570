const COLOURS = `
:root {
  color-scheme: light dark;
  --page: light-dark(#fff, #16181d); --panel: light-dark(#f6f7f9, #1e2128); --line: light-dark(#dfe2e7, #333843);
  --text: light-dark(#1f2430, #dde1e8); --faint: light-dark(#646b78, #98a0ae);
  --accent: light-dark(#7a3e9d, #c9a0e6); --link: light-dark(#2a56c6, #8fb0ff);
  --red: light-dark(#b92d25, #ff8f87); --amber: light-dark(#8f5a00, #ecb95c); --green: light-dark(#24771a, #7fcf74);
  --mono: 12.5px/1.6 ui-monospace, SFMono-Regular, Menlo, Consolas, "DejaVu Sans Mono", monospace;
}
.scripted { color-scheme: light; }
.scripted.dark { color-scheme: dark; }
.error, .removed, [data-category=danger] { --tone: var(--red); }
.warning, [data-category=warning] { --tone: var(--amber); }
.added, [data-category=tip], [data-category=compat] { --tone: var(--green); }
.note, [data-category=note], [data-category=info] { --tone: var(--link); }
.badge, .finding, .admonition, .added, .removed { background: color-mix(in srgb, var(--tone, gray) 10%, var(--page)); }
`;

const FRAME = `
* { box-sizing: border-box; }
[hidden], :root:not(.scripted) .controls, .scripted section:not(.shown), .scripted:not(.notes) .finding.note,
nav [role=group]:not(:has(a:not([hidden]))) { display: none !important; }
body { margin: 0; display: grid; grid-template-columns: 18rem minmax(0, 1fr); overflow-anchor: none;
  background: var(--page); color: var(--text); font: 14.5px/1.5 system-ui, "Segoe UI", sans-serif; }
code, pre, kbd { font: var(--mono); }
:focus-visible, .finding:focus { outline: 2px solid var(--accent); outline-offset: -1px; }
h2:focus-visible { outline: none; }
button, input { font: inherit; color: inherit; background: var(--page); border: 1px solid var(--line); border-radius: 6px; }
button { cursor: pointer; padding: .15rem .6rem; }
nav { position: sticky; top: 0; height: 100vh; display: flex; flex-direction: column;
  background: var(--panel); border-right: 1px solid var(--line); font-size: 13px; }
h1 { margin: 1rem 1rem .7rem; font-size: 15px; overflow-wrap: anywhere; }
.controls { display: flex; flex-wrap: wrap; gap: .4rem; margin: 0 1rem .6rem; }
.controls input { width: 100%; padding: .3rem .6rem; }
.controls button { flex: auto; color: var(--faint); }
.controls [aria-pressed=true] { color: var(--accent); border-color: var(--accent); font-weight: 600; }
.files { overflow: auto; padding: 0 .5rem 1rem; }
nav h2 { margin: .9rem .5rem .2rem; font-size: 11px; letter-spacing: .06em; text-transform: uppercase; color: var(--faint); }
nav a { display: flex; align-items: center; gap: .25rem; padding: .25rem .5rem; border-radius: 6px;
  color: inherit; text-decoration: none; }
nav a > :first-child { flex: 1; overflow-wrap: anywhere; }
nav small { font: inherit; color: var(--faint); }
nav small + span { display: inline-block; }
nav a:hover, nav a[aria-current] { background: color-mix(in srgb, var(--accent) 14%, transparent); }
.changed { --tone: var(--link); }
.mark { padding: 0 .3rem; border: 1px solid; border-radius: 4px; color: var(--tone); background: none; font-size: 11px; }
.badge { padding: .05rem .5rem; border-radius: 1rem; color: var(--tone); font-size: 12px; font-weight: 600; white-space: nowrap; }
section > header { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; align-items: baseline;
  gap: 0 .6rem; padding: .75rem 1rem; background: var(--page); border-bottom: 1px solid var(--line); }
section > header h2 { margin: 0; font-size: 16px; overflow-wrap: anywhere; }
section > header p { flex: 1; margin: 0; color: var(--faint); }
.summary { max-width: 62rem; padding: 1rem; }
.tiles { display: flex; flex-wrap: wrap; gap: .75rem; margin: 0; padding: 0; list-style: none; }
.tiles li { min-width: 8rem; padding: .6rem 1rem; background: var(--panel); border-radius: 8px; color: var(--faint); }
.tiles b { display: block; font-size: 26px; color: var(--text); }
table { border-collapse: collapse; }
th, td { padding: .35rem .7rem; border-bottom: 1px solid var(--line); text-align: left; vertical-align: baseline; }
.summary td button { font: var(--mono); color: var(--link); white-space: nowrap; }
dl { display: grid; grid-template-columns: auto 1fr; gap: .35rem 0; }
dd { margin-left: 1rem; }
kbd { margin-right: .25rem; padding: .1rem .45rem; border: 1px solid var(--line); border-radius: 4px; background: var(--panel); }
`;

const SOURCES = `
.row { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); }
.row > :first-child { border-right: 1px solid var(--line); }
.row.titles > div { padding: .3rem 1rem; background: var(--panel); color: var(--faint); font-size: 12px; font-weight: 600; }
.converted .row { border-bottom: 1px solid color-mix(in srgb, var(--line) 55%, transparent); }
.converted .row:hover { background: color-mix(in srgb, var(--accent) 4%, transparent); }
.converted .source { padding: .5rem 0; }
:root:not(.markdown) .row > .markdown, :root.markdown .rendered { display: none; }
[data-n] { position: relative; min-height: 1.6em; padding: 0 .6rem 0 calc(3.6rem + var(--hang, 0px)); font: var(--mono);
  text-indent: calc(-1 * var(--hang, 0px)); white-space: pre-wrap; overflow-wrap: anywhere; }
[data-n]::before { content: attr(data-n); position: absolute; left: 0; width: 2.8rem; text-indent: 0;
  text-align: right; color: var(--faint); }
[data-n]:has(+ .finding:not(.note)) { background: color-mix(in srgb, var(--amber) 12%, transparent); }
del, ins { text-decoration: none; border-radius: 2px; background: color-mix(in srgb, var(--tone) 28%, transparent); }
.void, .gap { background: var(--panel); }
.gap { margin: 0; padding: .25rem 3.6rem; color: var(--faint); font-size: 12px; }
.finding { max-width: 56rem; margin: .35rem .6rem .5rem 3.6rem; padding: .35rem .7rem; border-left: 3px solid var(--tone);
  border-radius: 4px; font-size: 13px; overflow-wrap: anywhere; }
.finding b { color: var(--tone); text-transform: capitalize; }
.finding p, .remedy { margin: 0; }
.finding.note p { display: inline; }
.finding small, .remedy { color: var(--faint); }
`;

const RENDERED = `
.rendered { padding: .5rem 1rem; overflow-wrap: break-word; }
.rendered :is(p, ul, ol, figure, blockquote, .admonition, .scroll) { margin: 0 0 .5rem; }
.rendered :is(p, ul, ol, figure, blockquote, .admonition, .scroll):last-child { margin-bottom: 0; }
.rendered :is(ul, ol) { padding-left: 1.5rem; }
.rendered li + li { margin-top: .2rem; }
.rendered code { padding: .1em .25em; border-radius: 4px; background: color-mix(in srgb, var(--faint) 13%, transparent); }
.rendered blockquote { padding-left: 1rem; border-left: 3px solid var(--line); }
.rendered a, .link { color: var(--link); }
.link { text-decoration: underline dotted; cursor: help; }
[role=heading] { margin-bottom: .25rem; font-weight: 650; line-height: 1.3; }
[role=heading] code { font-size: .85em; }
.h1 { font-size: 24px; } .h2 { font-size: 19px; } .h3 { font-size: 16px; }
.id, figcaption { font: var(--mono); font-size: 11px; color: var(--faint); }
.code { padding: .4rem .7rem; background: var(--panel); border: 1px solid var(--line); border-radius: 6px; }
.code pre { margin: 0; white-space: pre-wrap; overflow-wrap: anywhere; }
.directive { background: none; border-style: dashed; color: var(--faint); }
.admonition { padding: .45rem .8rem; border-left: 3px solid var(--tone, gray); border-radius: 4px; }
.admonition > b { display: block; color: var(--tone); }
.footnote { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: .5rem; font-size: 13px; }
.image { display: inline-block; padding: .4rem .8rem; border: 1px dashed var(--line); border-radius: 6px; color: var(--faint); }
.misread { color: var(--red); text-decoration: underline wavy; }
.scroll, math[display=block] { overflow-x: auto; overflow-y: hidden; }
.right { text-align: right; } .center { text-align: center; }
math { font-size: 1.1em; font-family: "Latin Modern Math", "STIX Two Math", "Cambria Math", "DejaVu Math TeX Gyre", math; }
math[display=block] { padding: .4rem 0; }
`;

/** Where two columns have no room, each result stands below its source. */
const NARROW = `
@media (max-width: 900px) { body { display: block; } nav { position: static; height: auto; max-height: 45vh; } }
@media (max-width: 600px) {
  .row { display: block; }
  .row > :first-child { border-right: none; }
  .row.titles, .void, .diff .row > .same + .same, .summary tr:first-child { display: none; }
  .converted .row > :first-child { background: var(--panel); }
  section > header { position: static; }
  section > header p { flex-basis: 100%; overflow-wrap: anywhere; }
  .finding { margin-left: .6rem; }
  .summary tr { display: flex; flex-wrap: wrap; align-items: baseline; border-bottom: 1px solid var(--line); }
  .summary td { border: none; }
}
`;

export const STYLE = COLOURS + FRAME + SOURCES + RENDERED + NARROW;
