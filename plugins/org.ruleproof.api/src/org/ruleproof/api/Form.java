package org.ruleproof.api;

import java.util.List;
import java.util.function.Consumer;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.core.forms.model.Item;

/** A form, feature model or XLSForm, ready to fill. It is immutable, and threads may share it. */
public final class Form {
  private final FormBlock block;
  private final RuleFile file;

  private Form(FormBlock block, RuleFile file) {
    this.block = block;
    this.file = file;
  }

  /**
   * The form of that name.
   *
   * @throws IllegalArgumentException if the file has none
   * @throws RuleException if errors leave it without a meaning
   */
  public static Form of(RuleFile file, String name) {
    return new Form(file.block(name, "form", FormBlock.class), file);
  }

  /**
   * As declared. A menu is followed by its options, named {@code menu.option}; all those are of
   * type {@code boolean}. A repeated group has its first entries listed: {@code drivers[1]}, which
   * is true while the entry exists, and then {@code drivers[1].age}. A filling takes any number.
   */
  public List<Question> items() {
    return block.form().questions().stream().map(Form::question).toList();
  }

  /** Starts to fill a blank copy. Close it afterwards, to free its solver. */
  public Filling fill() {
    return fill(response -> {});
  }

  /**
   * The same, with a listener that gets the name of each {@code enter} response as it comes to
   * happen.
   */
  public Filling fill(Consumer<String> onEnter) {
    return RuleFile.worded(() -> Filling.start(block, file, onEnter));
  }

  private static Question question(Item item) {
    return new Question(
        item.name(), item.label(), item.hint(), item.variable().type(), item.range());
  }
}
