import { createRequire } from "node:module";
import type { SyntaxNode } from "@lezer/common";
import { add, Evaluator, type PythonValue, parts } from "./python-values.js";

export type { PythonValue };

export interface Assignment {
  value: PythonValue;
  offset: number;
}

/** A statement such as `tags.add("web")`. */
export interface PythonCall {
  callee: string;
  /** Those before the first keyword. */
  arguments: PythonValue[];
  offset: number;
  /** Whether it stands below `if`, `try`, `for` or the like, and so may not run. */
  isConditional: boolean;
}

/** What a Python file does, as far as literals tell. */
export interface PythonFile {
  /** What the statements at top level assign. */
  variables: Map<string, Assignment>;
  /** Where a variable is changed below `if`, `try`, `for` or the like. Those changes are not in `variables`. */
  conditionalChanges: Map<string, number>;
  /** Those in functions too, since Sphinx calls `setup(app)`. */
  calls: PythonCall[];
}

function parse(source: string): SyntaxNode {
  // The grammar is slow to load, and most runs have no conf.py.
  const { parser }: typeof import("@lezer/python") = createRequire(import.meta.url)("@lezer/python");
  return parser.parse(source).topNode;
}

/** Reads a Python 2 or 3 file. Nothing is run. */
export function readPython(source: string): PythonFile {
  const reader = new StatementReader(source);
  for (const statement of parts(parse(source))) reader.read(statement, { depth: 0 });
  return reader.file;
}

/** The value of one expression, such as `stage in ("alpha", "beta")`. */
export function evaluatePython(expression: string, variable: (name: string) => PythonValue): PythonValue {
  const [statement, ...others] = parts(parse(expression));
  const [node, ...rest] = parts(statement);
  return others.length + rest.length === 0 ? new Evaluator(expression, variable).value(node) : undefined;
}

interface Nesting {
  depth: number;
  isConditional?: boolean;
  isInFunction?: boolean;
}

const DEEPEST_BLOCK = 20;

class StatementReader {
  readonly file: PythonFile = { variables: new Map(), conditionalChanges: new Map(), calls: [] };
  private readonly python: Evaluator;

  constructor(source: string) {
    this.python = new Evaluator(source, (name) => this.file.variables.get(name)?.value);
  }

  read(statement: SyntaxNode, nesting: Nesting): void {
    const { python } = this;
    const all = parts(statement);
    const [target, ...rest] = all;
    if (!target || nesting.depth > DEEPEST_BLOCK) return;
    if (statement.name === "StatementGroup") {
      for (const inner of all) this.read(inner, nesting);
    } else if (statement.name === "AssignStatement") {
      const value = python.value(rest.at(-1));
      // `version = release = "1.0"` has two targets, and `a, b = f()` tells nothing of either.
      const isUnpacked = statement.getChild(",") !== null;
      for (const name of all.slice(0, -1)) this.assign(name, isUnpacked ? undefined : value, nesting);
    } else if (statement.name === "UpdateStatement") {
      const sum = python.text(rest[0]) === "+=" ? add(python.value(target), python.value(rest[1])) : undefined;
      this.assign(target, sum, nesting);
    } else if (target.name === "CallExpression") {
      this.call(target, nesting);
    } else {
      const kind = /^(?:Function|Class)Definition$/.test(statement.name) ? "isInFunction" : "isConditional";
      for (const inner of statement.getChildren("Body").flatMap(parts))
        this.read(inner, { ...nesting, [kind]: true, depth: nesting.depth + 1 });
    }
  }

  private assign(target: SyntaxNode, value: PythonValue, { isConditional, isInFunction }: Nesting): void {
    if (isInFunction) return;
    const [owner, key] = target.name === "MemberExpression" ? parts(target) : [target];
    if (owner?.name !== "VariableName") return;
    const name = this.python.text(owner);
    if (isConditional) this.file.conditionalChanges.set(name, target.from);
    else if (!key) this.file.variables.set(name, { value, offset: target.from });
    else {
      const [table, entry] = [this.python.value(owner), this.python.value(key)];
      if (table instanceof Map && typeof entry === "string") table.set(entry, value);
    }
  }

  private call(call: SyntaxNode, nesting: Nesting): void {
    const { python } = this;
    const [callee, argumentList] = parts(call);
    const written = parts(argumentList);
    const keyword = written.findIndex(({ name }) => name === "AssignOp");
    const values = (keyword < 0 ? written : written.slice(0, keyword - 1)).map((node) => python.value(node));
    const isConditional = nesting.isConditional ?? false;
    this.file.calls.push({ callee: python.text(callee), arguments: values, offset: call.from, isConditional });
    const [list, method] = parts(callee);
    const added = { append: values.slice(0, 1), extend: values[0] ?? [undefined] };
    const name = python.text(method);
    if (list && (name === "append" || name === "extend"))
      this.assign(list, add(python.value(list), added[name]), nesting);
  }
}
