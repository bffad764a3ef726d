const assert = require('node:assert');
const { test } = require('node:test');
const { meaningAsMarkdown } = require('../src/meaning');

test('a comparison links to its places, and the rules are not taken for markup', () => {
  const location = { uri: 'file:///a.rules', range: { start: { line: 2 } } };
  const places = [{ label: 'old, line 3', text: 'x = a * b[1];', location }];
  const differences = [{ message: '`x_1` was "<b>".', example: 'For example: a = 1', places }];
  assert.strictEqual(
    meaningAsMarkdown('a.rules', 'b.rules', [{ block: 'P', summary: 'different', differences }]),
    [
      'Old: a.rules\n\nNew: b.rules\n\n## P – different\n',
      '- `x_1` was "\\<b\\>".',
      '  - For example: a = 1',
      '  - [old, line 3](<file:///a.rules#L3>): x = a \\* b\\[1\\];\n',
    ].join('\n'),
  );
});
