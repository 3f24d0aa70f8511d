package org.teampact.plugins.datasets;

import java.util.List;
import org.teampact.api.model.InstanceSource;
import org.teampact.api.plugin.Factory;
import org.teampact.api.plugin.Plugin;

/** Offers instances read from edge lists and from OR-Library set-covering files. */
public final class DatasetsPlugin implements Plugin {
  @Override
  public List<Factory<InstanceSource>> instanceSources() {
    return List.of(EdgeList.factory(), OrLibraryCover.factory());
  }
}
