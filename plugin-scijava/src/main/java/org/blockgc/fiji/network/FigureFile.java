package org.blockgc.fiji.network;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import org.blockgc.data.BlockGcException;

/** A network as a figure for a paper: on the mean image, with its legend and scale below. */
public final class FigureFile {
  /** The longer side, in the units of line widths and type. */
  private static final double SIDE = 600;

  /** A PNG is then 2,400 pixels wide: 20 cm at 300 dpi. */
  private static final double PNG_SCALE = 4;

  private FigureFile() {}

  /** Writes SVG or PNG, as the file's name ends. */
  public static void save(
      Stage stage, Map<String, List<String>> nodes, ShownLinks shown, Path file) {
    double unit = Math.max(stage.width(), stage.height()) / SIDE;
    SketchPainter painter =
        new SketchPainter(new Sketch(new NodeLayout(stage, nodes, unit), shown));
    double width = Math.max(stage.width(), 0.7 * SIDE * unit);
    double height = stage.height() + painter.legend(new SvgSurface(), 0, width);
    Consumer<Surface> paint =
        surface -> {
          surface.fill(new Rectangle2D.Double(0, 0, width, height), painter.paper());
          painter.network(surface, stage.background());
          painter.legend(surface, stage.height(), width);
          painter.scaleBar(surface, stage.height());
        };
    String name = file.toString().toLowerCase(Locale.ROOT);
    try {
      if (name.endsWith(".svg")) {
        SvgSurface svg = new SvgSurface();
        paint.accept(svg);
        Files.writeString(file, svg.text(width, height, 1 / unit));
      } else if (name.endsWith(".png")) {
        double scale = PNG_SCALE / unit;
        BufferedImage image =
            new BufferedImage(
                (int) (scale * width), (int) (scale * height), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(scale, scale);
        paint.accept(Surface.of(graphics));
        Files.write(file, png(image));
      } else {
        throw new BlockGcException(
            "A figure cannot be saved as '" + file + "'. End its name in .svg or .png.");
      }
    } catch (IOException e) {
      throw new BlockGcException(
          "Cannot write '" + file + "'. Choose a folder that exists and that you may write in.", e);
    }
  }

  static byte[] png(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, "png", bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
