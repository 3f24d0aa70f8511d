package org.teampact.api.function;

import java.util.Arrays;
import org.teampact.api.number.Matrix;
import org.teampact.api.number.RunningSums;

/**
 * Keeps each client's two best offers. A gain or an addition walks one row, and a marginal is
 * looked up. A removal also reads the members' offers to the clients where it was one of the two.
 */
final class FacilitiesState implements IncrementalState {
  private static final int NOBODY = -1;

  private final Matrix matrix;
  private final double[] benefits;
  private final int[] agentByEntry;
  // The members' entries for a client lie in offers, from its start up to its end.
  private final int[] starts;
  private final int[] ends;
  private final int[] offers;
  private final int[] placeByEntry;
  private final double[] best;
  private final double[] second;
  private final int[] servers;
  private final RunningSums marginals;
  private final RunningSums total = new RunningSums(1);
  private final ChangedMembers changed;

  FacilitiesState(Matrix matrix, double[] benefits, int[] agentByEntry, int[] starts) {
    this.matrix = matrix;
    this.benefits = benefits;
    this.agentByEntry = agentByEntry;
    this.starts = starts;
    ends = starts.clone();
    offers = new int[benefits.length];
    placeByEntry = new int[benefits.length];
    best = new double[matrix.columnCount()];
    second = new double[best.length];
    servers = new int[best.length];
    Arrays.fill(servers, NOBODY);
    marginals = new RunningSums(matrix.rowCount());
    changed = new ChangedMembers(matrix.rowCount());
  }

  @Override
  public void add(int agent) {
    changed.clear();
    for (int entry = matrix.rowStart(agent), end = matrix.rowEnd(agent); entry < end; entry++) {
      int client = matrix.column(entry);
      placeByEntry[entry] = ends[client];
      offers[ends[client]++] = entry;
      if (benefits[entry] > best[client]) {
        rank(client, agent, benefits[entry], best[client], agent);
      } else if (benefits[entry] > second[client]) {
        rank(client, servers[client], best[client], benefits[entry], agent);
      }
    }
  }

  @Override
  public void remove(int agent) {
    changed.clear();
    for (int entry = matrix.rowStart(agent), end = matrix.rowEnd(agent); entry < end; entry++) {
      int client = matrix.column(entry);
      int last = offers[--ends[client]];
      offers[placeByEntry[entry]] = last;
      placeByEntry[last] = placeByEntry[entry];
      if (benefits[entry] > 0 && benefits[entry] >= second[client]) {
        rankAfresh(client, agent);
      }
    }
  }

  @Override
  public double value() {
    return total.get(0);
  }

  @Override
  public double gain(int agent) {
    double gain = 0;
    for (int entry = matrix.rowStart(agent), end = matrix.rowEnd(agent); entry < end; entry++) {
      double lead = benefits[entry] - best[matrix.column(entry)];
      gain += lead > 0 ? lead : 0;
    }
    return gain;
  }

  @Override
  public double marginal(int agent) {
    return marginals.get(agent);
  }

  @Override
  public int lastChanged(int[] members) {
    return changed.copyTo(members);
  }

  private void rankAfresh(int client, int mover) {
    int server = NOBODY;
    double first = 0;
    double next = 0;
    for (int place = starts[client]; place < ends[client]; place++) {
      double benefit = benefits[offers[place]];
      if (benefit > first) {
        server = agentByEntry[offers[place]];
        next = first;
        first = benefit;
      } else if (benefit > next) {
        next = benefit;
      }
    }
    rank(client, server, first, next, mover);
  }

  private void rank(int client, int server, double first, double next, int mover) {
    if (best[client] > second[client]) {
      marginals.remove(servers[client], best[client] - second[client]);
      note(servers[client], mover);
    }
    if (first > next) {
      marginals.add(server, first - next);
      note(server, mover);
    }
    if (first != best[client]) {
      total.remove(0, best[client]);
      total.add(0, first);
    }
    servers[client] = server;
    best[client] = first;
    second[client] = next;
  }

  private void note(int member, int mover) {
    if (member != mover) {
      changed.add(member);
    }
  }
}
