package org.canorder.history.backtest;

import java.util.Set;
import org.canorder.core.SalesCalendar;
import org.canorder.core.run.RollingBacktest;
import org.canorder.history.cleaning.CleanHistory;
import org.canorder.history.cleaning.Flag;

/**
 * A rolling backtest, with the history that it was made on.
 *
 * @param backtest Canorder beside its rivals
 * @param own Canorder's part, item by item, as a plain backtest of the levels that it used
 * @param leftIn what the user's choices would have cleaned away, but only hindsight tells
 * @param cleanedBefore what the sales had lost to such cleaning before they came here
 */
public record RollingReplay(
    RollingBacktest backtest, HistoryBacktest own, Set<Flag> leftIn, Set<Flag> cleanedBefore) {
  /** The cleaning that judges a line or an item by what was sold later. */
  public static final Set<Flag> HINDSIGHT = Set.of(Flag.OUTLIERS, Flag.STOPPED, Flag.FEW_LINES);

  /** Copies the sets. */
  public RollingReplay {
    leftIn = Set.copyOf(leftIn);
    cleanedBefore = Set.copyOf(cleanedBefore);
  }

  /** The days of the whole history, those before the replay included. */
  public SalesCalendar calendar() {
    CleanHistory history = own.history();
    return new SalesCalendar(history.start(), history.days(), history.source().period());
  }
}
