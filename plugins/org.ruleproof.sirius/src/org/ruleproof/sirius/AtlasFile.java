package org.ruleproof.sirius;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.diagrams.atlas.AtlasGraphs;
import org.ruleproof.diagrams.graph.Atlas;
import org.ruleproof.diagrams.graph.GraphFactory;
import org.ruleproof.io.loading.LoadedFile;
import org.ruleproof.ui.WorkspaceFiles;
import org.ruleproof.ui.builder.Checks;
import org.ruleproof.workspace.Workspace;

/**
 * The two files that Sirius needs beside a rule file: {@code NAME.rulegraph} with the derived
 * graphs, and {@code NAME.aird} with their diagrams as the person has arranged them.
 */
public record AtlasFile(IFile rules) {
  private static final String GRAPHS = "rulegraph";

  /** The rule file that an element of a loaded atlas came from. */
  static Optional<AtlasFile> holding(EObject element) {
    return Optional.ofNullable(element.eResource())
        .map(resource -> resource.getURI().trimFileExtension().toPlatformString(true))
        .map(
            path ->
                new AtlasFile(
                    ResourcesPlugin.getWorkspace()
                        .getRoot()
                        .getFile(IPath.fromPortableString(path))));
  }

  public IFile graphs() {
    return beside(GRAPHS);
  }

  IFile session() {
    return beside("aird");
  }

  URI graphsUri() {
    return uri(graphs());
  }

  URI sessionUri() {
    return uri(session());
  }

  Path rulesPath() {
    return WorkspaceFiles.pathOf(rules).orElseThrow();
  }

  /** Whether the rules were saved after the graphs. */
  boolean isBehind() {
    return rules.getLocalTimeStamp() > graphs().getLocalTimeStamp();
  }

  /**
   * Reads the rules and the atlas as they are saved.
   *
   * @param waits whether to wait for the solver, or else to take the findings that are known
   */
  public AtlasGraphs derive(boolean waits, Cancellation cancellation)
      throws IOException, CoreException {
    Workspace workspace = Checks.saved().cancelledBy(cancellation);
    LoadedFile file = workspace.load(rulesPath());
    return new AtlasGraphs(
        load(),
        file.document(),
        part ->
            waits
                ? Checks.checker().check(file, List.of(part), cancellation)
                : Checks.checker().known(file),
        waits,
        workspace.budget());
  }

  /** The atlas as it is on disk; an empty one if there is none. */
  public Atlas load() throws IOException, CoreException {
    if (!graphs().exists()) {
      return GraphFactory.eINSTANCE.createAtlas();
    }
    Resource resource = new XMIResourceImpl(graphsUri());
    try (InputStream in = graphs().getContents(true)) {
      resource.load(in, Map.of());
    }
    return (Atlas) resource.getContents().get(0);
  }

  /** Writes the atlas. Only for a session that is closed: an open one writes it itself. */
  public void store(Atlas atlas) throws IOException, CoreException {
    Resource resource = new XMIResourceImpl(graphsUri());
    resource.getContents().add(atlas);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    resource.save(bytes, Map.of(XMIResourceImpl.OPTION_ENCODING, "UTF-8"));
    InputStream content = new ByteArrayInputStream(bytes.toByteArray());
    if (graphs().exists()) {
      graphs().setContents(content, true, false, null);
    } else {
      graphs().create(content, true, null);
    }
  }

  private IFile beside(String extension) {
    return rules.getWorkspace().getRoot().getFile(rules.getFullPath().addFileExtension(extension));
  }

  private static URI uri(IFile file) {
    return URI.createPlatformResourceURI(file.getFullPath().toString(), true);
  }
}
