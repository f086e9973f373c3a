package org.canorder.ui;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;

/** Message boxes that show a user's text as it stands, ampersands included. */
public final class Messages {
  private Messages() {}

  /** Says that something failed. */
  public static void error(Shell shell, String title, String text) {
    MessageDialog.openError(shell, title, LegacyActionTools.escapeMnemonics(text));
  }

  /** Asks a question, and gives the index of the answer, or -1 if the box was just closed. */
  public static int ask(Shell shell, String title, String question, String... answers) {
    return MessageDialog.open(
        MessageDialog.QUESTION,
        shell,
        title,
        LegacyActionTools.escapeMnemonics(question),
        SWT.NONE,
        answers);
  }

  /** Whether the user lets an existing file be replaced. */
  public static boolean mayReplace(Shell shell, String title, String fileName) {
    return ask(
            shell,
            title,
            fileName + " exists. Replace it?",
            "&Replace",
            IDialogConstants.CANCEL_LABEL)
        == 0;
  }
}
