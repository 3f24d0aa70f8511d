package org.teampact.runner.store;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a results folder is for; {@code manifest.json}.
 *
 * @param experiment a digest of every trial's settings, the same in all shards
 * @param title the user's, or else the file's name
 * @param description empty if the user gave none
 * @param axes the first varies slowest
 * @param solvers a distinct label for each entry of the list of solvers
 * @param ratios whether trials have a ratio
 * @param gaps the keys of each trial's gaps, such as {@code welfare-utility}
 * @param trials the size of the whole grid
 * @param shard the part that this folder holds; null for the whole
 * @param settings a digest of each setting that decides results, to say where two runs differ
 */
public record Manifest(
    int formatVersion,
    String experiment,
    String title,
    String description,
    List<Axis> axes,
    List<String> solvers,
    int repetitions,
    boolean ratios,
    List<String> gaps,
    int trials,
    @Nullable Shard shard,
    Map<String, String> settings,
    Provenance provenance) {

  /** Returns how many trials the folder holds once it is complete. */
  public int expectedTrials() {
    return shard == null ? trials : shard.shareOf(trials);
  }

  /** Returns this manifest for another part of the trials, or for all. */
  public Manifest with(@Nullable Shard part, Provenance origin) {
    return new Manifest(
        formatVersion,
        experiment,
        title,
        description,
        axes,
        solvers,
        repetitions,
        ratios,
        gaps,
        trials,
        part,
        settings,
        origin);
  }
}
