package org.blockgc.fiji.viewer;

import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.swing.JPanel;
import javax.swing.ToolTipManager;
import org.blockgc.fiji.network.NodeLayout;
import org.blockgc.fiji.network.Sketch;
import org.blockgc.fiji.network.SketchPainter;
import org.blockgc.fiji.network.Stage;
import org.blockgc.fiji.network.Surface;
import org.jspecify.annotations.Nullable;

/** The network on the mean image, with its legend below. The wheel zooms, and a drag moves it. */
final class MapView extends JPanel {
  private static final long serialVersionUID = 1L;
  private static final int LEGEND_HEIGHT = 68;
  private static final double SLACK = 5;
  private static final double MOST_ZOOM = 16;

  private final transient Exploration exploration;
  private final transient Map<Stage, Optional<BufferedImage>> backgrounds = new HashMap<>();
  private final Point2D.Double middle = new Point2D.Double(0.5, 0.5);
  private transient Optional<Sketch> sketch = Optional.empty();
  private double zoom = 1;

  MapView(Exploration exploration) {
    this.exploration = exploration;
    setName("map");
    setPreferredSize(new Dimension(490, 490 + LEGEND_HEIGHT));
    setMinimumSize(new Dimension(300, 300));
    Mouse mouse = new Mouse();
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
    addMouseWheelListener(mouse);
    ToolTipManager.sharedInstance().registerComponent(this);
    exploration.follow(
        () -> {
          sketch = Optional.empty();
          repaint();
        });
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    SketchPainter painter = new SketchPainter(sketch());
    graphics.setColor(painter.paper());
    graphics.fillRect(0, 0, getWidth(), getHeight());
    Graphics2D map = (Graphics2D) graphics.create(0, 0, getWidth(), mapHeight());
    map.transform(toScreen());
    painter.network(
        Surface.of(map), backgrounds.computeIfAbsent(exploration.stage(), Stage::background));
    map.dispose();
    Graphics2D strip = (Graphics2D) graphics.create(0, mapHeight(), getWidth(), LEGEND_HEIGHT);
    strip.scale(scale(), scale());
    painter.legend(Surface.of(strip), 0, getWidth() / scale());
    strip.dispose();
  }

  @Override
  public @Nullable String getToolTipText(MouseEvent event) {
    Point2D at = onStage(event.getPoint());
    double slack = SLACK / scale();
    return sketch()
        .nodeAt(at, slack / 4)
        .or(() -> sketch().linkAt(at, slack).map(link -> SelectionPanel.name(exploration, link)))
        .map(text -> " " + text + " ")
        .orElse(null);
  }

  /** Where a point of the stage is in this view. */
  Point2D onScreen(Point2D point) {
    return toScreen().transform(point, null);
  }

  Sketch sketch() {
    double unit = 1 / scale();
    Sketch current =
        sketch
            .filter(drawn -> drawn.layout().unit() == unit)
            .orElseGet(
                () ->
                    new Sketch(
                        new NodeLayout(exploration.stage(), exploration.nodes(), unit),
                        exploration.shown()));
    sketch = Optional.of(current);
    return current;
  }

  private int mapHeight() {
    return Math.max(1, getHeight() - LEGEND_HEIGHT);
  }

  private double scale() {
    Stage stage = exploration.stage();
    return zoom
        * Math.min(
            Math.max(1.0, getWidth()) / stage.width(), (double) mapHeight() / stage.height());
  }

  private AffineTransform toScreen() {
    AffineTransform view =
        AffineTransform.getTranslateInstance(getWidth() / 2.0, mapHeight() / 2.0);
    view.scale(scale(), scale());
    view.translate(
        -middle.x * exploration.stage().width(), -middle.y * exploration.stage().height());
    return view;
  }

  private Point2D onStage(Point2D point) {
    AffineTransform view = toScreen();
    return new Point2D.Double(
        (point.getX() - view.getTranslateX()) / scale(),
        (point.getY() - view.getTranslateY()) / scale());
  }

  /** Moves the view so that a point of the stage comes under the pointer, as far as it can. */
  private void hold(Point2D held, Point pointer) {
    Point2D now = onStage(pointer);
    middle.x = inView(middle.x + (held.getX() - now.getX()) / exploration.stage().width());
    middle.y = inView(middle.y + (held.getY() - now.getY()) / exploration.stage().height());
    repaint();
  }

  private double inView(double share) {
    return Math.max(0.5 / zoom, Math.min(1 - 0.5 / zoom, share));
  }

  private final class Mouse extends MouseAdapter {
    private Point pressed = new Point();
    private Point2D held = new Point2D.Double();

    @Override
    public void mousePressed(MouseEvent event) {
      pressed = event.getPoint();
      held = onStage(pressed);
    }

    /** A hand that slips by a pixel gives no click event. */
    @Override
    public void mouseReleased(MouseEvent event) {
      if (pressed.distance(event.getPoint()) < SLACK && event.getY() < mapHeight()) {
        exploration.click(sketch(), held, SLACK / scale(), event.isShiftDown());
      }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      hold(held, event.getPoint());
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
      Point2D under = onStage(event.getPoint());
      zoom =
          Math.max(1, Math.min(MOST_ZOOM, zoom * Math.pow(0.8, event.getPreciseWheelRotation())));
      hold(under, event.getPoint());
    }
  }
}
