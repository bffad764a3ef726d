package org.ruleproof.sirius;

import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.notify.impl.AdapterFactoryImpl;
import org.eclipse.emf.edit.provider.ChangeNotifier;
import org.eclipse.emf.edit.provider.IChangeNotifier;
import org.eclipse.emf.edit.provider.INotifyChangedListener;
import org.jspecify.annotations.Nullable;
import org.ruleproof.diagrams.graph.GraphPackage;

/** Gives the Model Explorer and the Properties view a {@link GraphItem} for each stored object. */
public final class GraphItems extends AdapterFactoryImpl implements IChangeNotifier {
  private final ChangeNotifier listeners = new ChangeNotifier();

  @Override
  public boolean isFactoryForType(Object type) {
    return type == GraphPackage.eINSTANCE
        || (type instanceof Class<?> wanted && wanted.isAssignableFrom(GraphItem.class));
  }

  @Override
  public Adapter adapt(Notifier target, Object type) {
    return super.adapt(target, this);
  }

  /** The text of a property has no adapter, and must not be taken for its own. */
  @Override
  protected @Nullable Object resolve(Object object, Object type) {
    return null;
  }

  @Override
  protected Adapter createAdapter(Notifier target) {
    return new GraphItem(this);
  }

  @Override
  public void addListener(INotifyChangedListener listener) {
    listeners.addListener(listener);
  }

  @Override
  public void removeListener(INotifyChangedListener listener) {
    listeners.removeListener(listener);
  }

  @Override
  public void fireNotifyChanged(Notification notification) {
    listeners.fireNotifyChanged(notification);
  }
}
