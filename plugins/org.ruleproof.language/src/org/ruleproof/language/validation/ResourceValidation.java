package org.ruleproof.language.validation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.ValidationMessageAcceptor;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.io.loading.LoadedFile;
import org.ruleproof.language.resource.ObjectPlaces;
import org.ruleproof.language.rules.RulesFile;

/** Validates an EMF resource: each finding goes once on the innermost object at its place. */
public final class ResourceValidation implements ValidationRun {
  private final LoadedFile file;
  private final ObjectPlaces places;
  private final boolean edited;
  private final CheckOptions options;
  private final Map<EObject, List<Document.Part>> parts = new HashMap<>();
  private final Set<List<Object>> reported = new HashSet<>();

  /** The offsets of an {@code edited} model are those of no file, so its issues have none. */
  public ResourceValidation(
      LoadedFile file, ObjectPlaces places, boolean edited, CheckOptions options) {
    this.file = file;
    this.places = places;
    this.edited = edited;
    this.options = options;
    Map<Integer, EObject> blocks = new HashMap<>();
    for (EObject block : ((RulesFile) places.root()).getBlocks()) {
      places.span(block).ifPresent(span -> blocks.put(span.start(), block));
    }
    for (Document.Part part : file.document().parts()) {
      EObject owner = blocks.getOrDefault(part.extent().start(), places.root());
      parts.computeIfAbsent(owner, key -> new ArrayList<>()).add(part);
    }
  }

  @Override
  public CheckOptions options() {
    return options;
  }

  @Override
  public List<Finding> problems() {
    return file.document().problems();
  }

  @Override
  public List<Document.Part> partsOf(EObject node) {
    return parts.getOrDefault(node, List.of());
  }

  @Override
  public void report(List<Finding> findings, ValidationMessageAcceptor acceptor) {
    for (Finding finding : file.document().presentable(findings)) {
      if (reported.add(List.of(finding.place(), finding.code(), finding.message()))) {
        report(finding, acceptor);
      }
    }
  }

  /** Xtext takes issues only for the resource at hand, so an import stands for its file. */
  private void report(Finding finding, ValidationMessageAcceptor acceptor) {
    Span place = finding.place();
    String message = finding.message();
    if (place.source() != file.document().source()) {
      Path other = Path.of(place.file());
      message = "in %s, line %s: %s".formatted(other.getFileName(), place.line(), message);
      place = file.referenceTo(other);
    }
    EObject object = places.enclosing(place);
    String code = finding.code().id();
    int offset = place.start();
    int length = place.end() - offset;
    if (edited) {
      int anywhere = ValidationMessageAcceptor.INSIGNIFICANT_INDEX;
      switch (finding.severity()) {
        case ERROR -> acceptor.acceptError(message, object, null, anywhere, code);
        case WARNING -> acceptor.acceptWarning(message, object, null, anywhere, code);
        case INFO -> acceptor.acceptInfo(message, object, null, anywhere, code);
      }
    } else {
      switch (finding.severity()) {
        case ERROR -> acceptor.acceptError(message, object, offset, length, code);
        case WARNING -> acceptor.acceptWarning(message, object, offset, length, code);
        case INFO -> acceptor.acceptInfo(message, object, offset, length, code);
      }
    }
  }
}
