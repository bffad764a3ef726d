package org.ruleproof.language;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Streams;
import com.google.inject.Injector;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ruleproof.language.rules.Declaration;
import org.ruleproof.language.rules.RulesFile;

/** Rule files as EMF resources, for tests. */
public final class Resources {
  public static final Injector INJECTOR = RulesStandaloneSetup.doSetup();

  private Resources() {}

  public static Resource load(Path file) {
    return load(file, new ResourceSetImpl());
  }

  public static Resource load(Path file, ResourceSet set) {
    return set.getResource(URI.createFileURI(file.toString()), true);
  }

  public static Resource of(String text) throws IOException {
    Resource resource = new ResourceSetImpl().createResource(URI.createFileURI("test.rules"));
    resource.load(new ByteArrayInputStream(text.getBytes(UTF_8)), null);
    return resource;
  }

  public static RulesFile root(Resource resource) {
    return (RulesFile) resource.getContents().get(0);
  }

  public static <T> List<T> all(Resource resource, Class<T> type) {
    return Streams.stream(resource.getAllContents())
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  /** The first that is written with this name. */
  public static Declaration declaration(Resource resource, String name) {
    return all(resource, Declaration.class).stream()
        .filter(each -> each.getName().getText().equals(name))
        .findFirst()
        .orElseThrow();
  }

  public static byte[] bytes(Resource resource) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    resource.save(out, null);
    return out.toByteArray();
  }

  public static String text(Resource resource) throws IOException {
    return new String(bytes(resource), UTF_8);
  }

  /** Whether the trees are equal, links aside. */
  public static boolean sameTree(EObject one, EObject other) {
    return new EcoreUtil.EqualityHelper() {
      @Override
      protected boolean haveEqualFeature(EObject left, EObject right, EStructuralFeature feature) {
        return (feature instanceof EReference link && !link.isContainment())
            || super.haveEqualFeature(left, right, feature);
      }
    }.equals(one, other);
  }
}
