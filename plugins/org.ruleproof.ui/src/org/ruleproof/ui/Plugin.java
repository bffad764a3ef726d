package org.ruleproof.ui;

import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.jspecify.annotations.Nullable;
import org.ruleproof.language.symbols.SymbolKind;

/** The ids, icons and log of this bundle. */
public final class Plugin {
  public static final String ID = "org.ruleproof.ui";
  public static final String EDITOR = ID + ".editor";
  public static final String WORKBOOK_EDITOR = ID + ".workbookEditor";
  public static final String PERSPECTIVE = ID + ".perspective";
  public static final String TRY_IT = ID + ".tryIt";

  private Plugin() {}

  /** The picture {@code icons/NAME.svg}. */
  public static ImageDescriptor iconDescriptor(String name) {
    return ImageDescriptor.createFromURL(Platform.getBundle(ID).getEntry("icons/" + name + ".svg"));
  }

  /** The same as an image, which the workbench owns and disposes of. */
  public static Image icon(String name) {
    ImageRegistry images = JFaceResources.getImageRegistry();
    String key = ID + "." + name;
    if (images.getDescriptor(key) == null) {
      images.put(key, iconDescriptor(name));
    }
    return images.get(key);
  }

  /** The icon of a kind of name; null stands for a keyword. */
  public static Image icon(@Nullable SymbolKind kind) {
    if (kind == null) {
      return icon("keyword");
    }
    return icon(
        switch (kind) {
          case INPUT, MENU, ATTENTION, GROUP, FLOW, RELATION -> "input";
          case OPTION, LITERAL, CONSTANT, FEATURE -> "option";
          case TYPE -> "type";
          case VARIABLE, STORE, PARAMETER, COLUMN, LOCAL, UNKNOWN, FIELD, ATTRIBUTE -> "variable";
          case FUNCTION, TABLE, EXTERNAL, ACTION, TEST, NODE, LEMMA, RESPONSE -> "function";
          default -> "block";
        });
  }

  /** Logs a fault that the user can do nothing about. */
  public static void log(String message, Throwable cause) {
    Platform.getLog(Plugin.class).error(message, cause);
  }
}
