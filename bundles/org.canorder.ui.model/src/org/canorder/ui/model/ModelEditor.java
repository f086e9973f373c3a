package org.canorder.ui.model;

import java.util.Optional;
import org.canorder.model.ModelFiles;
import org.canorder.ui.CommandIds;
import org.canorder.ui.CommandStarter;
import org.canorder.ui.Messages;
import org.canorder.ui.Pages;
import org.canorder.ui.files.ModelAccess;
import org.canorder.ui.model.editing.EditedModel;
import org.canorder.ui.model.faults.Checker;
import org.canorder.ui.model.page.ModelPage;
import org.canorder.ui.model.storage.ModelStorage;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.dialogs.SaveAsDialog;
import org.eclipse.ui.forms.widgets.Form;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.statushandlers.StatusManager;

/** The editor of .inventory files. */
public final class ModelEditor extends EditorPart implements IGotoMarker {
  private FormToolkit toolkit;
  private Composite body;
  private Label placeholder;
  private ModelStorage storage;
  private EditedModel edited;
  private ModelPage page;
  private Optional<IMarker> wanted = Optional.empty();

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  @Override
  public void createPartControl(Composite parent) {
    toolkit = Pages.toolkit(parent);
    Form form = toolkit.createForm(parent);

    body = form.getBody();
    GridLayoutFactory.fillDefaults().margins(24, 24).applyTo(body);
    placeholder = toolkit.createLabel(body, "Opening…", SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, SWT.DEFAULT).applyTo(placeholder);
    if (getEditorInput() instanceof IFileEditorInput input) {
      storage = new ModelStorage(input.getFile(), body, new StorageOwner());
    } else {
      placeholder.setText(
          "This model is in no project. Copy it into one, so that its runs have a place.");
    }
  }

  @Override
  public void setFocus() {
    if (page == null) {
      body.setFocus();
    } else {
      page.setFocus();
    }
  }

  @Override
  public boolean isDirty() {
    return page != null && (edited.isDirty() || page.grid().isTyping());
  }

  @Override
  public boolean isSaveAsAllowed() {
    return edited != null;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    if (page != null && !(page.finishTyping() && storage.save(storage.file()))) {
      monitor.setCanceled(true);
    }
  }

  @Override
  public void doSaveAs() {
    if (!page.finishTyping()) {
      return;
    }
    SaveAsDialog dialog = new SaveAsDialog(getSite().getShell());
    dialog.setOriginalFile(storage.file());
    if (dialog.open() != Window.OK) {
      return;
    }
    IPath chosen = dialog.getResult();
    boolean named = ModelFiles.EXTENSION.equals(chosen.getFileExtension());
    IFile target =
        ResourcesPlugin.getWorkspace()
            .getRoot()
            .getFile(named ? chosen : chosen.addFileExtension(ModelFiles.EXTENSION));
    // The dialog has asked only about the name as it was typed.
    if (named
        || !target.exists()
        || Messages.mayReplace(getSite().getShell(), "Save As", target.getName())) {
      storage.save(target);
    }
  }

  @Override
  public void gotoMarker(IMarker marker) {
    if (page == null) {
      wanted = Optional.of(marker);
    } else {
      page.reveal(marker);
    }
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return type.equals(ModelAccess.class) ? type.cast(edited) : super.getAdapter(type);
  }

  private void execute(String command) {
    if (page.finishTyping()) {
      CommandStarter.execute(getSite(), command);
    }
  }

  private void showProblems() {
    try {
      getSite().getPage().showView(CommandIds.PROBLEMS_VIEW);
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
    }
  }

  private final class StorageOwner implements ModelStorage.Owner {
    @Override
    public void loaded(EditedModel model) {
      edited = model;
      placeholder.dispose();
      page =
          new ModelPage(
              body, toolkit, model, ModelEditor.this::execute, ModelEditor.this::showProblems);
      body.layout(true, true);
      EditHandlers.install(getSite(), model, page);
      Checker checker = new Checker(model, storage::file, page::show, page::showSaving);
      body.addDisposeListener(event -> checker.close());
      model.onChange(() -> firePropertyChange(PROP_DIRTY));
      page.grid().onTypingChange(() -> firePropertyChange(PROP_DIRTY));
      firePropertyChange(PROP_DIRTY);
      if (ModelEditor.this.equals(getSite().getPage().getActivePart())) {
        setFocus();
      }
      wanted.ifPresent(page::reveal);
    }

    @Override
    public void failed(String reason) {
      placeholder.setText(
          LegacyActionTools.escapeMnemonics(
              "This model cannot be opened.\n\n"
                  + reason
                  + "\n\nIt opens here as soon as the file is mended."));
      body.layout();
    }

    @Override
    public void moved(IFile file) {
      setInputWithNotify(new FileEditorInput(file));
      setPartName(file.getName());
    }

    @Override
    public void deleted() {
      getSite().getPage().closeEditor(ModelEditor.this, false);
    }

    @Override
    public void notice(String text, String offer, Runnable accept) {
      page.notice(text, offer, accept);
    }
  }
}
