package org.ruleproof.diagrams;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ruleproof.diagrams.browsing.Picture;
import org.ruleproof.diagrams.drawing.Figure;
import org.ruleproof.diagrams.drawing.Layout;
import org.ruleproof.diagrams.drawing.NodeLook;
import org.ruleproof.diagrams.drawing.Scene;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.model.Graphs;

/** What every layout must keep to. */
final class Legibility {
  private Legibility() {}

  /**
   * All lies on the page, a frame encloses its members and its title, and nothing else overlaps.
   */
  static void assertNoOverlap(Graph graph, Layout layout) {
    Rectangle2D page = new Rectangle2D.Double(-0.5, -0.5, layout.width() + 1, layout.height() + 1);
    List<Element> placed =
        Graphs.elements(graph).filter(each -> layout.boxes().containsKey(each.getId())).toList();
    assertThat(placed).containsAll(graph.getNodes());
    for (Element one : placed) {
      assertThat(page.contains(layout.box(one))).as("%s is on the page", one.getId()).isTrue();
      if (one instanceof Node node) {
        assertThat(layout.box(node).getWidth() + 0.5)
            .as(node.getId())
            .isGreaterThan(NodeLook.size(node).width());
      }
      for (Element other : placed) {
        if (other instanceof Node member && isInside(member, one)) {
          assertThat(layout.box(one).contains(layout.box(member)))
              .as("%s is in %s", member.getId(), one.getId())
              .isTrue();
        }
        boolean clash =
            one != other
                && (one instanceof Node first
                        && other instanceof Node second
                        && !isInside(second, first)
                        && !isInside(first, second)
                    ? layout.box(one).intersects(layout.box(other))
                    : layout.face(one).intersects(layout.face(other)));
        assertThat(clash).as("%s overlaps %s", one.getId(), other.getId()).isFalse();
      }
    }
    assertThat(graph.getEdges())
        .allSatisfy(edge -> assertThat(layout.route(edge)).hasSizeGreaterThan(1));
  }

  static void assertFitsAPage(Picture picture) {
    Scene page = picture.page("Go into a folded box. ".repeat(5));
    assertThat(page.width()).isLessThanOrEqualTo(1600);
    assertThat(page.height()).isLessThanOrEqualTo(1200);
    assertThat(page.glyphs().stream().flatMap(glyph -> glyph.figures().stream()))
        .noneMatch(figure -> figure instanceof Figure.Text text && text.size() < 11);
    assertNoOverlap(picture.graph(), picture.layout());
  }

  private static boolean isInside(Node member, Element frame) {
    return Stream.iterate(Graphs.frameOf(member), Objects::nonNull, Graphs::frameOf)
        .anyMatch(frame::equals);
  }
}
