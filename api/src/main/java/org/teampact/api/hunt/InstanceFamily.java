package org.teampact.api.hunt;

/** A family of instances that a search can move through. */
public interface InstanceFamily {}
