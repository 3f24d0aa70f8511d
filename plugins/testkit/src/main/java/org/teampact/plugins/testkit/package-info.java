/**
 * JUnit 5 contracts for plugins. Extend the one for your kind of part and implement its one
 * abstract method; the inherited tests compare what the part claims with its definition on every
 * team of small instances. Messages number agents from 0.
 */
@NullMarked
package org.teampact.plugins.testkit;

import org.jspecify.annotations.NullMarked;
