package org.ruleproof.sirius;

import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.jspecify.annotations.Nullable;
import org.ruleproof.diagrams.graph.Graph;

/**
 * A Sirius session, and every call to Sirius. No test of this project can show that these names
 * match Sirius's: repeat the check in docs/sirius.md after any change here.
 */
final class Sirius {
  private static final String CORE = "org.eclipse.sirius";
  private static final String UI = "org.eclipse.sirius.ui";
  private static final String DIAGRAM = "org.eclipse.sirius.diagram";
  private static final String DIAGRAM_UI = "org.eclipse.sirius.diagram.ui";
  private static final String SESSION = CORE + ".business.api.session.Session";
  private static final String SESSIONS = CORE + ".business.api.session.SessionManager";
  private static final String DIALECTS = CORE + ".business.api.dialect.DialectManager";
  private static final String UI_SESSION = UI + ".business.api.session.IEditingSession";
  private static final String UI_SESSIONS = UI + ".business.api.session.SessionUIManager";
  private static final String UI_EVENT = UI + ".business.api.session.EditingSessionEvent";
  private static final String UI_DIALECTS = UI + ".business.api.dialect.DialectUIManager";
  private static final String USER_SESSION = UI + ".business.api.session.UserSession";

  private final Object session;

  private Sirius(Object session) {
    this.session = session;
  }

  static boolean isInstalled() {
    return Platform.getBundle(DIAGRAM_UI) != null;
  }

  static void registerViewpoint() {
    String registry = CORE + ".business.api.componentization.ViewpointRegistry";
    call(
        registry,
        ask(registry, null, "getInstance"),
        "registerFromPlugin",
        "org.ruleproof.sirius/description/ruleproof.odesign");
  }

  /** The session of a representations file, if it is open. */
  static Optional<Sirius> existing(URI aird) {
    return Optional.ofNullable(call(SESSIONS, instance(SESSIONS), "getExistingSession", aird))
        .map(Sirius::new)
        .filter(Sirius::isOpen);
  }

  /** Opens the session of a representations file, which is made if it is missing. */
  static Sirius open(URI aird) {
    Sirius sirius = new Sirius(ask(SESSIONS, instance(SESSIONS), "getSession", aird, monitor()));
    if (!sirius.isOpen()) {
      call(SESSION, sirius.session, "open", monitor());
    }
    return sirius;
  }

  EditingDomain domain() {
    return (EditingDomain) ask(SESSION, session, "getTransactionalEditingDomain");
  }

  void save() {
    call(SESSION, session, "save", monitor());
  }

  /** Closes its editors too. What is not saved by then is lost. */
  void close() {
    Object ui = call(UI_SESSIONS, instance(UI_SESSIONS), "getUISession", session);
    if (ui != null) {
      call(UI_SESSION, ui, "close", false);
      call(UI_SESSIONS, instance(UI_SESSIONS), "remove", ui);
    }
    call(SESSION, session, "close", monitor());
  }

  /** Does work that may add diagrams. Sirius's own saving in the background must wait meanwhile. */
  void editing(Runnable work) {
    Object ui = ask(UI_SESSIONS, instance(UI_SESSIONS), "getOrCreateUISession", session);
    call(UI_SESSION, ui, "open");
    call(
        UI_SESSION,
        ui,
        "notify",
        constant(UI_EVENT, "REPRESENTATION_ABOUT_TO_BE_CREATED_BEFORE_OPENING"));
    try {
      work.run();
    } finally {
      call(UI_SESSION, ui, "notify", constant(UI_EVENT, "REPRESENTATION_CREATED_BEFORE_OPENING"));
    }
  }

  boolean hasModel() {
    return !all(SESSION, session, "getSemanticResources").isEmpty();
  }

  /** Makes a file of graphs the session's model, and turns the viewpoint on. */
  void adopt(URI graphs) {
    if (!hasModel()) {
      execute(
          make(
              CORE + ".tools.api.command.semantic.AddSemanticResourceCommand",
              session,
              graphs,
              monitor()));
    }
    call(USER_SESSION, make(USER_SESSION, session), "selectViewpoint", "Ruleproof");
  }

  /** The diagrams that the session has of a graph. */
  List<EObject> diagramsOf(Graph graph) {
    return all(DIALECTS, instance(DIALECTS), "getRepresentations", graph, session);
  }

  EObject createDiagram(Graph graph, String title) {
    Object viewpoints = ask(SESSION, session, "getSelectedViewpoints", false);
    Object description =
        all(
                DIALECTS,
                instance(DIALECTS),
                "getAvailableRepresentationDescriptions",
                viewpoints,
                graph)
            .get(0);
    String type = CORE + ".business.api.dialect.command.CreateRepresentationCommand";
    Object command = make(type, session, description, graph, title, monitor());
    execute(command);
    EObject diagram = (EObject) ask(type, command, "getCreatedRepresentation");
    // This marker would have Sirius arrange the diagram when it opens, which overlaps texts.
    diagram
        .eAdapters()
        .removeIf(marker -> marker.getClass().getSimpleName().equals("NotYetOpenedDiagramAdapter"));
    return diagram;
  }

  /**
   * Gives a diagram a figure for each element of its graph, open or not, and leaves it to the
   * caller to place the new ones. It must run within a command.
   */
  void refresh(EObject diagram) {
    call(DIALECTS, instance(DIALECTS), "refresh", diagram, monitor());
    EObject page = Notation.pageOf(diagram);
    String factory = DIAGRAM + ".business.api.refresh.CanonicalSynchronizerFactory";
    call(
        DIAGRAM + ".business.api.refresh.CanonicalSynchronizer",
        ask(factory, instance(factory), "createCanonicalSynchronizer", page),
        "synchronize");
    String layouts = DIAGRAM_UI + ".business.api.view.SiriusLayoutDataManager";
    call(layouts, instance(layouts), "removeLayoutViews", page);
    // Sirius would select the new figures and scroll to them, as if the person had made them.
    ByName.set(ByName.one(diagram, "uiState"), "elementsToSelect", List.of(diagram));
  }

  boolean isShowing(EObject diagram) {
    return editorOf(diagram) != null;
  }

  /** Scrolls a figure into sight, if its diagram is open. */
  void reveal(EObject diagram, EObject figure) {
    Object editor = editorOf(diagram);
    if (editor != null) {
      call(UI_DIALECTS, instance(UI_DIALECTS), "selectAndReveal", editor, List.of(figure));
      call(UI_DIALECTS, instance(UI_DIALECTS), "setSelection", editor, List.of());
    }
  }

  void openEditor(EObject diagram) {
    call(UI_DIALECTS, instance(UI_DIALECTS), "openEditor", session, diagram, monitor());
  }

  private @Nullable Object editorOf(EObject diagram) {
    Object ui = call(UI_SESSIONS, instance(UI_SESSIONS), "getUISession", session);
    return ui == null ? null : call(UI_SESSION, ui, "getEditor", diagram);
  }

  private boolean isOpen() {
    return (Boolean) ask(SESSION, session, "isOpen");
  }

  private void execute(Object command) {
    domain().getCommandStack().execute((Command) command);
  }

  private static IProgressMonitor monitor() {
    return new NullProgressMonitor();
  }

  private static Object instance(String type) {
    return constant(type, "INSTANCE");
  }

  private static Object constant(String type, String name) {
    try {
      return load(type).getField(name).get(null);
    } catch (ReflectiveOperationException failure) {
      throw unfit(failure);
    }
  }

  private static Object make(String type, Object... arguments) {
    try {
      return fitting(Stream.of(load(type).getConstructors()), type, arguments)
          .newInstance(arguments);
    } catch (ReflectiveOperationException failure) {
      throw unfit(failure);
    }
  }

  @SuppressWarnings(
      "unchecked") // Each caller's method is declared to return a collection of these.
  private static <T> List<T> all(String type, Object target, String method, Object... arguments) {
    return List.copyOf((Collection<T>) ask(type, target, method, arguments));
  }

  private static Object ask(
      String type, @Nullable Object target, String method, Object... arguments) {
    return Objects.requireNonNull(call(type, target, method, arguments), method);
  }

  /** Methods are looked up on the API type, since the class of the target may not be public. */
  private static @Nullable Object call(
      String type, @Nullable Object target, String method, Object... arguments) {
    try {
      var named = Stream.of(load(type).getMethods()).filter(each -> each.getName().equals(method));
      return fitting(named, type + "." + method, arguments).invoke(target, arguments);
    } catch (ReflectiveOperationException failure) {
      throw unfit(failure);
    }
  }

  private static <E extends Executable> E fitting(
      Stream<E> candidates, String name, Object[] arguments) throws NoSuchMethodException {
    return candidates
        .filter(each -> each.getParameterCount() == arguments.length)
        .filter(
            each ->
                IntStream.range(0, arguments.length)
                    .allMatch(i -> takes(each.getParameterTypes()[i], arguments[i])))
        .findFirst()
        .orElseThrow(() -> new NoSuchMethodException(name));
  }

  private static boolean takes(Class<?> parameter, Object argument) {
    return parameter == boolean.class
        ? argument instanceof Boolean
        : parameter.isInstance(argument);
  }

  private static Class<?> load(String type) throws ClassNotFoundException {
    return Platform.getBundle(type.replaceFirst("\\.(business|tools)\\..*", "")).loadClass(type);
  }

  private static IllegalStateException unfit(ReflectiveOperationException failure) {
    return failure instanceof InvocationTargetException thrown
        ? new IllegalStateException("Sirius failed", thrown.getCause())
        : new IllegalStateException(
            "This version of Sirius lacks a call that Ruleproof needs", failure);
  }
}
