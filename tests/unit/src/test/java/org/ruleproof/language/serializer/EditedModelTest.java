package org.ruleproof.language.serializer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ruleproof.language.Resources.all;
import static org.ruleproof.language.Resources.declaration;
import static org.ruleproof.language.Resources.root;
import static org.ruleproof.language.Resources.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.SaveOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ruleproof.language.Examples;
import org.ruleproof.language.Read;
import org.ruleproof.language.Resources;
import org.ruleproof.language.rules.Declaration;
import org.ruleproof.language.rules.ExcludeRule;
import org.ruleproof.language.rules.ItemDeclaration;
import org.ruleproof.language.rules.Member;
import org.ruleproof.language.rules.MenuDeclaration;
import org.ruleproof.language.rules.Reference;
import org.ruleproof.language.rules.RulesFactory;
import org.ruleproof.language.syntax.SyntaxTree;
import org.ruleproof.language.syntax.Token;

/** Saving a resource after its model was changed. */
class EditedModelTest {
  private static final String FORM =
      """
      // A heading.

      form F {
        input a,   b: text;  // two inputs

        // Rules

        // About the first.
        require a if b selected; // first
        /* About the second. */
        require   b;
        // The end.
      }
      """;

  @TempDir Path folder;

  static List<Path> wholeFiles() throws IOException {
    return Examples.withSnippets().stream()
        .filter(path -> Resources.load(path).getErrors().isEmpty())
        .toList();
  }

  @ParameterizedTest
  @MethodSource("wholeFiles")
  void renamingChangesTheNamesAndNothingElse(Path path) throws IOException {
    Resource resource = Resources.load(path);
    all(resource, Declaration.class).stream()
        .map(Declaration::getName)
        .filter(name -> name != null && !name.getText().startsWith("`"))
        .forEach(name -> name.setText(name.getText() + "_2"));
    String renamed = text(resource);
    assertThat(renamed.replace("_2", "")).isEqualTo(Files.readString(path).replace("_2", ""));
    assertThat(renamed).contains("_2");
  }

  /** Whatever is moved, copied or removed, the text is the model, and no comment is made up. */
  @ParameterizedTest
  @MethodSource("wholeFiles")
  void randomEditsOfListsAreSavedFaithfully(Path path) throws IOException {
    Random random = new Random(path.getFileName().toString().hashCode());
    Resource resource = Resources.load(path);
    EcoreUtil.resolveAll(resource);
    List<String> comments = comments(Read.text(text(resource)).tree());
    boolean removed = false;
    for (int step = 0; step < 6; step++) {
      List<EObject> listed =
          all(resource, EObject.class).stream().filter(EditedModelTest::isFreelyListed).toList();
      if (listed.isEmpty()) {
        return;
      }
      EObject one = listed.get(random.nextInt(listed.size()));
      @SuppressWarnings("unchecked")
      EList<EObject> list = (EList<EObject>) one.eContainer().eGet(one.eContainingFeature());
      int kind = random.nextInt(list.size() > 2 ? 3 : 2);
      switch (kind) {
        case 0 -> list.move(random.nextInt(list.size()), one);
        case 1 -> list.add(random.nextInt(list.size() + 1), EcoreUtil.copy(one));
        default -> removed |= list.remove(one);
      }
      String text = text(resource);
      SyntaxTree tree = Read.READER.parse(path, text);
      assertThat(Resources.sameTree(tree.root(), root(resource))).as(text).isTrue();
      assertThat(comments(tree)).as(text).isSubsetOf(comments).hasSizeLessThan(comments.size() + 1);
      assertThat(removed || comments(tree).size() == comments.size()).as(text).isTrue();
    }
  }

  /** The conditions and results of an `if` pair up, and a comprehension has one element. */
  private static boolean isFreelyListed(EObject object) {
    return object.eContainer() != null
        && object.eContainingFeature().isMany()
        && !List.of("Conditional", "Bracketed").contains(object.eContainer().eClass().getName());
  }

  private static List<String> comments(SyntaxTree tree) {
    return tree.comments().stream().map(Token::text).toList();
  }

  @Test
  void usesFollowARenameIntoOtherFiles() throws IOException {
    Path base = Files.writeString(folder.resolve("base.rules"), "package B { x = 1; y = x; }");
    String heirs = "import \"base.rules\";\npackage H extends B { z = x + (x where x = 2; end); }";
    Path heir = Files.writeString(folder.resolve("heir.rules"), heirs);
    Resource renamed = Resources.load(base);
    declaration(renamed, "x").getName().setText("`net sum`");
    renamed.save(null);
    Resources.load(heir, renamed.getResourceSet()).save(null);
    assertThat(base).hasContent("package B { `net sum` = 1; y = `net sum`; }");
    assertThat(heir).hasContent(heirs.replace("z = x", "z = `net sum`"));
  }

  @Test
  void aNameThatLosesItsBackticksStaysApart() throws IOException {
    Resource resource = Resources.of("package P { `a b` = 1; c = `a b`-c; }");
    declaration(resource, "`a b`").getName().setText("a");
    assertThat(text(resource)).isEqualTo("package P { a = 1; c = a -c; }");
  }

  @Test
  void aRemovedRuleTakesOnlyItsOwnComments() throws IOException {
    assertThat(without(1))
        .isEqualTo(
            FORM.replace("  // About the first.\n  require a if b selected; // first\n", ""));
    assertThat(without(2))
        .isEqualTo(FORM.replace("  /* About the second. */\n  require   b;\n", ""));
  }

  private static String without(int member) throws IOException {
    Resource resource = Resources.of(FORM);
    members(resource).remove(member);
    return text(resource);
  }

  @Test
  void aNewRuleGetsALineOfItsOwn() throws IOException {
    String rule = "  exclude a, c;\n";
    assertThat(with(0, FORM)).isEqualTo(FORM.replace("{\n", "{\n" + rule));
    assertThat(with(2, FORM)).isEqualTo(FORM.replace("// first\n", "// first\n" + rule));
    String last = FORM.replace("  // The end", rule + "  // The end");
    assertThat(with(3, FORM)).isEqualTo(last);
    assertThat(with(3, FORM.replace("\n", "\r\n"))).isEqualTo(last.replace("\n", "\r\n"));
  }

  private static String with(int position, String form) throws IOException {
    Resource resource = Resources.of(form);
    Reference linked = RulesFactory.eINSTANCE.createReference();
    linked.setTarget(declaration(resource, "a"));
    Reference written = RulesFactory.eINSTANCE.createReference();
    written.setText("c");
    ExcludeRule rule = RulesFactory.eINSTANCE.createExcludeRule();
    rule.getTargets().addAll(List.of(linked, written));
    members(resource).add(position, rule);
    return text(resource);
  }

  @Test
  void aNewRuleTakesNoCommentFromOneThatBeginsAlike() throws IOException {
    String form = FORM.replace("require", "exclude");
    assertThat(with(1, form))
        .contains("  exclude a, c;\n", "  // About the first.\n  exclude a if");
    assertThat(with(2, form)).contains("// first\n  exclude a, c;\n  /* About the second. */");
  }

  @Test
  void anOptionsCommentGoesWithItOnEitherSideOfTheComma() throws IOException {
    assertThat(menu(options -> options.remove(0))).isEqualTo("b, // B|c // C");
    assertThat(menu(options -> options.remove(1))).isEqualTo("a, // A|c // C");
    assertThat(menu(options -> options.remove(2))).isEqualTo("a, // A|b // B");
    assertThat(menu(options -> options.move(0, 2))).isEqualTo("c, // C|a, // A|b // B");
    assertThat(menu(options -> options.add(1, option("n")))).isEqualTo("a, // A|n,|b, // B|c // C");
    assertThat(menu(options -> options.add(option("n")))).isEqualTo("a, // A|b, // B|c, // C|n");
  }

  /** The lines of a menu's options after an edit. */
  private static String menu(Consumer<EList<ItemDeclaration>> edit) throws IOException {
    String start = "form F {\n  menu m {\n    ";
    String end = "\n  }\n}\n";
    Resource resource = Resources.of(start + "a, // A\n    b, // B\n    c // C" + end);
    edit.accept(((MenuDeclaration) members(resource).get(0)).getOptions());
    return text(resource).replace(start, "").replace(end, "").replace("\n    ", "|");
  }

  private static ItemDeclaration option(String text) {
    ItemDeclaration option = RulesFactory.eINSTANCE.createItemDeclaration();
    option.setName(RulesFactory.eINSTANCE.createName());
    option.getName().setText(text);
    return option;
  }

  @Test
  void aCommentStaysInItsBlockWhenWhatIsAroundItGoes() throws IOException {
    Resource resource = Resources.of(FORM + "\npackage P { x = 1; }\n");
    root(resource).getBlocks().remove(1);
    members(resource).remove(2);
    assertThat(text(resource)).endsWith("// first\n  // The end.\n}\n");
  }

  @Test
  void newOperatorsAreWrittenAsWords() throws IOException {
    String rule = "  require (a > 1 or a < 0) and (a > 2 implies not a > 3);\n";
    String start = "form F {\n  input a: integer;\n";
    String symbolic = rule.replace(" or ", " ∨ ");
    Resource resource = Resources.of(start + symbolic + "}\n");
    members(resource).add(EcoreUtil.copy(members(resource).get(1)));
    assertThat(text(resource)).isEqualTo(start + symbolic + rule + "}\n");
  }

  @Test
  void aModelWithNoTextIsFormatted() throws IOException {
    Resource original = Resources.of(FORM);
    Resource copy = new ResourceSetImpl().createResource(URI.createFileURI("copy.rules"));
    copy.getContents().add(EcoreUtil.copy(root(original)));
    assertThat(text(copy))
        .isEqualTo("form F {\n  input a, b: text;\n  require a if b selected;\n  require b;\n}\n");
  }

  @Test
  void theOptionToFormatIsHonoured() throws IOException {
    Path file = Files.writeString(folder.resolve("f.rules"), FORM);
    Resources.load(file).save(SaveOptions.newBuilder().format().getOptions().toOptionsMap());
    assertThat(file).hasContent(FORM.replace("   b", " b"));
  }

  @Test
  void whatCannotBeWrittenLeavesTheFileAlone() throws IOException {
    for (String text : List.of(FORM, FORM.replace("require   b", "require ?"))) {
      Path file = Files.writeString(folder.resolve("f.rules"), text);
      Resource resource = Resources.load(file);
      declaration(resource, "a").getName().setText(text.equals(FORM) ? "two words" : "c");
      assertThatThrownBy(() -> resource.save(null))
          .isInstanceOf(IOException.class)
          .hasMessageContaining("cannot be written");
      assertThat(file).hasContent(text);
    }
  }

  private static List<Member> members(Resource resource) {
    return root(resource).getBlocks().get(0).getMembers();
  }
}
