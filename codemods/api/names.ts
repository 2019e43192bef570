import { lazy } from "../../src/core/lazy.js";

const operatorPattern = lazy(
  () => /^(?:[-+*/\\^%&|<>~!÷⊻]|[=!<>]=|[=!]==|\/\/|<<|>>>?|\|>|<\||=>|<:|>:|:|[^\P{Sm}=])$/u,
);

export function isIdentifier(name: string): boolean {
  return /^[\p{L}\p{So}_∂∇∑∏∫∞][\p{L}\p{N}\p{M}\p{So}_!′∂∇∑∏∫∞]*$/u.test(name);
}

/** `Tides.height`, `Tides.@m` or `Base.:(==)`. Nothing for what Julia would not parse as a name. */
export function qualifiedName(modules: readonly string[], name: string): string | undefined {
  if (!modules.every(isIdentifier)) return undefined;
  if (isIdentifier(name.replace(/^@/, ""))) return [...modules, name].join(".");
  return operatorPattern().test(name) ? `${modules.join(".") || "Base"}.:(${name})` : undefined;
}
