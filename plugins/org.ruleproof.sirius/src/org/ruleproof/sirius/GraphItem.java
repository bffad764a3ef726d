package org.ruleproof.sirius;

import java.util.Collection;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.UnexecutableCommand;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.CommandParameter;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.IEditingDomainItemProvider;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.eclipse.emf.edit.provider.IStructuredItemContentProvider;
import org.eclipse.emf.edit.provider.ITreeItemContentProvider;
import org.eclipse.emf.edit.provider.ItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ItemProviderAdapter;
import org.eclipse.emf.edit.provider.ViewerNotification;
import org.ruleproof.diagrams.atlas.IconNames;
import org.ruleproof.diagrams.atlas.PlainWords;
import org.ruleproof.diagrams.graph.Atlas;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphPackage;

/** Presents a stored object in the user's words, and lets nothing of it be changed. */
final class GraphItem extends ItemProviderAdapter
    implements IEditingDomainItemProvider,
        IStructuredItemContentProvider,
        ITreeItemContentProvider,
        IItemLabelProvider,
        IItemPropertySource {
  GraphItem(AdapterFactory factory) {
    super(factory);
  }

  @Override
  public String getText(Object object) {
    return PlainWords.name((EObject) object);
  }

  /** Sirius also puts this before the label of a card or a sign. */
  @Override
  public Object getImage(Object object) {
    return Platform.getBundle("org.ruleproof.sirius")
        .getEntry("icons/" + IconNames.ofAny((EObject) object) + ".svg");
  }

  @Override
  public Collection<?> getChildren(Object object) {
    if (object instanceof Atlas atlas) {
      return atlas.getGraphs();
    }
    return object instanceof Graph graph ? graph.getNodes() : List.of();
  }

  @Override
  public boolean hasChildren(Object object) {
    return !getChildren(object).isEmpty();
  }

  @Override
  public List<IItemPropertyDescriptor> getPropertyDescriptors(Object object) {
    return PlainWords.properties((EObject) object).entrySet().stream()
        .map(each -> property(each.getKey(), each.getValue()))
        .toList();
  }

  @Override
  public Command createCommand(
      Object object,
      EditingDomain domain,
      Class<? extends Command> type,
      CommandParameter details) {
    return UnexecutableCommand.INSTANCE;
  }

  @Override
  public void notifyChanged(Notification change) {
    fireNotifyChanged(new ViewerNotification(change, change.getNotifier(), true, true));
  }

  private IItemPropertyDescriptor property(String name, String value) {
    // Sirius asks each property for its feature. None of these has one, and any text will do.
    return new ItemPropertyDescriptor(
        adapterFactory, name, name, GraphPackage.Literals.ELEMENT__LABEL, false) {
      @Override
      public Object getPropertyValue(Object object) {
        return value;
      }

      @Override
      public String getId(Object object) {
        return name;
      }

      @Override
      public boolean isPropertySet(Object object) {
        return false;
      }
    };
  }
}
