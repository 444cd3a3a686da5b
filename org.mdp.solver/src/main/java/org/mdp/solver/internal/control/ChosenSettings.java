package org.mdp.solver.internal.control;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.process.Shape;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.run.Workers;

/** Marks the settings that a control's decisions lead to, in one piece of the process. */
final class ChosenSettings {
  private final Control control;
  private final ShopProcess process;

  /** The piece's own copy of some words of the whole set, since neighbours can share a word. */
  private final long[] words;

  private final int firstWord;

  private ChosenSettings(Control control, int piece) {
    this.control = control;
    process = control.partition().process();
    firstWord = process.settingStart[process.firstBacklog(piece)] >> 6;
    words = new long[(process.settingStart[process.firstBacklog(piece + 1)] >> 6) - firstWord + 1];
  }

  /**
   * The settings that follow a decision, at once or by hidden phase changes.
   *
   * @param states in which decisions fall; null for all, where everything is seen
   */
  static BitSet of(Control control, @Nullable BitSet states, Workers workers) {
    ShopProcess process = control.partition().process();
    ChosenSettings[] pieces = new ChosenSettings[process.pieces()];
    workers.forEach(
        pieces.length,
        piece -> {
          pieces[piece] = new ChosenSettings(control, piece);
          Events events = new Events(control.partition());
          for (int backlog = process.firstBacklog(piece);
              backlog < process.firstBacklog(piece + 1);
              backlog++) {
            if (states == null) {
              pieces[piece].markAll(backlog);
            } else {
              pieces[piece].markSome(backlog, states);
              pieces[piece].markHidden(events.at(backlog), backlog);
            }
          }
        });
    long[] all = new long[process.settings / 64 + 1];
    for (ChosenSettings piece : pieces) {
      for (int word = 0; word < piece.words.length; word++) {
        all[piece.firstWord + word] |= piece.words[word];
      }
    }
    return BitSet.valueOf(all);
  }

  private void markAll(int backlog) {
    int first = process.settingStart[backlog];
    for (int state = 0, states = process.shape(backlog).states(); state < states; state++) {
      mark(first + control.setting(backlog, state, 0));
    }
  }

  private void markSome(int backlog, BitSet states) {
    for (int state = 0; state < process.shape(backlog).states(); state++) {
      boolean decides = states.get(process.stateStart[backlog] + state);
      int outcomes = decides ? control.outcomes(backlog, state) : 0;
      for (int outcome = 0; outcome < outcomes; outcome++) {
        mark(process.settingStart[backlog] + control.setting(backlog, state, outcome));
      }
    }
  }

  /** One pass does it, since a phase change always leads to a later setting. */
  private void markHidden(Events events, int backlog) {
    Shape shape = process.shape(backlog);
    for (int setting = 0; setting < shape.settings(); setting++) {
      boolean marked = isMarked(process.settingStart[backlog] + setting);
      for (int event = shape.phaseStart[setting]; marked && event < events.end(setting); event++) {
        if (!events.decides(setting, event)) {
          mark(events.undecidedSetting(event));
        }
      }
    }
  }

  private void mark(int setting) {
    words[(setting >> 6) - firstWord] |= 1L << setting;
  }

  private boolean isMarked(int setting) {
    return (words[(setting >> 6) - firstWord] & (1L << setting)) != 0;
  }
}
