package org.ruleproof.core.forms;

import org.ruleproof.core.blocks.Block;

/** A block whose meaning is a form: a form itself, a feature model or a workbook. */
public interface FormBlock extends Block {
  Form form();
}
