package org.blockgc.internal.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.jr.ob.JSON;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.internal.option.Words;
import org.jspecify.annotations.Nullable;

/** A value of jackson-jr's tree with its place in the document, so that an error can name it. */
final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .build();

  private final String place;
  private final @Nullable Object value;

  private Json(String place, @Nullable Object value) {
    this.place = place;
    this.value = value;
  }

  /** Reads a file in any Unicode encoding. Errors, the reader's too, name the file. */
  static <T> T read(Path file, Function<Json, T> reader) {
    if (Files.isDirectory(file)) {
      throw new BlockGcException(
          file + " is a folder. Give the file in it: model.json for a model, or settings.json.");
    }
    try (InputStream in = Files.newInputStream(file);
        JsonParser parser = FACTORY.createParser(in)) {
      return reader.apply(document(parser));
    } catch (IOException e) {
      throw new BlockGcException(
          "Cannot read " + file + ": " + Output.reason(e) + ". Check the path.", e);
    } catch (BlockGcException e) {
      throw new BlockGcException(Message.of(file, ": ", e.message()), e);
    }
  }

  static Json parse(String text) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      return document(parser);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Json document(JsonParser parser) throws IOException {
    try {
      if (!startsObject(parser)) {
        throw new BlockGcException(
            "This is not a JSON object. Give a .json file that BlockGC wrote, or one in its"
                + " format. To get a model from traces, fit them first.");
      }
      return new Json("", JSON.std.anyFrom(parser));
    } catch (JsonProcessingException | CharConversionException e) {
      throw new BlockGcException(
          "This is not valid JSON at line "
              + parser.currentLocation().getLineNr()
              + ", column "
              + parser.currentLocation().getColumnNr()
              + ". Give a .json file that BlockGC wrote, or mend this one there and save it as"
              + " UTF-8.",
          e);
    }
  }

  private static boolean startsObject(JsonParser parser) throws IOException {
    try {
      return parser.nextToken() == JsonToken.START_OBJECT;
    } catch (JsonProcessingException e) {
      return false; // Another kind of file, which no mending would help.
    }
  }

  /** The version. Refuses another format, and a version newer than this release knows. */
  int expect(String format, int newestVersion) {
    if (!get("format").text("").equals(format)) {
      throw new BlockGcException(
          "Its \"format\" is not \"" + format + "\". Give a file of that format.");
    }
    int version = get("version").integer();
    if (version > newestVersion) {
      throw new BlockGcException(
          "It has format version "
              + version
              + ", and this BlockGC reads up to "
              + newestVersion
              + ". Install a newer BlockGC.");
    }
    if (version < 1) {
      throw get("version").mistake("1 or more");
    }
    return version;
  }

  boolean present() {
    return value != null;
  }

  Json get(String field) {
    return new Json(place.isEmpty() ? field : place + "." + field, fields().get(field));
  }

  private Map<?, ?> fields() {
    if (value instanceof Map<?, ?> fields) {
      return fields;
    }
    if (present()) {
      throw mistake("an object");
    }
    return Map.of();
  }

  /** An object's fields, in order; none if it is absent. */
  <T> Map<String, T> map(Function<Json, T> reader) {
    Map<String, T> map = new LinkedHashMap<>();
    fields().keySet().forEach(key -> map.put(key.toString(), reader.apply(get(key.toString()))));
    return map;
  }

  /** An array's items; none if it is absent. */
  <T> List<T> list(Function<Json, T> reader) {
    if (value instanceof List<?> items) {
      return IntStream.range(0, items.size())
          .mapToObj(i -> reader.apply(new Json(place + "[" + i + "]", items.get(i))))
          .toList();
    }
    if (present()) {
      throw mistake("an array");
    }
    return List.of();
  }

  /** Any scalar as text. */
  String text() {
    if (value instanceof Number number) {
      return value instanceof Double ? Words.exact(number.doubleValue()) : number.toString();
    }
    if (value instanceof String || value instanceof Boolean) {
      return value.toString();
    }
    throw mistake("text");
  }

  String text(String absent) {
    return present() ? text() : absent;
  }

  double number() {
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return number.doubleValue();
    }
    throw mistake("a number");
  }

  double number(double absent) {
    return present() ? number() : absent;
  }

  int integer() {
    double number = number();
    if (number != (int) number || number < 0) {
      throw mistake("a whole number, 0 or more");
    }
    return (int) number;
  }

  boolean flag() {
    if (value instanceof Boolean flag) {
      return flag;
    }
    throw mistake("true or false");
  }

  /** Whether it is an object. */
  boolean hasFields() {
    return value instanceof Map;
  }

  BlockGcException mistake(String expected) {
    return new BlockGcException(
        "\""
            + place
            + (present() ? "\" is wrong" : "\" is missing")
            + ". It must be "
            + expected
            + ".");
  }
}
