import { lazy } from "../core/lazy.js";

const NAME = "[\\p{L}_][\\p{L}\\p{N}\\p{M}_!′]*";
const bindingPattern = lazy(() => new RegExp(String.raw`^(@?)(?:${NAME}\.)*(@?${NAME})(?:$|[({])`, "u"));

/**
 * The name under which the docstring of `Mod.f(x)`, `T{S}` or `@m` is filed, without its module. Nothing for what is
 * harder to tell, such as an operator or a string macro.
 */
export function bindingName(expression: string): string | undefined {
  const [, at, name] = bindingPattern().exec(expression.trim()) ?? [];
  return name && at + name;
}

/** Whether `name` is words joined by hyphens or spaces, as no binding is. */
export function isPhrase(name: string): boolean {
  return /^[^({@:]*[\p{L}\p{N}][?!.,:)]?[- ][\p{L}\p{N}(]/u.test(name);
}
