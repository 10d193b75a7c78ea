package org.blockgc.internal.report.explore;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blockgc.internal.figure.draw.Markup;
import org.jspecify.annotations.Nullable;

/** Writes records, maps, lists and arrays as JSON that can stand inside a script element. */
final class PageData {
  /** Significant digits. */
  private static final int USUAL = 7;

  /** Rows and curves are many, so they are lists without names, with the digits that are shown. */
  private static final int BRIEF = 3;

  private final JsonGenerator out;

  private PageData(JsonGenerator out) {
    this.out = out;
  }

  static String of(Object data) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
      new PageData(out).write(data, USUAL);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // No name can then close the element, or open a comment in it.
    return text.toString().replace("<", "\\u003c");
  }

  private void write(@Nullable Object data, int digits) throws IOException {
    if (data == null) {
      out.writeNull();
    } else if (data instanceof Double number) {
      number(number, digits);
    } else if (data instanceof Number whole) {
      out.writeNumber(whole.longValue());
    } else if (data instanceof Boolean flag) {
      out.writeBoolean(flag);
    } else if (data instanceof String text) {
      out.writeString(Markup.printable(text));
    } else if (data instanceof View.Row row) {
      row(row);
    } else if (data instanceof Packed curve) {
      out.writeStartArray();
      number(curve.low(), BRIEF);
      number(curve.high(), BRIEF);
      out.writeString(curve.bytes());
      out.writeEndArray();
    } else if (data instanceof double[] numbers) {
      out.writeStartArray();
      for (double number : numbers) {
        number(number, digits);
      }
      out.writeEndArray();
    } else if (data instanceof int[] numbers) {
      out.writeArray(numbers, 0, numbers.length);
    } else if (data instanceof Record record) {
      write(components(record), digits);
    } else if (data instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        out.writeFieldName(entry.getKey().toString());
        write(entry.getValue(), digits);
      }
      out.writeEndObject();
    } else {
      out.writeStartArray();
      for (Object item : data instanceof List<?> list ? list.toArray() : (Object[]) data) {
        write(item, digits);
      }
      out.writeEndArray();
    }
  }

  private void row(View.Row row) throws IOException {
    out.writeStartArray();
    out.writeNumber(row.source());
    out.writeNumber(row.target());
    out.writeNumber(row.window());
    out.writeNumber(row.style());
    number(row.weight(), BRIEF);
    write(row.cells(), BRIEF);
    write(row.curves(), BRIEF);
    write(row.points(), BRIEF);
    out.writeEndArray();
  }

  /**
   * As digits and an exponent: a double's exact expansion would take most of a large page's time.
   */
  private void number(double number, int digits) throws IOException {
    if (!Double.isFinite(number)) {
      out.writeNull();
    } else if (Math.abs(number) < 1e-300) {
      out.writeNumber(0);
    } else {
      int exponent = (int) Math.floor(StrictMath.log10(Math.abs(number))) + 1 - digits;
      long whole = Math.round(number * StrictMath.pow(10, -exponent));
      for (; exponent != 0 && whole % 10 == 0; exponent++) {
        whole /= 10;
      }
      out.writeNumber(exponent == 0 ? Long.toString(whole) : whole + "e" + exponent);
    }
  }

  private static Map<String, @Nullable Object> components(Record record) {
    Map<String, @Nullable Object> components = new LinkedHashMap<>();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      try {
        components.put(component.getName(), component.getAccessor().invoke(record));
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }
    return components;
  }
}
