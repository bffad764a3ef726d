package org.ruleproof.ui.tryit;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Control;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.values.Value;
import org.ruleproof.ui.Plugin;

/**
 * What the view shows for one kind of block. It keeps the answers to each block that it has shown.
 */
interface TrialPage {
  /** A block, by what stays the same while it is edited. */
  record Key(Path file, String block) {}

  Control control();

  void setFocus();

  /** Shows a block that has no error, after a pause. */
  void show(Key key, Block block, long delayMillis);

  /** Keeps what it shows, under these words, until it is given a block again. */
  void pause(String why);

  /** Takes the example of a finding in place of the answers, and goes to what that is about. */
  void replaceAnswers(Map<String, Value> example, String subject);

  /** Those for the view's tool bar. */
  List<IAction> actions();

  static IAction action(String label, String icon, Runnable step) {
    return new Action(label, Plugin.iconDescriptor(icon)) {
      @Override
      public void run() {
        step.run();
      }
    };
  }
}
