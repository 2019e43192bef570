import { cpSync, mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const GENERATED_PAGES = 87;
const SECTIONS_PER_PAGE = 28;

const titled = (title, mark) => `${title}\n${mark.repeat(title.length)}\n`;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("\n");

const PROSE = `The *height* of the tide follows from a sum of waves, and \`\`fit(record)\`\` finds
the size of each. A record of a month is enough for the **largest** of them, but the
slow ones, such as :math:\`S_a\`, need a year -- see \`the almanac <https://example.org/tides>\`_.`;

const section = (page, index) => `.. _wave-${page}-${index}:

${titled(`Wave ${page}.${index}`, "-")}
${PROSE}
Compare :ref:\`wave-${(page + 1) % GENERATED_PAGES}-${index}\` and :func:\`height_${page}_${index}\`.

* A spring tide comes twice a month.
* A neap tide comes between them::

      neaps = filter(isneap, tides)

.. function:: height_${page}_${index}(port[, time])

   The height at \`\`port\`\`, in metres above the chart's datum.

   .. doctest::

      julia> height(port, 0.0)
      4.2

======  ======
Port    Metres
======  ======
Brest   6.1
Vigo    3.0
======  ======
`;

function write(folder, name, text) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, name), text);
}

/** Writes a manual of about the size of Julia's. */
export function writeManual(folder) {
  write(folder, "conf.py", "project = 'Tides'\n");
  for (let page = 0; page < GENERATED_PAGES; page++) {
    const body = times(SECTIONS_PER_PAGE, (index) => section(page, index));
    write(folder, `page${page}.rst`, `${titled(`Page ${page}`, "=")}\n${body}`);
  }
}

/** One project, so that its index grows too. */
export function writeCopies(manual, folder, count) {
  for (let copy = 0; copy < count; copy++) {
    cpSync(manual, join(folder, `copy${copy}`), { recursive: true, filter: (path) => !path.endsWith("conf.py") });
  }
  cpSync(join(manual, "conf.py"), join(folder, "conf.py"));
}

export function writeSmallPage(folder) {
  write(folder, "page.rst", `${titled("Tides", "=")}\n${section(0, 0)}`);
}

const definition = (index) => `@doc """
The height at \`port\`, by wave ${index}. It is in metres above the chart's datum.

\`\`\`jl
height${index}(Port("Brest"), 0.0)
\`\`\`
""" ->
function height${index}(port, time)
    waves = [wave for wave in port.waves if wave.size > 0]  # the rest add nothing
    sum(wave -> wave.size * cos(wave.speed' * time), waves[1:end])
end
`;

/** About 2 MB of Julia source with Docile's docstrings. */
export function writeLegacySource(folder) {
  for (let file = 0; file < 100; file++) write(folder, `waves${file}.jl`, times(60, definition));
}

export function filesBelow(folder, suffix) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(suffix))
    .map((name) => join(folder, name))
    .sort();
}

export const megabytes = (paths) => paths.reduce((sum, path) => sum + statSync(path).size, 0) / 1e6;
