package org.teampact.runner.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import org.teampact.api.InputException;
import org.teampact.runner.text.Warnings;

/** The right to write to a folder. The system takes it back however the process ends. */
final class FolderLock implements Closeable {
  static final String FILE = ".lock";

  private final FileChannel channel;

  FolderLock(Path folder, Warnings warnings) throws IOException {
    channel = FileChannel.open(folder.resolve(FILE), CREATE, WRITE);
    boolean taken;
    try {
      taken = channel.tryLock() == null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      taken = true;
    } catch (IOException unsupported) {
      taken = false;
      warnings.warn(folder + ": this file system has no locks, so start no second run into it.");
    }
    if (taken) {
      channel.close();
      throw new InputException(
          folder + ": another run is using this folder. Wait for it, or choose another --out");
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
