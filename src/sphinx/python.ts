import { createRequire } from "node:module";
import type { SyntaxNode } from "@lezer/common";

/** A Python literal. `undefined` stands for anything that only running the file could tell. */
export type PythonValue = string | number | boolean | null | undefined | PythonValue[] | Map<string, PythonValue>;

export interface Assignment {
  value: PythonValue;
  offset: number;
}

/** The top-level variables of a Python 2 or 3 file, as far as literals tell. Nothing is run. */
export function readAssignments(source: string): Map<string, Assignment> {
  // The grammar is slow to load, and most runs have no conf.py.
  const { parser }: typeof import("@lezer/python") = createRequire(import.meta.url)("@lezer/python");
  const reader = new LiteralReader(source);
  for (const statement of parts(parser.parse(source).topNode)) reader.read(statement);
  return reader.variables;
}

const PUNCTUATION = /^(?:[()[\]{},:.;]|Comment)$/;

function parts(node: SyntaxNode | undefined): SyntaxNode[] {
  const found: SyntaxNode[] = [];
  for (let child = node?.firstChild; child; child = child.nextSibling) {
    if (!PUNCTUATION.test(child.name)) found.push(child);
  }
  return found;
}

class LiteralReader {
  readonly variables = new Map<string, Assignment>();

  constructor(private readonly source: string) {}

  read(statement: SyntaxNode): void {
    const [target, ...rest] = parts(statement);
    if (!target) return;
    if (statement.name === "StatementGroup") {
      for (const inner of [target, ...rest]) this.read(inner);
    } else if (statement.name === "AssignStatement") {
      this.assign(target, this.value(rest.at(-1)));
    } else if (statement.name === "UpdateStatement") {
      this.assign(target, this.text(rest[0]) === "+=" ? add(this.value(target), this.value(rest[1])) : undefined);
    } else if (target.name === "CallExpression") {
      this.growList(target);
    }
  }

  private assign(target: SyntaxNode, value: PythonValue): void {
    if (target.name === "VariableName") this.variables.set(this.text(target), { value, offset: target.from });
    if (target.name !== "MemberExpression") return;
    const [owner, key] = parts(target).map((part) => this.value(part));
    if (owner instanceof Map && typeof key === "string") owner.set(key, value);
  }

  private growList(call: SyntaxNode): void {
    const [callee, argumentList] = parts(call);
    const [list, method] = parts(callee);
    const argument = this.value(parts(argumentList)[0]);
    if (list && this.text(method) === "append") this.assign(list, add(this.value(list), [argument]));
    if (list && this.text(method) === "extend") this.assign(list, add(this.value(list), argument ?? []));
  }

  private text(node: SyntaxNode | undefined): string {
    return node ? this.source.slice(node.from, node.to) : "";
  }

  private value(node: SyntaxNode | undefined, depth = 0): PythonValue {
    if (!node || depth > DEEPEST_LITERAL) return undefined;
    const values = () => parts(node).map((part) => this.value(part, depth + 1));
    switch (node.name) {
      case "String":
        return stringValue(this.text(node));
      case "Number":
        return Number(this.text(node));
      case "Boolean":
        return this.text(node) === "True";
      case "None":
        return null;
      case "VariableName":
        return this.variables.get(this.text(node))?.value;
      case "ContinuedString":
        return values().reduce(add);
      case "ParenthesizedExpression":
      case "Subscript":
        return values()[0];
      case "ArrayExpression":
      case "TupleExpression":
        return values();
      case "DictionaryExpression":
        return dictionary(values());
      case "BinaryExpression": {
        const [left, , right] = values();
        return this.text(parts(node)[1]) === "+" ? add(left, right) : undefined;
      }
      default:
        return undefined;
    }
  }
}

const DEEPEST_LITERAL = 100;
// `a = a + a`, repeated, would fill the memory.
const LONGEST_VALUE = 1_000_000;

function add(left: PythonValue, right: PythonValue): PythonValue {
  let sum: string | PythonValue[] | undefined;
  if (typeof left === "string" && typeof right === "string") sum = left + right;
  if (Array.isArray(left) && Array.isArray(right)) sum = [...left, ...right];
  return sum !== undefined && sum.length <= LONGEST_VALUE ? sum : undefined;
}

function dictionary(keysAndValues: PythonValue[]): Map<string, PythonValue> {
  const entries = new Map<string, PythonValue>();
  for (let index = 0; index < keysAndValues.length; index += 2) {
    const key = keysAndValues[index];
    if (typeof key === "string") entries.set(key, keysAndValues[index + 1]);
  }
  return entries;
}

const ESCAPES: Readonly<Record<string, string>> = { "\n": "", n: "\n", t: "\t", "\\": "\\", "'": "'", '"': '"' };

function stringValue(literal: string): string | undefined {
  const [, prefix = "", , body] = /^(\w*)("""|'''|"|')(.*)\2$/s.exec(literal) ?? [];
  if (/r/i.test(prefix)) return body;
  // \b, \f, \r and \v stay as written: in a conf.py they are LaTeX in a string that should have been raw.
  return body?.replace(/\\(?:x(\p{AHex}{2})|u(\p{AHex}{4})|(.))/gsu, (written, byte, unit, character) =>
    character ? (ESCAPES[character] ?? written) : String.fromCharCode(Number.parseInt(byte ?? unit, 16)),
  );
}
