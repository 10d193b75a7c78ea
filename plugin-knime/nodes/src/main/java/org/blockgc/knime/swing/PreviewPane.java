package org.blockgc.knime.swing;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Image;
import java.awt.Insets;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import javax.swing.ImageIcon;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;
import javax.swing.SwingWorker;
import org.blockgc.data.Figure;
import org.blockgc.knime.stored.Preview;
import org.jspecify.annotations.Nullable;

/** A port's view: its text, and its figures one at a time. Nothing is drawn until it is shown. */
public final class PreviewPane {
  private final JTextArea text = wrapped("Drawing...");
  private final JComboBox<String> names = new JComboBox<>();
  private final JTextArea caption = wrapped("");
  private final Picture picture = new Picture();
  private List<Figure> figures = List.of();
  private boolean started;

  private PreviewPane() {}

  public static JComponent of(String title, Supplier<Preview> source) {
    return new PreviewPane().layOut(title, source);
  }

  /** A view that has only text. */
  public static JComponent ofText(String title, String text) {
    JScrollPane pane = new JScrollPane(wrapped(text));
    pane.setName(title);
    return pane;
  }

  private JComponent layOut(String title, Supplier<Preview> source) {
    JPanel figure = new JPanel(new BorderLayout());
    figure.add(names, BorderLayout.NORTH);
    figure.add(picture);
    figure.add(caption, BorderLayout.SOUTH);
    figure.setMinimumSize(new Dimension(200, 200));
    // A summary has a table in it.
    text.setFont(new Font(Font.MONOSPACED, Font.PLAIN, text.getFont().getSize()));
    JSplitPane split = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, new JScrollPane(text), figure);
    split.setDividerLocation(520);
    split.setPreferredSize(new Dimension(1140, 620));
    split.setName(title);
    names.addActionListener(event -> showFigure(names.getSelectedIndex()));
    split.addHierarchyListener(
        event -> {
          if (split.isShowing() && !started) {
            started = true;
            inBackground(source::get, this::show);
          }
        });
    return split;
  }

  private void show(Preview preview) {
    text.setText(preview.text());
    text.setCaretPosition(0);
    figures = preview.figures();
    figures.forEach(figure -> names.addItem(figure.title() + "  [" + figure.name() + "]"));
  }

  private void showFigure(int index) {
    Figure figure = figures.get(index);
    inBackground(
        () -> ImageIO.read(new ByteArrayInputStream(figure.png())),
        image -> {
          if (index == names.getSelectedIndex()) {
            caption.setText(figure.caption());
            picture.show(image);
          }
        });
  }

  private <T> void inBackground(Callable<T> work, Consumer<T> then) {
    new SwingWorker<T, Void>() {
      @Override
      protected T doInBackground() throws Exception {
        return work.call();
      }

      @Override
      protected void done() {
        try {
          then.accept(get());
        } catch (ExecutionException e) {
          text.setText(
              "This cannot be shown. " + Objects.requireNonNullElse(e.getCause(), e).getMessage());
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
        }
      }
    }.execute();
  }

  private static JTextArea wrapped(String content) {
    JTextArea area = new JTextArea(content);
    area.setEditable(false);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setMargin(new Insets(8, 8, 8, 8));
    return area;
  }

  /** An image, shrunk to fit. */
  private static final class Picture extends JComponent {
    private static final long serialVersionUID = 1L;

    private transient @Nullable BufferedImage image;

    void show(BufferedImage shown) {
      image = shown;
      repaint();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
      graphics.setColor(Color.WHITE);
      graphics.fillRect(0, 0, getWidth(), getHeight());
      if (image != null) {
        double scale =
            Math.min(
                1,
                Math.min(
                    (double) getWidth() / image.getWidth(),
                    (double) getHeight() / image.getHeight()));
        int width = Math.max(1, (int) (scale * image.getWidth()));
        int height = Math.max(1, (int) (scale * image.getHeight()));
        // Area averaging keeps thin lines and small type, which interpolation would drop.
        Image small =
            new ImageIcon(image.getScaledInstance(width, height, Image.SCALE_AREA_AVERAGING))
                .getImage();
        graphics.drawImage(small, (getWidth() - width) / 2, (getHeight() - height) / 2, null);
      }
    }
  }
}
