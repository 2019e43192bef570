import { describe, expect, test } from "vitest";
import { findFixtures, fixturePath, readFixture } from "../../../support/fixtures.js";
import { docsProject, oldSite, upgrade } from "../../../support/old-site.js";

// The first line of each script gives the compat entry of its site.
describe.each(findFixtures("migrate/documenter", /\.before\.jl$/))("%s", (name) => {
  const before = readFixture(name);
  const project = docsProject(/"(.*)"/.exec(before)[1]);
  const run = (script) => upgrade(oldSite({ "docs/make.jl": script, "docs/Project.toml": project }));

  test("is upgraded", async () => {
    const { after, warnings } = run(before);
    await expect(after["docs/make.jl"]).toMatchFileSnapshot(fixturePath(name.replace(".before.", ".after.")));
    if (warnings.length === 0) expect(findFixtures("migrate/documenter", /\.txt$/)).not.toContain(listing);
    else await expect(`${warnings.join("\n")}\n`).toMatchFileSnapshot(fixturePath(listing));
  });
  const listing = name.replace(".before.jl", ".diagnostics.txt");

  test("keeps CRLF", () => {
    const crlf = (text) => text.replaceAll("\n", "\r\n");
    expect(run(crlf(before)).after["docs/make.jl"]).toBe(crlf(run(before).after["docs/make.jl"]));
  });

  test("a second run changes nothing", () => {
    expect(upgrade(run(before).after).changes).toEqual([]);
  });
});
