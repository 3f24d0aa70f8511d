package org.teampact.runner.report.claim;

/** What the evidence says of a claim, from best to worst. */
public enum Verdict {
  HOLDS,
  UNDECIDED,
  BROKEN
}
