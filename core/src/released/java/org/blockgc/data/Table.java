package org.blockgc.data;

public final class Table {
  Table() {
    throw null;
  }

  public Object get(int p0, String p1) {
    throw null;
  }

  public Object get(int p0, int p1) {
    throw null;
  }

  public String name() {
    throw null;
  }

  public String text(int p0, String p1) {
    throw null;
  }

  public boolean flag(int p0, String p1) {
    throw null;
  }

  public double number(int p0, String p1) {
    throw null;
  }

  public int indexOf(String p0) {
    throw null;
  }

  public int rows() {
    throw null;
  }

  public java.util.List<org.blockgc.data.Column> columns() {
    throw null;
  }

  public static org.blockgc.data.Table of(
      String p0, java.util.List<org.blockgc.data.Column> p1, java.util.List<Object[]> p2) {
    throw null;
  }

  public static org.blockgc.data.Table view(
      String p0,
      java.util.List<org.blockgc.data.Column> p1,
      int p2,
      org.blockgc.data.Table.Cells p3) {
    throw null;
  }

  public interface Cells {
    public abstract Object get(int p0, int p1);
  }
}
