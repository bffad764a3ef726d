const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { before, test } = require('node:test');
const oniguruma = require('vscode-oniguruma');
const textmate = require('vscode-textmate');

let grammar;

before(async () => {
  await oniguruma.loadWASM(fs.readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));
  const file = path.join(__dirname, '../syntaxes/rules.tmLanguage.json');
  grammar = await new textmate.Registry({
    onigLib: oniguruma,
    loadGrammar: async () => textmate.parseRawGrammar(fs.readFileSync(file, 'utf8'), file),
  }).loadGrammar('source.rules');
});

/** The texts of the line's tokens whose innermost scope starts with this one. */
function having(scope, line) {
  return grammar
    .tokenizeLine(line)
    .tokens.filter((token) => token.scopes.at(-1).startsWith(scope))
    .map((token) => line.slice(token.startIndex, token.endIndex));
}

test('a hyphen joins a name only before a letter', () => {
  const line = 'total-due = x-5 - if-any + sum-in;';
  assert.deepEqual(having('variable', line), ['total-due', 'x', 'if-any', 'sum-in']);
  assert.deepEqual(having('constant.numeric', line), ['5']);
});

test('names may be in backticks or in any script', () => {
  const line = 'require `if // not`, größe, 价格, कीमत;';
  assert.deepEqual(having('variable', line), ['`if // not`', 'größe', '价格', 'कीमत']);
});

test('an everyday word is a keyword only where it acts as one', () => {
  assert.deepEqual(having('keyword.other', 'input from, to, type: date;'), ['input']);
  assert.deepEqual(having('keyword.other', 'end = to if message selected;'), []);
  assert.deepEqual(having('keyword.other', 'flow f: text from A to B;'), ['flow', 'from', 'to']);
  assert.deepEqual(having('keyword.other', 'allow only 1 option from m;'), ['allow only', 'option from']);
});

test('groups, hints, warnings and the policy of a table have keywords', () => {
  const form = 'repeat r { input hint hint "h": text; warn if with message m; }';
  assert.deepEqual(having('keyword.other', form), ['repeat', 'input', 'hint', 'warn', 'message']);
  assert.deepEqual(having('keyword.other', 'table first t(text): T { * -> r with { a: 1 }; }'), ['table', 'first', 'with']);
  assert.deepEqual(having('keyword.other', 'table first(text): T'), ['table']);
});

test('a number may have separators and a percent sign', () => {
  assert.deepEqual(having('constant.numeric', 'x = 125_000 * 2.5%;'), ['125_000', '2.5%']);
});

test('a range is no decimal', () => {
  assert.deepEqual(having('constant.numeric', 'input a: decimal in 18..120.5;'), ['18', '120.5']);
});

test('comments and texts hide what is in them', () => {
  const line = 'x = "if \\" // no" /* if */ ++ y; // if';
  assert.deepEqual(having('keyword.control', line), []);
  assert.deepEqual(having('variable', line), ['x', 'y']);
});

test('in the examples, nothing but punctuation is left without a colour', () => {
  const folder = path.join(__dirname, '../../../examples');
  const files = fs.readdirSync(folder).filter((name) => name.endsWith('.rules'));
  assert.notEqual(files.length, 0);
  for (const name of files) {
    let state = textmate.INITIAL;
    for (const line of fs.readFileSync(path.join(folder, name), 'utf8').split('\n')) {
      const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
      state = ruleStack;
      for (const token of tokens.filter((each) => each.scopes.length === 1)) {
        assert.match(line.slice(token.startIndex, token.endIndex), /^[\s;,:.(){}[\]]*$/, `${name}: ${line}`);
      }
    }
  }
});
