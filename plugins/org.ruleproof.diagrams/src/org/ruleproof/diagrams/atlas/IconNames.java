package org.ruleproof.diagrams.atlas;

import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.ruleproof.diagrams.drawing.NodeLook;
import org.ruleproof.diagrams.graph.Alarm;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.Sign;
import org.ruleproof.diagrams.graph.State;

/** Names the icons of the Sirius bundle, which show things as Sirius draws them. */
public final class IconNames {
  static final String DIAGRAM = "diagram";
  static final String FINDING = "finding";
  static final String FOLDED = "folded";
  static final String OUTSIDE = "outside";
  static final String HIDDEN = "hidden";
  static final String UP = "up";

  private IconNames() {}

  /** That of any object of an atlas. */
  public static String ofAny(EObject part) {
    if (part instanceof Node node) {
      return of(node);
    }
    if (part instanceof Edge edge) {
      return of(edge.getKind());
    }
    if (part instanceof Sign sign) {
      return sign.getIcon();
    }
    return part instanceof Graph graph && graph.getKind() == GraphKind.FINDING ? FINDING : DIAGRAM;
  }

  static String of(Node node) {
    if (NodeLook.of(node) == NodeLook.STACK) {
      return FOLDED;
    }
    Stencil stencil = Stencil.of(node);
    return stencil == Stencil.CARD
        ? node.getKind().getLiteral()
        : stencil.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static String of(EdgeKind kind) {
    return switch (kind) {
      case AND, DEPENDENCY, CONSUMABLE, ARC, TEST_ARC -> "arrow";
      case OR -> "hollow-arrow";
      case NOT, ABSENCE -> "negation";
      case CHILD, MENTION -> "line";
      case IMPLICATION, CALL -> "i-link";
      default -> kind.getLiteral();
    };
  }

  /** Empty for a state that has no decorator. */
  public static String of(State state) {
    return switch (state) {
      case ALWAYS, PROVED -> "tick";
      case NEVER, FAILED -> "cross";
      case UNDECIDED -> "undecided";
      case PLAIN, WORKING, MARKED -> "";
    };
  }

  /** Empty where there is no finding. */
  public static String of(Alarm alarm) {
    return alarm == Alarm.NONE ? "" : alarm.getLiteral();
  }
}
