package org.blockgc;

public final class Settings {
  Settings() {
    throw null;
  }

  public String get(String p0) {
    throw null;
  }

  public String toString() {
    throw null;
  }

  public boolean equals(Object p0) {
    throw null;
  }

  public int hashCode() {
    throw null;
  }

  public java.util.Map<String, String> changed() {
    throw null;
  }

  public org.blockgc.Settings with(String p0, Object p1) {
    throw null;
  }

  public org.blockgc.Settings with(org.blockgc.Settings p0) {
    throw null;
  }

  public static org.blockgc.Settings defaults() {
    throw null;
  }

  public static org.blockgc.Settings open(java.nio.file.Path p0) {
    throw null;
  }
}
