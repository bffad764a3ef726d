package org.ruleproof.help;

import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerHelpContextProvider;
import org.ruleproof.ui.builder.Markers;

/** Leads from an entry of the Problems view to its code. */
public final class MarkerHelp implements IMarkerHelpContextProvider {
  @Override
  public boolean hasHelpContextForMarker(IMarker marker) {
    return true;
  }

  @Override
  public String getHelpContextForMarker(IMarker marker) {
    return HelpContexts.idOf(marker.getAttribute(Markers.CODE, ""));
  }
}
