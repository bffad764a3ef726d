package org.ruleproof.language;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.util.Triple;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.io.files.DecodedText;
import org.ruleproof.io.files.FileAccess;
import org.ruleproof.io.files.TextDecoder;
import org.ruleproof.language.resource.FindingDiagnostic;
import org.ruleproof.language.resource.ObjectPlaces;
import org.ruleproof.language.scoping.ResolvedNames;
import org.ruleproof.language.serializer.ReferenceSerializer;
import org.ruleproof.language.syntax.Edit;
import org.ruleproof.language.syntax.SyntaxTree;
import org.ruleproof.language.validation.ResourceValidation;
import org.ruleproof.language.validation.ValidationRun;

/**
 * A rule file as an EMF resource. Its references are linked by the text as it was loaded, so that
 * they lead to a declaration even after that is renamed. It is validated as it would be saved.
 */
public class RulesResource extends LazyLinkingResource
    implements ResolvedNames, ValidationRun.Subject {
  private final IResourceFactory factory;
  private @Nullable ResourceText loaded;
  private @Nullable ResourceReading linked;

  /** Unlike {@code isModified}, this needs no tracking and outlasts a save. */
  private boolean edited;

  @Inject
  public RulesResource(IResourceFactory factory) {
    this.factory = factory;
    // Otherwise EMF empties the file before it learns that the model cannot be written.
    defaultSaveOptions =
        Map.of(OPTION_SAVE_ONLY_IF_CHANGED, OPTION_SAVE_ONLY_IF_CHANGED_MEMORY_BUFFER);
  }

  Resource create(URI uri) {
    return factory.createResource(uri);
  }

  @Override
  protected void doLoad(InputStream in, @Nullable Map<?, ?> options) throws IOException {
    Path path = ResourceReading.pathOf(this);
    Optional<Charset> named =
        Optional.ofNullable(options == null ? null : (String) options.get(OPTION_ENCODING))
            .or(() -> Optional.of(getEncoding()))
            .map(Charset::forName);
    byte[] bytes;
    try {
      bytes =
          in instanceof LazyStringInputStream text
              ? encode(text.getString())
              : FileAccess.readAll(in, Budget.STANDARD);
    } catch (LimitExceeded exceeded) {
      throw new IOException(exceeded.getMessage(), exceeded);
    }
    DecodedText decoded = new TextDecoder(file -> named, file -> {}).decode(path, bytes);
    SyntaxTree tree = ParsedFile.of(path, decoded, Budget.STANDARD).tree();
    IParseResult result = parse(tree);
    EObject root = result.getRootASTElement();
    loaded =
        new ResourceText(path, bytes, decoded, tree, ObjectPlaces.ofParsed(root, tree.source()));
    updateInternalState(getParseResult(), result);
    edited = false;
    root.eAdapters()
        .add(
            new EContentAdapter() {
              @Override
              public void notifyChanged(Notification change) {
                edited |= !change.isTouch() && !isUpdating;
                super.notifyChanged(change);
              }
            });
    if (options != null && Boolean.TRUE.equals(options.get(OPTION_RESOLVE_ALL))) {
      resolveLazyCrossReferences(CancelIndicator.NullImpl);
    }
  }

  /**
   * Xtext's parser gets blanks for what ours has skipped. It would make objects with holes of that
   * text, and has no limit on how deep they nest.
   */
  private IParseResult parse(SyntaxTree tree) {
    List<Edit> blanks =
        tree.skipped().stream()
            .map(span -> new Edit(span, CharMatcher.noneOf("\r\n").replaceFrom(span.text(), ' ')))
            .toList();
    return getParser().parse(new StringReader(Edit.apply(tree.source().text(), blanks)));
  }

  @Override
  protected void doUnload() {
    super.doUnload();
    loaded = null;
    linked = null;
  }

  /** A change anywhere may change what a name means, so there is no partial parse. */
  @Override
  public void update(int offset, int replacedLength, String newText) {
    StringBuilder text = new StringBuilder(Objects.requireNonNull(loaded).decoded().text());
    try {
      reparse(text.replace(offset, offset + replacedLength, newText).toString());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Override
  public String getEncoding() {
    return (loaded == null ? UTF_8 : loaded.decoded().charset()).name();
  }

  @Override
  protected void addSyntaxErrors() {
    addErrors(Objects.requireNonNull(loaded).tree().errors().stream());
  }

  @Override
  protected void doLinking() {
    linked = null;
    super.doLinking();
  }

  @Override
  public synchronized Optional<IEObjectDescription> resolve(EObject reference) {
    if (loaded == null) {
      return Optional.empty();
    }
    if (linked == null) {
      linked = new ResourceReading(this, loaded, RulesResource::asLoaded, Budget.STANDARD);
      Document document = linked.file().document();
      getErrors().removeIf(FindingDiagnostic.class::isInstance);
      addErrors(
          document
              .presentable(
                  Stream.concat(
                          document.problems().stream(),
                          document.parts().stream().flatMap(part -> part.problems().stream()))
                      .toList())
              .stream()
              .filter(problem -> problem.code().stopsCommands()));
    }
    return linked.resolve(reference);
  }

  private void addErrors(Stream<Finding> errors) {
    if (!isValidationDisabled()) {
      getErrors().addAll(errors.map(FindingDiagnostic::new).toList());
    }
  }

  /** A copy may still hold the proxy of an object that has been removed. */
  @Override
  protected @Nullable EObject getEObject(
      String fragment, Triple<EObject, EReference, INode> reference) {
    return reference.getFirst().eResource() == null ? null : super.getEObject(fragment, reference);
  }

  /** Lowering has said why a name is not linked, and with a hint. */
  @Override
  protected void createAndAddDiagnostic(Triple<EObject, EReference, INode> reference) {}

  @Override
  protected void removeDiagnostic(Triple<EObject, EReference, INode> reference) {}

  @Override
  public ValidationRun startValidation(CancelIndicator indicator) {
    Budget budget = Budget.STANDARD.cancelledBy(indicator::isCanceled);
    ResourceText text;
    try {
      text = asSaved();
    } catch (IOException failure) {
      Source none = Source.of(ResourceReading.pathOf(this).toString(), "");
      String message = String.valueOf(failure.getMessage());
      text =
          textOf(
              new byte[0],
              "",
              SyntaxTree.refused(Finding.of(Code.SYNTAX, none.whole(), "", message)));
    }
    RuleFile file = new ResourceReading(this, text, RulesResource::asSaved, budget).file();
    return new ResourceValidation(
        file, text.places(), text != loaded, new CheckOptions(budget, false));
  }

  @Override
  public void doSave(OutputStream out, @Nullable Map<?, ?> options) throws IOException {
    SaveOptions how = SaveOptions.getOptions(options);
    out.write((how.isFormatting() ? serialize(how) : asSaved()).bytes());
  }

  private ResourceText asLoaded() throws IOException {
    return loaded != null ? loaded : asSaved();
  }

  private ResourceText asSaved() throws IOException {
    return loaded == null || isEdited() || refersToRenamed()
        ? serialize(SaveOptions.defaultOptions())
        : loaded;
  }

  private boolean isEdited() {
    return edited || (loaded != null && !getContents().equals(List.of(loaded.places().root())));
  }

  private boolean refersToRenamed() {
    if (getResourceSet() == null
        || getResourceSet().getResources().stream()
            .noneMatch(other -> other instanceof RulesResource rules && rules.isEdited())) {
      return false;
    }
    for (Iterator<EObject> all = getAllContents(); all.hasNext(); ) {
      if (ReferenceSerializer.isOutdated(all.next())) {
        return true;
      }
    }
    return false;
  }

  private ResourceText serialize(SaveOptions options) throws IOException {
    String refusal = "the model cannot be written as text: ";
    if (loaded != null && !loaded.tree().errors().isEmpty()) {
      throw new IOException(
          refusal + "it was loaded with a syntax error, and lacks part of the file");
    }
    String text;
    try {
      text = getSerializer().serialize(getContents().get(0), options);
    } catch (RuntimeException failure) {
      throw new IOException(refusal + failure.getMessage(), failure);
    }
    Path path = ResourceReading.pathOf(this);
    return textOf(encode(text), text, ParsedFile.of(path, text, Budget.STANDARD).tree());
  }

  private ResourceText textOf(byte[] bytes, String text, SyntaxTree tree) {
    return new ResourceText(
        Path.of(tree.source().file()),
        bytes,
        new DecodedText(text, Charset.forName(getEncoding()), false, -1),
        tree,
        ObjectPlaces.ofSerialized(getContents().get(0), tree));
  }

  /** In the encoding that was loaded, and with a byte order mark if there was one. */
  private byte[] encode(String text) throws IOException {
    String marked = (loaded == null ? "" : loaded.decoded().mark()) + text;
    ByteBuffer encoded =
        Charset.forName(getEncoding()).newEncoder().encode(CharBuffer.wrap(marked));
    byte[] bytes = new byte[encoded.remaining()];
    encoded.get(bytes);
    return bytes;
  }
}
