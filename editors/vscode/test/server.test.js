const assert = require('node:assert/strict');
const path = require('node:path');
const { test } = require('node:test');
const { javaCommand, majorVersion, problemWith } = require('../src/server');

test('the setting comes before JAVA_HOME, and that before the PATH', () => {
  assert.equal(javaCommand('a', { JAVA_HOME: 'b' }), path.join('a', 'bin', 'java'));
  assert.equal(javaCommand('', { JAVA_HOME: 'b' }), path.join('b', 'bin', 'java'));
  assert.equal(javaCommand('', {}), 'java');
});

test('both ways of numbering Java are read', () => {
  assert.equal(majorVersion('java version "1.8.0_402"'), 8);
  assert.equal(majorVersion('openjdk version "21" 2023-09-19'), 21);
});

test('a missing Java is named, and the one that builds the project will do', async () => {
  assert.match(await problemWith('no-such-java'), /needs Java 17 or later.*"no-such-java"/);
  assert.equal(await problemWith(javaCommand('', process.env)), undefined);
});
