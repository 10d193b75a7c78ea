package org.blockgc.fiji.viewer;

import ij.io.OpenDialog;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.io.File;
import java.util.List;
import java.util.Map;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.SwingConstants;
import org.blockgc.data.Notice;
import org.blockgc.data.Table;
import org.blockgc.fiji.help.Manual;
import org.blockgc.fiji.host.Amounts;
import org.blockgc.fiji.host.Log;
import org.blockgc.fiji.host.Screen;
import org.blockgc.fiji.host.Tiling;
import org.blockgc.fiji.host.Widgets;
import org.blockgc.fiji.host.Wording;
import org.blockgc.fiji.movie.Movie;
import org.blockgc.fiji.movie.MovieCells;
import org.blockgc.fiji.network.FigureFile;
import org.blockgc.fiji.network.ShownLinks;
import org.blockgc.fiji.network.Stage;

/** The contents of a viewer's window. */
final class ViewerPanel {
  private final JPanel panel = new JPanel(new BorderLayout());
  private final Exploration exploration;
  private final SelectionPanel selectionPanel;

  /**
   * Builds the panel.
   *
   * @param report the button that saves or opens the report
   */
  ViewerPanel(Exploration exploration, Wording wording, JButton report) {
    this.exploration = exploration;
    selectionPanel = new SelectionPanel(exploration, this::toFrame);
    JTabbedPane listings = Listings.of(exploration, wording);
    JSplitPane right =
        new JSplitPane(JSplitPane.VERTICAL_SPLIT, true, listings, selectionPanel.panel());
    right.setResizeWeight(0.5);
    giveTheSummaryAllOf(right, listings);
    JSplitPane both =
        new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, true, new MapView(exploration), right);
    both.setResizeWeight(0.7);
    JPanel foot = new JPanel(new BorderLayout());
    List<Notice> warnings = Notice.ranked(exploration.viewed().result().notices());
    if (!warnings.isEmpty()) {
      foot.add(warning(warnings, wording, listings));
    }
    foot.add(
        Widgets.row(
            FlowLayout.RIGHT,
            Widgets.button("Help", () -> Manual.open("the-network-viewer")),
            Widgets.button("Glossary", () -> Manual.openGlossary("")),
            tablesButton(),
            Widgets.button("Export Figure…", this::export),
            report),
        BorderLayout.EAST);
    panel.add(new Controls(exploration, this::toFrame).panel(), BorderLayout.NORTH);
    panel.add(both);
    panel.add(foot, BorderLayout.SOUTH);
  }

  JPanel panel() {
    return panel;
  }

  void markFrame(int frame) {
    selectionPanel.markFrame(frame);
  }

  private void toFrame(int frame) {
    exploration
        .viewed()
        .movieCells()
        .flatMap(MovieCells::openMovie)
        .ifPresent(movie -> Movie.showFrame(movie, frame));
  }

  private static void giveTheSummaryAllOf(JSplitPane split, JTabbedPane listings) {
    Component below = split.getBottomComponent();
    listings.addChangeListener(
        event -> {
          boolean room = listings.getSelectedIndex() != summaryTab(listings);
          if (room != below.isVisible()) {
            below.setVisible(room);
            split.setDividerLocation(room ? -1 : split.getHeight());
          }
        });
  }

  private static int summaryTab(JTabbedPane listings) {
    return listings.getTabCount() - 1;
  }

  private static JComponent warning(List<Notice> warnings, Wording wording, JTabbedPane listings) {
    JButton first = Widgets.button("", () -> listings.setSelectedIndex(summaryTab(listings)));
    first.setText(
        Amounts.count(warnings.size(), "warning") + ": " + wording.of(warnings.get(0).message()));
    first.setToolTipText("Click to read them all.");
    first.setForeground(Widgets.ERROR);
    first.setHorizontalAlignment(SwingConstants.LEFT);
    first.setContentAreaFilled(false);
    first.setBorderPainted(false);
    first.setPreferredSize(new Dimension(1, 1));
    return first;
  }

  private JButton tablesButton() {
    JButton button = new JButton("Tables…");
    button.addActionListener(
        event -> {
          JPopupMenu menu = new JPopupMenu();
          for (Table table : exploration.viewed().result().tables()) {
            menu.add(table.name())
                .addActionListener(
                    chosen ->
                        Screen.inBackground(
                            () -> new Tiling().showTable(exploration.viewed().name(), table)));
          }
          menu.show(button, 0, -menu.getPreferredSize().height);
        });
    return button;
  }

  private void export() {
    JFileChooser chooser = new JFileChooser(OpenDialog.getDefaultDirectory());
    chooser.setDialogTitle("Export Figure: end the name in .svg or .png");
    chooser.setSelectedFile(new File(exploration.viewed().name() + " network.svg"));
    if (chooser.showSaveDialog(panel) != JFileChooser.APPROVE_OPTION) {
      return;
    }
    File file = chooser.getSelectedFile();
    if (!file.exists()
        || JOptionPane.showConfirmDialog(
                panel,
                "Replace " + file.getName() + "?",
                "Export Figure",
                JOptionPane.YES_NO_OPTION)
            == JOptionPane.YES_OPTION) {
      Stage stage = exploration.stage();
      Map<String, List<String>> nodes = exploration.nodes();
      ShownLinks shown = exploration.shown();
      Screen.inBackground(
          () -> {
            FigureFile.save(stage, nodes, shown, file.toPath());
            Log.write("Saved " + file + ".");
          });
    }
  }
}
