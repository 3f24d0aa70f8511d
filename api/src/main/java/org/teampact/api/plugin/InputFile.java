package org.teampact.api.plugin;

import java.util.List;
import java.util.function.ObjIntConsumer;
import org.teampact.api.InputException;
import org.teampact.api.number.Numbers;

/**
 * A user's file, read by the host. Reading through it detects the encoding, keeps the size limits,
 * records the checksum and carries the file to a cluster's workers. Only the host implements this,
 * and it may gain methods.
 */
public interface InputFile {
  /** Returns the file's name, for messages. */
  String name();

  /** Passes each line of text, without its line end, and its number from 1. */
  void forEachLine(ObjIntConsumer<String> action);

  /** Reads the file as a table with a header, and returns a column's cells. */
  List<String> texts(String column);

  /** Reads the file as a table with a header, and returns a column's non-negative numbers. */
  Numbers numbers(String column);

  /**
   * Returns a failure at a place in this file.
   *
   * @param line from 1, or 0 for the whole file
   * @param column from 1, or 0 for the whole line
   * @param message what was found and what to do
   */
  InputException error(int line, int column, String message);
}
