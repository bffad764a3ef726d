package org.ruleproof.diagrams.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.ruleproof.core.findings.Span;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.Place;

/** Finds the elements of a graph by where they are written. */
public final class PlaceIndex {
  /** The places in one text, by their start. */
  private static final class Text {
    final NavigableMap<Integer, List<Place>> byStart = new TreeMap<>();
    int longest;
  }

  private final Map<List<String>, Text> texts = new HashMap<>();

  public PlaceIndex(Graph graph) {
    Graphs.elements(graph).forEach(element -> element.getPlaces().forEach(this::add));
  }

  /** The elements of the smallest place that holds a span. */
  public List<Element> around(Span span) {
    return owners(smallestAround(span));
  }

  /** The elements around a caret; with none, the first that is written on its line. */
  public List<Element> nearest(Span caret) {
    List<Element> around = around(caret);
    Span line = caret.source().line(caret.source().lineAt(caret.start()));
    return around.isEmpty() ? at(line).stream().limit(1).toList() : around;
  }

  /** What a span is about: the elements inside it, or else those around it. */
  public List<Element> at(Span span) {
    return owners(placesAt(span));
  }

  /** Of the elements that a span is about, those that it is about as a whole: a link, say. */
  public List<Element> subjects(Span span) {
    Map<Element, Integer> extents = new LinkedHashMap<>();
    placesAt(span).forEach(place -> extents.merge(owner(place), length(place), Math::min));
    int largest = extents.values().stream().reduce(0, Math::max);
    extents.values().removeIf(extent -> extent < largest);
    return List.copyOf(extents.keySet());
  }

  private List<Place> placesAt(Span span) {
    List<Place> inside =
        textOf(span).byStart.subMap(span.start(), true, span.end(), false).values().stream()
            .flatMap(List::stream)
            .filter(place -> place.getEnd() <= span.end())
            .toList();
    return inside.isEmpty() ? smallestAround(span) : inside;
  }

  private List<Place> smallestAround(Span span) {
    Text text = textOf(span);
    List<Place> holding =
        text.byStart.subMap(span.start() - text.longest, true, span.start(), true).values().stream()
            .flatMap(List::stream)
            .filter(place -> place.getEnd() >= span.end())
            .toList();
    int smallest = holding.stream().mapToInt(PlaceIndex::length).min().orElse(0);
    return holding.stream().filter(place -> length(place) == smallest).toList();
  }

  private void add(Place place) {
    Text text = texts.computeIfAbsent(key(place), key -> new Text());
    text.byStart.computeIfAbsent(place.getStart(), start -> new ArrayList<>(1)).add(place);
    text.longest = Math.max(text.longest, length(place));
  }

  private Text textOf(Span span) {
    return texts.getOrDefault(key(GraphPlaces.of(span)), new Text());
  }

  private static List<String> key(Place place) {
    return List.of(place.getFile(), place.getCell());
  }

  private static int length(Place place) {
    return place.getEnd() - place.getStart();
  }

  private static List<Element> owners(List<Place> places) {
    return places.stream().map(PlaceIndex::owner).distinct().toList();
  }

  private static Element owner(Place place) {
    return (Element) place.eContainer();
  }
}
