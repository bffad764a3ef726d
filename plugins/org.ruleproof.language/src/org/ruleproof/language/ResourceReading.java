package org.ruleproof.language;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.io.files.FileAccess;
import org.ruleproof.io.files.TextDecoder;
import org.ruleproof.language.lowering.FileContext;
import org.ruleproof.language.resource.ObjectPlaces;
import org.ruleproof.language.rules.Declaration;
import org.ruleproof.language.rules.FileReference;
import org.ruleproof.language.scoping.BuiltInDeclarations;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.syntax.Lexemes;

/**
 * A resource's text, lowered by the one reader, which here gets its imports from the resource set.
 */
final class ResourceReading {
  /** Which text of a resource to read: as it was loaded, or as it would be saved. */
  @FunctionalInterface
  interface Version {
    ResourceText of(RulesResource resource) throws IOException;
  }

  private final RulesResource resource;
  private final ResourceSet set;
  private final Version version;
  private final ResourceText text;
  private final Map<Path, ResourceText> texts = new HashMap<>();
  private final RuleFile file;

  ResourceReading(RulesResource resource, ResourceText text, Version version, Budget budget) {
    this.resource = resource;
    this.set = setOf(resource);
    this.version = version;
    this.text = text;
    texts.put(text.path(), text);
    TextDecoder decoder =
        new TextDecoder(
            path -> Optional.ofNullable(texts.get(path)).map(each -> each.decoded().charset()),
            path -> {});
    FileAccess files = FileAccess.of(this::bytes).decodedBy(decoder);
    file = new RuleReader(files, budget).open(text.path(), text.tree());
  }

  RuleFile file() {
    return file;
  }

  /** What a reference of this text stands for, under the name that it is written as. */
  Optional<IEObjectDescription> resolve(EObject reference) {
    return text.places()
        .span(reference)
        .flatMap(
            place ->
                (reference instanceof FileReference ? fileAt(place) : declarationAt(place))
                    .map(
                        target ->
                            EObjectDescription.create(
                                QualifiedName.create(Lexemes.name(place.text())), target)));
  }

  private Optional<? extends EObject> declarationAt(Span use) {
    return file.symbols().symbolAt(use).flatMap(this::declarationOf);
  }

  private Optional<Declaration> declarationOf(Symbol symbol) {
    return symbol.isBuiltIn()
        ? BuiltInDeclarations.of(symbol)
        : Optional.ofNullable(texts.get(Path.of(symbol.place().file())))
            .flatMap(home -> home.places().declarationNamedAt(symbol.place().start()));
  }

  private Optional<? extends EObject> fileAt(Span written) {
    Path path = FileContext.resolve(text.path(), Lexemes.text(written.text()));
    try {
      return Optional.ofNullable(path == null ? null : textOf(path))
          .map(ResourceText::places)
          .map(ObjectPlaces::root);
    } catch (IOException reported) {
      // Lowering has met the same, and it is among the resource's errors.
      return Optional.empty();
    }
  }

  private byte[] bytes(Path path, Budget budget) throws IOException {
    try {
      return textOf(path).bytes();
    } catch (IOException failure) {
      // The disk says why in the words that the command line would use.
      FileAccess.DISK.bytes(path, budget);
      throw failure;
    }
  }

  private ResourceText textOf(Path path) throws IOException {
    ResourceText known = texts.get(path);
    if (known == null) {
      known = version.of(load(uriOf(path)));
      texts.put(path, known);
    }
    return known;
  }

  /** An imported file is a rule file whatever its extension. */
  private RulesResource load(URI uri) throws IOException {
    Resource known = set.getResource(uri, false);
    if (!((known == null ? resource.create(uri) : known) instanceof RulesResource imported)) {
      throw new IOException("the resource set holds it as another kind of resource");
    }
    if (known == null) {
      set.getResources().add(imported);
    }
    try {
      if (imported.getContents().isEmpty()) {
        imported.load(set.getLoadOptions());
      }
      return imported;
    } catch (IOException failure) {
      if (known == null) {
        set.getResources().remove(imported);
      }
      throw failure;
    }
  }

  /** An import is relative to the resource's URI, unless only the disk has such a file. */
  private URI uriOf(Path path) {
    URI base = resource.getURI();
    Path folder = text.path().getParent();
    if (!base.isFile()
        && base.hasAbsolutePath()
        && folder != null
        && Objects.equals(folder.getRoot(), path.getRoot())) {
      URI uri = base.trimSegments(1);
      for (Path step : folder.relativize(path)) {
        String name = step.toString();
        uri =
            name.equals("..")
                ? uri.trimSegments(1)
                : uri.appendSegment(URI.encodeSegment(name, false));
      }
      if (set.getResource(uri, false) != null || set.getURIConverter().exists(uri, null)) {
        return uri;
      }
    }
    return URI.createFileURI(path.toString());
  }

  /**
   * The reader knows files by path, and reads tables from the disk. So this is the resource's file
   * where it has one, and otherwise a path that only spells its URI.
   */
  static Path pathOf(Resource resource) {
    URI uri = setOf(resource).getURIConverter().normalize(resource.getURI());
    if (uri.isPlatformResource()) {
      URI mapped = EcorePlugin.resolvePlatformResourcePath(uri.toPlatformString(true));
      uri = mapped != null ? mapped : uri;
    }
    URI local = uri.isPlatform() ? CommonPlugin.resolve(uri) : uri;
    String path =
        local.isFile() ? local.toFileString() : "/" + URI.decode(String.join("/", uri.segments()));
    return Path.of(path).toAbsolutePath().normalize();
  }

  private static ResourceSet setOf(Resource resource) {
    return Objects.requireNonNullElseGet(resource.getResourceSet(), ResourceSetImpl::new);
  }
}
