package org.blockgc.fiji.viewer;

import ij.WindowManager;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.WindowConstants;
import org.blockgc.fiji.host.Screen;
import org.blockgc.fiji.host.Tiling;
import org.blockgc.fiji.host.Widgets;
import org.blockgc.fiji.host.Wording;

/** A viewer's window. A new one for the same recording takes the place of the old. */
public final class Viewer {
  /** By the recording's name. It belongs to Swing's thread. */
  private static final Map<String, JFrame> OPEN = new HashMap<>();

  private Viewer() {}

  /**
   * Opens the window.
   *
   * @param reportLabel the text of the button that saves or opens the report
   */
  public static void open(
      Exploration exploration, Wording wording, String reportLabel, Runnable report) {
    Screen.onSwingThread(() -> show(exploration, wording, Widgets.button(reportLabel, report)));
  }

  private static JFrame show(Exploration exploration, Wording wording, JButton report) {
    ViewedResult viewed = exploration.viewed();
    ViewerPanel content = new ViewerPanel(exploration, wording, report);
    JFrame window = new JFrame("BlockGC Network Viewer: " + viewed.name());
    window.setContentPane(content.panel());
    window.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    Widgets.onEscape(window.getRootPane(), () -> exploration.select(Set.of()));
    window.pack();
    Optional<JFrame> earlier = Optional.ofNullable(OPEN.put(viewed.name(), window));
    window.setBounds(earlier.map(JFrame::getBounds).orElse(Tiling.atRight(window.getSize())));
    earlier.ifPresent(JFrame::dispose);
    Optional<MovieTie> tie =
        viewed
            .movieCells()
            .map(movieCells -> new MovieTie(exploration, movieCells, content::markFrame));
    Widgets.onClosed(
        window,
        () -> {
          tie.ifPresent(MovieTie::untie);
          OPEN.remove(viewed.name(), window);
          WindowManager.removeWindow(window);
        });
    WindowManager.addWindow(window);
    window.setVisible(true);
    return window;
  }
}
