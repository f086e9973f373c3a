package org.canorder.ui;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;

/** Message boxes that show a user's text as it stands, ampersands included. */
public final class Messages {
  private static final int MOST_SENTENCES = 8;

  private Messages() {}

  /** Says that something failed. */
  public static void error(Shell shell, String title, String text) {
    MessageDialog.openError(shell, title, LegacyActionTools.escapeMnemonics(text));
  }

  /** Says what was done, or what to look at. */
  public static void tell(Shell shell, String title, String text) {
    MessageDialog.openInformation(shell, title, LegacyActionTools.escapeMnemonics(text));
  }

  /** As many of some sentences as a box has room for, and how many more there are. */
  public static String firstOf(List<String> sentences) {
    int more = sentences.size() - MOST_SENTENCES;
    return sentences.stream()
        .limit(MOST_SENTENCES)
        .collect(Collectors.joining("\n\n", "", more > 0 ? "\n\nAnd " + more + " more." : ""));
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
