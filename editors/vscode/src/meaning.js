// Writes the server's answer to `ruleproof.diff` as Markdown.

// The user's words stay words; what the server has put in backticks is code.
const escaped = (text) => text.replace(/[\\`*_[\]<>&#~|$]/g, '\\$&');
const message = (text) => text.replace(/(`[^`]+`)|[^`]+|`/g, (part, code) => code ?? escaped(part));

function place({ label, text, location }) {
  return `  - [${escaped(label)}](<${location.uri}#L${location.range.start.line + 1}>): ${escaped(text)}`;
}

function difference({ message: words, example, places }) {
  return [`- ${message(words)}`, ...(example ? [`  - ${escaped(example)}`] : []), ...places.map(place)].join('\n');
}

function meaningAsMarkdown(older, newer, blocks) {
  const sections = blocks.flatMap(({ block, summary, differences }) => [
    `## ${block ? `${escaped(block)} – ` : ''}${message(summary)}`,
    ...differences.map(difference),
  ]);
  return [`Old: ${escaped(older)}`, `New: ${escaped(newer)}`, ...sections].join('\n\n') + '\n';
}

module.exports = { meaningAsMarkdown };
