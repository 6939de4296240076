// Writes a package's integer constants as their values, each with its name in a
// comment, as TypeScript does for a `const enum`.
//
// A user's bundler would do so for a small file, but not inside a chunk. There
// it even keeps an unused `MOST + 1`, in case the sum has an effect.

import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { runInThisContext } from "node:vm";
import ts from "typescript";

type Values = Map<string, number>;

const NAME = /\b[A-Z]\w*/g;
const ARITHMETIC = /^(0x[\da-f]+|0b|\d_|[-\d\s()+*/%<>|&])+$/;

/** The value of `node`, if it is an integer or a sum of known ones. */
function valueOf(
  node: ts.Expression,
  file: ts.SourceFile,
  values: Values,
): number | undefined {
  const sum = node.getText(file).replace(
    NAME,
    (name) => `(${values.get(name)})`,
  );
  const value = ARITHMETIC.test(sum) ? runInThisContext(sum) : undefined;
  return Number.isSafeInteger(value) ? value : undefined;
}

const valuesByPath = new Map<string, Values>();

/** The integer constants of the file at `path`. */
function valuesAt(path: string): Values {
  if (!valuesByPath.has(path)) {
    valuesByPath.set(path, new Map()); // imports of types may go in a circle
    const text = readFileSync(path, "utf8");
    valuesByPath.set(
      path,
      valuesIn(ts.createSourceFile(path, text, ts.ScriptTarget.Latest)),
    );
  }
  return valuesByPath.get(path)!;
}

/**
 * The integer constants that `file` declares at its top level, or imports from
 * its own package. Another package may be installed in another version.
 */
function valuesIn(file: ts.SourceFile): Values {
  const values: Values = new Map();
  const note = (name: ts.Node, value: number | undefined): void => {
    if (ts.isIdentifier(name) && value !== undefined) {
      values.set(name.text, value);
    }
  };
  for (const statement of file.statements) {
    if (ts.isImportDeclaration(statement)) {
      const from = (statement.moduleSpecifier as ts.StringLiteral).text;
      const list = statement.importClause?.namedBindings;
      if (!from.startsWith(".") || !list || !ts.isNamedImports(list)) continue;
      const theirs = valuesAt(resolve(dirname(file.fileName), from));
      for (const { name, propertyName = name } of list.elements) {
        note(name, theirs.get(propertyName.text));
      }
    } else if (ts.isVariableStatement(statement)) {
      const { flags, declarations } = statement.declarationList;
      if (!(flags & ts.NodeFlags.Const)) continue;
      for (const { name, initializer } of declarations) {
        note(name, initializer && valueOf(initializer, file, values));
      }
    }
  }
  return values;
}

/** `value`, with the code of `node` in a comment after it. */
function literalFor(node: ts.Node, value: number): ts.Expression {
  const { factory, SyntaxKind } = ts;
  const size = factory.createNumericLiteral(Math.abs(value));
  const number = value < 0 ? factory.createPrefixMinus(size) : size;
  // Neither `-1 ** 2` nor `1.toString()` can be parsed.
  const needsBrackets = value < 0 || ts.isPropertyAccessExpression(node.parent);
  return ts.addSyntheticTrailingComment(
    needsBrackets ? factory.createParenthesizedExpression(number) : number,
    SyntaxKind.MultiLineCommentTrivia,
    ` ${node.getText().replace(/\s+/g, " ")} `,
  );
}

/** Whether `node`, a name, is read as a variable where it stands. */
function isRead(node: ts.Identifier): boolean {
  const { name, propertyName } = node.parent as ts.BindingElement;
  return node !== name && node !== propertyName;
}

/** Whether `node` declares a variable anywhere but at the top level. */
function isLocal(node: ts.Node): node is ts.NamedDeclaration {
  return ts.isParameter(node) || ts.isBindingElement(node) ||
    (ts.isVariableDeclaration(node) &&
      !ts.isSourceFile(node.parent.parent.parent));
}

/** Makes the function that rewrites a file. */
export function inlineConstants(
  context: ts.TransformationContext,
): ts.Transformer<ts.SourceFile> {
  return (file) => {
    const values = valuesIn(file);
    const visit = (node: ts.Node): ts.Node => {
      if (ts.isTypeNode(node)) return node;
      if (isLocal(node) && values.has(node.name!.getText())) {
        throw new Error(`${file.fileName}: ${node.getText()} hides a constant`);
      }
      const isName = ts.isIdentifier(node) && isRead(node);
      const isSum = ts.isBinaryExpression(node) &&
        ts.isVariableDeclaration(node.parent);
      const value = isName || isSum ? valueOf(node, file, values) : undefined;
      if (value === undefined) return ts.visitEachChild(node, visit, context);
      return literalFor(node, value);
    };
    return ts.visitEachChild(file, visit, context);
  };
}
