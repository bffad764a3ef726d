package org.ruleproof.ui.builder;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.jspecify.annotations.Nullable;
import org.ruleproof.ui.Plugin;

/** Marks a project whose files are checked whether or not they are open. */
public final class RulesNature implements IProjectNature {
  public static final String ID = Plugin.ID + ".nature";

  private @Nullable IProject project;

  /** Gives the project this nature, or takes it away. */
  public static void set(IProject project, boolean wanted) throws CoreException {
    IProjectDescription description = project.getDescription();
    Stream<String> others = Arrays.stream(description.getNatureIds()).filter(id -> !id.equals(ID));
    description.setNatureIds(
        Stream.concat(others, wanted ? Stream.of(ID) : Stream.empty()).toArray(String[]::new));
    project.setDescription(description, null);
  }

  @Override
  public void configure() throws CoreException {
    setBuilder(true);
  }

  @Override
  public void deconfigure() throws CoreException {
    setBuilder(false);
    RulesBuilder.forget(getProject());
  }

  @Override
  public IProject getProject() {
    return Objects.requireNonNull(project);
  }

  @Override
  public void setProject(IProject project) {
    this.project = project;
  }

  private void setBuilder(boolean wanted) throws CoreException {
    IProjectDescription description = getProject().getDescription();
    ICommand ours = description.newCommand();
    ours.setBuilderName(RulesBuilder.ID);
    Stream<ICommand> others =
        Arrays.stream(description.getBuildSpec())
            .filter(command -> !command.getBuilderName().equals(RulesBuilder.ID));
    description.setBuildSpec(
        Stream.concat(others, wanted ? Stream.of(ours) : Stream.empty()).toArray(ICommand[]::new));
    getProject().setDescription(description, null);
  }
}
