package org.teampact.runner.table;

/** The sizes past which input is refused before memory is spent on it; docs/inputs.md has them. */
public final class InputLimits {
  /** Bytes in a data file, and in its contents once unpacked. */
  public static final int FILE_BYTES = 512 << 20;

  /** Bytes in a configuration with all its includes, and once its substitutions are made. */
  public static final int CONFIGURATION_BYTES = 32 << 20;

  /** Levels of objects and lists in a configuration, and of includes. */
  public static final int NESTING = 64;

  /** Includes in one configuration. */
  public static final int INCLUDES = 1000;

  /** Characters in a number. */
  public static final int NUMBER_LENGTH = 10_000;

  /**
   * A number other than 0 lies between 10 to the minus this and 10 to the plus this, so that a cost
   * over a value times a reward, which is a share, is still a finite and normal double.
   */
  public static final int EXPONENT = 100;

  /** Rows in a table. */
  public static final int ROWS = 20_000_000;

  /** Columns in a table. */
  public static final int COLUMNS = 100_000;

  /** Cells in a table, items in a column of lists, and entries in a dense matrix. */
  public static final int CELLS = 100_000_000;

  private InputLimits() {}
}
