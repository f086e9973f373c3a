package org.canorder.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.canorder.ui.Background;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.junit.jupiter.api.Test;

/** What nobody expected to be thrown reaches the user, and the log. */
class FailuresTest extends WorkbenchTestCase {
  private static final String FAULT = "StackOverflowError: too deep";

  @Test
  void aPageThatWaitsIsToldOfAnErrorAndNoDialogRepeatsIt() throws IOException {
    List<String> answers = new ArrayList<>();
    Background.run(window, "Reading", monitor -> fail(), answers::add, answers::add);
    Ui.waitFor("an answer", () -> !answers.isEmpty());
    Ui.settle();
    assertEquals(List.of(), Dialogs.showing());
    assertShownAndLogged(answers.get(0), FAULT);
  }

  @Test
  void anErrorOfAThreadOrAJobIsShown() throws IOException {
    assertShownAndLogged(Dialogs.dismiss(new Thread(FailuresTest::fail)::start, "OK"), FAULT);
    ICoreRunnable exhausting =
        monitor -> {
          throw new OutOfMemoryError("not enough memory");
        };
    Job job = Job.createSystem("Checking", exhausting);
    assertShownAndLogged(Dialogs.dismiss(job::schedule, "OK"), "not enough memory");
  }

  @Test
  void anErrorInTheEventLoopIsShown() throws IOException {
    Runnable failing =
        () -> {
          throw new NoClassDefFoundError("Grid");
        };
    assertShownAndLogged(
        Dialogs.dismiss(() -> window.getDisplay().asyncExec(failing), "OK"),
        "NoClassDefFoundError: Grid");
  }

  private static String fail() {
    throw new StackOverflowError("too deep");
  }

  private static void assertShownAndLogged(String shown, String words) throws IOException {
    assertTrue(shown.contains(words), shown);
    assertTrue(ErrorLog.takeErrors().contains(words));
  }
}
