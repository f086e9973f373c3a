package org.canorder.workbench.projects;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.canorder.analysis.SalesImport;
import org.canorder.analysis.TableFile;
import org.canorder.core.input.InputException;
import org.canorder.history.HistoryOptions;
import org.canorder.history.cleaning.Cleaning;
import org.canorder.history.fit.FitOptions;
import org.canorder.model.ModelFiles;
import org.canorder.model.inventory.Model;
import org.canorder.tables.OptionNames;
import org.canorder.tables.ReadOptions;
import org.canorder.ui.files.LastFile;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;

/**
 * Opens a model of the made-up sales, in a project with their files. It is fitted the first time,
 * and then left alone.
 */
public final class OpenSalesExampleHandler extends OpenExampleHandler {
  private static final String POSTAGE = "POST";

  /** One at a time, so that a second click finds the model of the first. */
  @Override
  synchronized IFile model() throws CoreException, IOException, InputException {
    IProject project =
        Projects.ensure(ResourcesPlugin.getWorkspace().getRoot().getProject("Wholesaler"));
    IFile model = project.getFile("wholesaler.inventory");
    model.refreshLocal(IResource.DEPTH_ZERO, null);
    if (!model.exists()) {
      Model fitted = fit(pathOf(project, "sales.csv"), pathOf(project, "sales-items.csv"));
      fitted.setName("Café wholesaler (made up)");
      copy(project, "sales-adjustments.csv");
      model.create(new ByteArrayInputStream(ModelFiles.toBytes(fitted)), true, null);
      LastFile.of(model, LastFile.NEW_SALES)
          .remember(List.of(pathOf(project, "sales-next-week.csv")));
      LastFile.of(model, LastFile.STOCK).remember(List.of(pathOf(project, "sales-stock.csv")));
    }
    return model;
  }

  private static Model fit(Path sales, Path items) throws InputException {
    ReadOptions detecting = ReadOptions.detecting(OptionNames.COMMAND_LINE);
    SalesImport read =
        SalesImport.read(
            List.of(sales), HistoryOptions.of(detecting), Optional.empty(), lines -> true);
    return read.fit(
            new Cleaning(Optional.empty(), Optional.empty(), Set.of(), Set.of(POSTAGE), false),
            new SalesImport.Request(
                FitOptions.PLAIN,
                Optional.of(read.readItems(new TableFile(items, detecting))),
                Optional.empty(),
                false),
            Locale.ROOT)
        .fit()
        .model();
  }

  private static Path pathOf(IProject project, String name) throws CoreException, IOException {
    return copy(project, name).getLocation().toPath();
  }
}
