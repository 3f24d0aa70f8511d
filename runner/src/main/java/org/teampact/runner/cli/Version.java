package org.teampact.runner.cli;

import org.teampact.runner.catalog.Origin;
import picocli.CommandLine.IVersionProvider;

/** Answers {@code --version}. */
final class Version implements IVersionProvider {
  @Override
  public String[] getVersion() {
    return new String[] {"teampact " + Origin.versionOf(Version.class)};
  }
}
