import { endOfName, endOfSuffix, LAST_ASCII } from "./characters.js";

/** The ASCII operators that name a function: `+`, `==` and `|>`, but not `=`, `&&` or `+=`. */
const ASCII_OPERATOR = /^(?:[=!]==|[=!<>]=|\/\/|<<|>>>?|\|>|<\||=>|[<>]:|\+\+|\.\.|-->|[-+*/\\^%&|<>~!:])/;

export function isIdentifier(name: string): boolean {
  return name !== "" && endOfName(name, 0) === name.length;
}

export function isOperatorName(name: string): boolean {
  const isSymbol = name.charCodeAt(0) > LAST_ASCII && endOfName(name, 0) === 0 && /^\p{S}/u.test(name);
  const length = isSymbol ? 1 : ASCII_OPERATOR.exec(name)?.[0].length;
  return length !== undefined && endOfSuffix(name, length) === name.length;
}

/** `Tides.height`, `Tides.@m` or `Base.:(==)`. Nothing for what Julia would not parse as a name. */
export function qualifiedName(modules: readonly string[], name: string): string | undefined {
  if (!modules.every(isIdentifier)) return undefined;
  if (isIdentifier(name.replace(/^@/, "")) || (name.startsWith("@") && isOperatorName(name.slice(1))))
    return [...modules, name].join(".");
  return isOperatorName(name) ? `${modules.join(".") || "Base"}.:(${name})` : undefined;
}
