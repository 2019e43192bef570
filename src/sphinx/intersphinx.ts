import type { Role } from "../rst/extension.js";
import type { SphinxConfig } from "./config.js";
import type { Xref } from "./nodes.js";

/** `external:` or `external+python:`, before the name of a role. */
export const EXTERNAL_PREFIX = /^external(?:\+([\w.-]+))?:/;

/**
 * Marks the references of `role` that lead into another project: all if it has the `external` prefix, else those whose
 * target starts with a name from intersphinx_mapping, as `python:library/os` does.
 */
export function acrossProjects(role: Role, roleName: string, { otherProjects }: SphinxConfig): Role {
  const external = EXTERNAL_PREFIX.exec(roleName);
  if (!external && otherProjects.size === 0) return role;
  const only = otherProjects.size === 1 ? [...otherProjects.keys()][0] : undefined;
  const marked = (node: Xref): Xref => {
    const [, prefix = "", target = ""] = /^([\w.-]+):(?!:)(.+)$/s.exec(node.target) ?? [];
    if (!otherProjects.has(prefix.toLowerCase()))
      return external ? { ...node, project: external[1] ?? only ?? "" } : node;
    const value = node.explicit ? node.value : node.value.replace(`${prefix}:`, "");
    return { ...node, project: prefix.toLowerCase(), target, value, localTarget: external ? undefined : node.target };
  };
  return (call, parser) => role(call, parser).map((node) => (node.type === "pending_xref" ? marked(node) : node));
}
