/** Guice wiring: a parent injector for the application, and a child for each configuration. */
@NullMarked
package org.teampact.runner.wiring;

import org.jspecify.annotations.NullMarked;
