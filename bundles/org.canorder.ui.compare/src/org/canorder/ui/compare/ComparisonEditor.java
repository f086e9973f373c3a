package org.canorder.ui.compare;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.canorder.ui.Background;
import org.canorder.ui.Pages;
import org.canorder.ui.ReadOnlyEditor;
import org.canorder.ui.UiThread;
import org.canorder.ui.files.ResourceDeltas;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableEditor;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** Runs side by side. It follows their files, and keeps its choices over a restart. */
public final class ComparisonEditor extends ReadOnlyEditor implements IPersistableEditor {
  private static final String REFERENCE = "reference";
  private static final String GROUP = "group";
  private static final String DIFFERENCES_ONLY = "differencesOnly";
  private static final String JOB_NAME = "Comparing runs";

  private final IResourceChangeListener follower = this::resourcesChanged;
  private Optional<IFile> reference = Optional.empty();
  private String group = "";
  private boolean differencesOnly;
  private List<IFile> offered = List.of();
  private Optional<ComparedRuns> compared = Optional.empty();
  private Composite root;
  private Background background;
  private ChoiceBar choices;
  private ComparisonPages pages;

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!(input instanceof ComparisonInput)) {
      throw new PartInitException("Select two or more runs and choose Analysis > Compare Runs.");
    }
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  @Override
  public void createPartControl(Composite parent) {
    FormToolkit toolkit = Pages.toolkit(parent);
    root = toolkit.createComposite(parent);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    background = new Background(root);
    choices = new ChoiceBar(toolkit, root, this);
    pages = new ComparisonPages(toolkit, root, this::openGroup);
    choices.onReference(
        index -> {
          reference = Optional.of(offered.get(index));
          compare();
        });
    choices.onGroup(
        name -> {
          group = name;
          present();
        });
    choices.onDifferencesOnly(
        differencesOnly,
        only -> {
          differencesOnly = only;
          present();
        });
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(follower, IResourceChangeEvent.POST_CHANGE);
    compare();
  }

  @Override
  public void saveState(IMemento memento) {
    reference.ifPresent(
        file -> memento.putString(REFERENCE, file.getFullPath().toPortableString()));
    memento.putString(GROUP, group);
    memento.putBoolean(DIFFERENCES_ONLY, differencesOnly);
  }

  @Override
  public void restoreState(IMemento memento) {
    reference = Optional.ofNullable(memento.getString(REFERENCE)).map(ComparisonInput::fileAt);
    group = Objects.toString(memento.getString(GROUP), "");
    differencesOnly = Boolean.TRUE.equals(memento.getBoolean(DIFFERENCES_ONLY));
  }

  @Override
  public void setFocus() {
    pages.setFocus();
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(follower);
    super.dispose();
  }

  /** The runs, with the reference before the others. */
  List<IFile> referenceFirst() {
    return input().files().stream()
        .sorted(Comparator.comparing(file -> !reference.equals(Optional.of(file))))
        .toList();
  }

  private void openGroup(String name) {
    group = name;
    pages.turnToItems();
    present();
  }

  private void compare() {
    ComparisonInput input = input();
    Optional<IFile> chosen = reference;
    compared = Optional.empty();
    pages.showWaiting();
    background.replace(
        JOB_NAME,
        monitor -> ComparedRuns.load(input, chosen),
        runs -> {
          compared = Optional.of(runs);
          offered = runs.files();
          choices.showRuns(runs.result().names(), runs.result().comparison().reference());
          present();
        },
        pages::showFailure);
  }

  private void present() {
    String chosen = group;
    boolean only = differencesOnly;
    compared.ifPresent(
        runs ->
            background.replace(
                JOB_NAME,
                monitor -> ComparisonContents.of(runs, chosen, only),
                content -> {
                  choices.showGroups(content.groups(), content.group());
                  pages.show(content);
                },
                pages::showFailure));
  }

  private void resourcesChanged(IResourceChangeEvent event) {
    Map<IFile, IFile> places = new HashMap<>();
    for (IFile file : input().files()) {
      ResourceDeltas.placeAfter(event.getDelta(), file).ifPresent(place -> places.put(file, place));
    }
    if (!places.isEmpty()) {
      UiThread.later(root, () -> follow(file -> places.getOrDefault(file, file)));
    }
  }

  private void follow(UnaryOperator<IFile> move) {
    reference = reference.map(move);
    setInputWithNotify(new ComparisonInput(input().files().stream().map(move).toList()));
    compare();
  }

  private ComparisonInput input() {
    return (ComparisonInput) getEditorInput();
  }
}
