package org.ruleproof.ide.completion;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.language.syntax.BlockKind;

/** Whole statements and expressions, with fields to fill. */
final class Templates {
  /**
   * A template, offered where its keyword could come.
   *
   * @param keyword empty for a statement that starts with none
   * @param block the kind of block that it is for, or null for any
   */
  record Template(String keyword, @Nullable BlockKind block, String label, String snippet) {}

  private static final List<Template> ALL =
      List.of(
          anywhere("import", "import a file", "import \"${1:other}.rules\";"),
          anywhere("form", "form block", "form ${1:Name} {\n  $0\n}"),
          anywhere("package", "package block", "package ${1:Name} {\n  $0\n}"),
          anywhere("program", "program block", "program ${1:Name} {\n  $0\n}"),
          anywhere("associons", "associons block", "associons ${1:Name} {\n  $0\n}"),
          anywhere("dataflow", "dataflow block", "dataflow ${1:Name} {\n  $0\n}"),
          anywhere("type", "type, one of", "type ${1:Name} = one of { ${2:first}, ${3:second} };"),
          anywhere("type", "type, a record", "type ${1:Name} = { ${2:field}: ${3:text} };"),
          anywhere("", "function", "${1:name}(${2:x}: ${3:integer}): ${4:integer} = ${5:x};"),
          anywhere("input", "input with a type", "input ${1:name}: ${2:text};"),
          anywhere("input", "input with a range", "input ${1:name}: integer in ${2:0}..${3:100};"),
          new Template(
              "input",
              BlockKind.FORM,
              "input with a label and a hint",
              "input ${1:name} \"${2:Label}\" hint \"${3:Help}\": ${4:text};"),
          anywhere(
              "section", "section with a heading", "section ${1:name} \"${2:Heading}\" {\n  $0\n}"),
          new Template(
              "repeat",
              BlockKind.FORM,
              "repeat a group",
              "repeat ${1:name} \"${2:Heading}\" in ${3:1}..${4:4} {\n  $0\n}"),
          anywhere("menu", "menu with options", "menu ${1:name} { ${2:first}, ${3:second} }"),
          anywhere("attention", "attention button", "attention ${1:name} \"${2:Label}\";"),
          anywhere("require", "require if", "require ${1:item} if ${2:other} selected;"),
          anywhere("exclude", "exclude if", "exclude ${1:item} if ${2:other} selected;"),
          anywhere("allow", "allow only", "allow only ${1:1} option from ${2:menu};"),
          anywhere("warn", "warn if", "warn if ${1:condition} message \"${2:Is this right?}\";"),
          anywhere("let", "let be", "let ${1:name} be ${2:value};"),
          anywhere("enter", "enter if", "enter ${1:response} if ${2:condition};"),
          anywhere("terminate", "terminate if", "terminate if ${1:condition};"),
          anywhere(
              "table",
              "table of rows",
              "table ${1:name}(${2:text}): ${3:decimal} {\n  ${4:\"key\"} -> ${5:0};\n}"),
          anywhere(
              "table",
              "table, first row that fits",
              "table first ${1:name}(${2:n}: ${3:integer}): ${4:decimal} {\n  ${5:10..} -> ${6:1};\n  otherwise -> ${7:0};\n}"),
          anywhere(
              "table",
              "table from a file",
              "table ${1:name}(${2:text}): ${3:decimal} from \"${4:file}.csv\";"),
          new Template(
              "requires",
              BlockKind.PACKAGE,
              "requires with a message",
              "requires ${1:condition} message \"${2:What is wrong}\";"),
          new Template(
              "ensures",
              BlockKind.PACKAGE,
              "ensures of two runs",
              "ensures this(${1:x} = ${1:x} + 1).${2:y} >= ${2:y};"),
          anywhere("external", "external function", "external ${1:name}(${2:text}): ${3:text};"),
          anywhere(
              "example",
              "example",
              "example \"${1:title}\" {\n  ${2:input} = ${3:value};\n  expect ${4:condition};\n}"),
          anywhere(
              "action",
              "action with a body",
              "action ${1:r}: ${2:integer} = ${3:name}(${4:x}: ${5:integer}) { ${1:r} = ${6:x}; }"),
          anywhere(
              "test", "test of a guard", "test ${1:name}(${2:x}: ${3:integer}) = ${4:condition};"),
          in(
              BlockKind.PROGRAM,
              "and node",
              "${1:y}: ${2:integer} = ${3:name}(${4:x}: ${5:integer}) and {\n  ${6:m} = ${7:first}(${4:x});\n  ${1:y} = ${8:second}(${6:m});\n}"),
          in(
              BlockKind.PROGRAM,
              "or node",
              "${1:y}: ${2:integer} = ${3:name}(${4:x}: ${5:integer}) or {\n  [${6:guard}] ${1:y} = ${7:first}(${4:x});\n  [not ${6:guard}] ${1:y} = ${8:second}(${4:x});\n}"),
          anywhere(
              "lemma",
              "lemma by induction",
              "lemma ${1:name}(${2:n}: integer) {\n  requires ${2:n} >= 0;\n  ensures ${3:condition};\n  decreases ${2:n};\n  using ${1:name}(${2:n} - 1) if ${2:n} > 0;\n}"),
          anywhere(
              "load",
              "load from a file",
              "load ${1:relation}(${2:first}, ${3:second}) from \"${4:file}.csv\";"),
          in(
              BlockKind.ASSOCIONS,
              "statement",
              "(${1:known}, ?${2:a}, ?${3:b}) => (${4:derived}, ?${2:a}, ?${3:b});"),
          in(
              BlockKind.ASSOCIONS,
              "statement that counts",
              "(${1:known}, ?${2:a}, ?${3:b}) => (${4:derived}, ?${2:a}, count(?${3:b}));"),
          new Template("repeat", BlockKind.ASSOCIONS, "repeat statements", "repeat {\n  $0\n}"),
          in(BlockKind.DATAFLOW, "constant", "${1:N} = ${2:3};"),
          anywhere("store", "store with a value", "store ${1:name}: ${2:integer} = ${3:0};"),
          anywhere(
              "store",
              "store family",
              "store ${1:name}[${2:i} in 1..${3:N}]: ${4:integer} = ${5:0};"),
          anywhere(
              "flow",
              "flow family",
              "flow ${1:name}[${2:i} in 1..${3:N}]: ${4:integer} from ${5:Source}[${2:i}] to ${6:Target} capacity ${7:1};"),
          anywhere("bubble", "bubble family", "bubble ${1:Name}[${2:i} in 1..${3:N}] {\n  $0\n}"),
          anywhere(
              "atomic",
              "atomic rule",
              "atomic when true if ${1:condition} then ${2:name}' = ${3:value};"),
          anywhere(
              "flow",
              "flow from to",
              "flow ${1:name}: ${2:integer} from ${3:Source} to ${4:Target};"),
          anywhere(
              "bubble",
              "bubble with a rule",
              "bubble ${1:Name} {\n  when +${2:input} then ${3:output}' = ${2:input};\n}"),
          anywhere(
              "select",
              "select when",
              "select;\n  when (${1:condition}) ${2:value};\n  otherwise ${3:value};\nend"),
          anywhere("select", "if then else", "if ${1:condition} then ${2:value} else ${3:value}"),
          anywhere("all", "all in", "all ${1:x} in ${2:xs}: ${3:condition}"),
          anywhere("some", "some in", "some ${1:x} in ${2:xs}: ${3:condition}"),
          new Template("any", BlockKind.FORM, "any of", "any of (${1:a}, ${2:b}) selected"));

  private Templates() {}

  static List<Template> fitting(@Nullable BlockKind block, Collection<String> keywords) {
    // A type can be declared wherever a member can start, and nowhere else.
    boolean atMember = keywords.contains("type");
    return ALL.stream()
        .filter(each -> each.block() == null || each.block() == block)
        .filter(each -> each.keyword().isEmpty() ? atMember : keywords.contains(each.keyword()))
        .toList();
  }

  private static Template anywhere(String keyword, String label, String snippet) {
    return new Template(keyword, null, label, snippet);
  }

  private static Template in(BlockKind block, String label, String snippet) {
    return new Template("", block, label, snippet);
  }
}
