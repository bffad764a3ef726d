package org.ruleproof.ui.launch;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.CommonTab;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The pages of a run in the Run Configurations dialog. */
public final class RunTabs extends AbstractLaunchConfigurationTabGroup {
  @Override
  public void createTabs(ILaunchConfigurationDialog dialog, String mode) {
    setTabs(new MainTab(), new CommonTab());
  }

  private static final class MainTab extends AbstractLaunchConfigurationTab {
    private final Map<String, Text> fields = new LinkedHashMap<>();

    @Override
    public String getName() {
      return "Rules";
    }

    @Override
    public void createControl(Composite parent) {
      Composite page = new Composite(parent, SWT.NONE);
      page.setLayout(new GridLayout(2, false));
      addField(page, RunLaunch.FILE, "&File:", "The full path of a .rules file");
      addField(page, RunLaunch.BLOCK, "&Block:", "Needed if the file has several");
      addField(page, RunLaunch.ARGUMENTS, "&Arguments:", "--set quantity=2 --explain");
      setControl(page);
    }

    private void addField(Composite page, String attribute, String label, String hint) {
      new Label(page, SWT.NONE).setText(label);
      Text field = new Text(page, SWT.BORDER);
      field.setMessage(hint);
      field.addModifyListener(event -> updateLaunchConfigurationDialog());
      GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
      fields.put(attribute, field);
    }

    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {}

    @Override
    public void initializeFrom(ILaunchConfiguration configuration) {
      try {
        for (Map.Entry<String, Text> field : fields.entrySet()) {
          field.getValue().setText(configuration.getAttribute(field.getKey(), ""));
        }
      } catch (CoreException e) {
        setErrorMessage(e.getMessage());
      }
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy configuration) {
      fields.forEach(
          (attribute, field) ->
              configuration.setAttribute(
                  attribute, field.getText().isEmpty() ? null : field.getText()));
    }
  }
}
