package org.teampact.api.execution;

/** Runs an experiment's trials somewhere other than on the host's own threads. */
public interface TrialExecutor {}
