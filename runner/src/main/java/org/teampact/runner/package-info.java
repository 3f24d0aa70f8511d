/**
 * Teampact as a library. {@link org.teampact.runner.Teampact} and the API in {@code
 * org.teampact.api} stay compatible from release to release. The packages below this one are
 * internal, public classes included, and change without notice.
 */
@NullMarked
package org.teampact.runner;

import org.jspecify.annotations.NullMarked;
