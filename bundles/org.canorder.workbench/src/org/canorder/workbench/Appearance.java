package org.canorder.workbench;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.prefs.BackingStoreException;

/** Light or dark. The choice takes effect at a start, as open pages keep their colours. */
enum Appearance {
  SYSTEM("As the &System", ""),
  LIGHT("&Light", "org.eclipse.e4.ui.css.theme.e4_default"),
  DARK("&Dark", "org.eclipse.e4.ui.css.theme.e4_dark");

  /** Where the platform looks for the theme; without one it follows the system. */
  private static final String NODE = "org.eclipse.e4.ui.css.swt.theme";

  private static final String KEY = "themeid";

  private final String label;
  private final String theme;

  Appearance(String label, String theme) {
    this.label = label;
    this.theme = theme;
  }

  /**
   * Makes menus, scroll bars and dialogs follow the choice, as style sheets do not reach them. SWT
   * has the same switch on every system, but outside its API.
   */
  static void applyToNativeWidgets() {
    if (!SYSTEM.isChosen()) {
      try {
        FrameworkUtil.getBundle(SWT.class)
            .loadClass("org.eclipse.swt.internal." + SWT.getPlatform() + ".OS")
            .getMethod("setTheme", boolean.class)
            .invoke(null, DARK.isChosen());
      } catch (ReflectiveOperationException e) {
        ILog.get().warn("Menus and scroll bars keep the system's appearance", e);
      }
    }
  }

  /** The menu item that chooses this. */
  IAction action() {
    IAction action =
        new Action(label, IAction.AS_RADIO_BUTTON) {
          @Override
          public void run() {
            if (isChecked() && !isChosen()) {
              choose();
            }
          }
        };
    action.setChecked(isChosen());
    return action;
  }

  private boolean isChosen() {
    return theme.equals(InstanceScope.INSTANCE.getNode(NODE).get(KEY, ""));
  }

  private void choose() {
    IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode(NODE);
    if (this == SYSTEM) {
      preferences.remove(KEY);
    } else {
      preferences.put(KEY, theme);
    }
    try {
      preferences.flush();
    } catch (BackingStoreException e) {
      ILog.get().error("The appearance cannot be saved", e);
    }
    String question =
        "The appearance changes when Canorder next starts. Your open files come back.";
    if (MessageDialog.open(
            MessageDialog.QUESTION, null, "Appearance", question, SWT.NONE, "Restart Now", "Later")
        == 0) {
      PlatformUI.getWorkbench().restart();
    }
  }
}
