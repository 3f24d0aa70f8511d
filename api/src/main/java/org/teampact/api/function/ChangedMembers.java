package org.teampact.api.function;

/** The members whose marginals one move has changed, each listed once. */
final class ChangedMembers {
  private final int[] members;
  private final boolean[] listed;
  private int count;

  ChangedMembers(int agentCount) {
    members = new int[agentCount];
    listed = new boolean[agentCount];
  }

  void clear() {
    while (count > 0) {
      listed[members[--count]] = false;
    }
  }

  void add(int member) {
    if (!listed[member]) {
      listed[member] = true;
      members[count++] = member;
    }
  }

  int copyTo(int[] target) {
    System.arraycopy(members, 0, target, 0, count);
    return count;
  }
}
