import type { SyntaxNode } from "@lezer/common";

/** A Python literal. `undefined` stands for anything that only running the file could tell. */
export type PythonValue = string | number | boolean | null | undefined | PythonValue[] | Map<string, PythonValue>;

const PUNCTUATION = /^(?:[()[\]{},:.;]|Comment)$/;

export function parts(node: SyntaxNode | undefined): SyntaxNode[] {
  const found: SyntaxNode[] = [];
  for (let child = node?.firstChild; child; child = child.nextSibling) {
    if (!PUNCTUATION.test(child.name)) found.push(child);
  }
  return found;
}

/** Whether all of a value is known, down to the members of its members. */
export function isLiteral(value: PythonValue): boolean {
  const members = value instanceof Map ? [...value.values()] : Array.isArray(value) ? value : [value];
  return !members.flat().includes(undefined);
}

/** What `if value:` does, if that can be told. */
export function isTruthy(value: PythonValue): boolean | undefined {
  if (value instanceof Map) return value.size > 0;
  return Array.isArray(value) ? value.length > 0 : value === undefined ? undefined : Boolean(value);
}

/** Works out the expressions of one source that are made of literals and known variables. */
export class Evaluator {
  constructor(
    private readonly source: string,
    private readonly variable: (name: string) => PythonValue,
  ) {}

  text(node: SyntaxNode | undefined): string {
    return node ? this.source.slice(node.from, node.to) : "";
  }

  value(node: SyntaxNode | undefined, depth = 0): PythonValue {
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
        return this.variable(this.text(node));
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
      case "FormatString":
        return this.formatted(node);
      case "UnaryExpression": {
        // The grammar reads `not a or b` as `not (a or b)`, which Python does not.
        const isPlainNot = /^not\b(?!.*\b(?:and|or)\b)/s.test(this.text(node));
        const operand = isPlainNot ? isTruthy(values()[1]) : undefined;
        return operand === undefined ? undefined : !operand;
      }
      case "BinaryExpression": {
        const operands = values();
        const operator = parts(node).slice(1, -1);
        return binary(operator.map((word) => this.text(word)).join(" "), operands[0], operands.at(-1));
      }
      default:
        return undefined;
    }
  }

  /** `f"version {release}"`, where each field is the name of a text. */
  private formatted(node: SyntaxNode): PythonValue {
    const pieces = stringValue(this.text(node))?.split(/(\{\{|\}\}|\{[^{}]*\})/) ?? [];
    const field = (piece: string) =>
      piece === "{{" || piece === "}}" ? piece.charAt(0) : this.variable(piece.slice(1, -1));
    return pieces.map((piece, index) => (index % 2 === 0 ? piece : field(piece))).reduce(add, "");
  }
}

/** `"%s and %s" % (a, b)`, with texts. */
function percentFormatted(format: string, given: PythonValue): PythonValue {
  const values = Array.isArray(given) ? [...given] : [given];
  const field = (mark: string) => (mark === "%%" ? "%" : mark === "%s" ? values.shift() : undefined);
  return format
    .split(/(%.)/s)
    .map((piece, index) => (index % 2 === 0 ? piece : field(piece)))
    .reduce(add, "");
}

function binary(operator: string, left: PythonValue, right: PythonValue): PythonValue {
  if (operator === "+") return add(left, right);
  if (operator === "%" && typeof left === "string") return percentFormatted(left, right);
  if (left === undefined) return undefined;
  if (operator === "and") return isTruthy(left) ? right : left;
  if (operator === "or") return isTruthy(left) ? left : right;
  if (right === undefined || (typeof left === "object" && left !== null)) return undefined;
  if (operator === "==" || operator === "is") return left === right;
  if (operator === "!=" || operator === "is not") return left !== right;
  const isIn = Array.isArray(right) && !right.includes(undefined) ? right.includes(left) : undefined;
  if (operator === "in") return isIn;
  return operator === "not in" && isIn !== undefined ? !isIn : undefined;
}

const DEEPEST_LITERAL = 100;
// `a = a + a`, repeated, would fill the memory.
const LONGEST_VALUE = 1_000_000;

export function add(left: PythonValue, right: PythonValue): PythonValue {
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
