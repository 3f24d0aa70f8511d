/** What every search shares: the goal in doubles, the best team so far, work and threads. */
@NullMarked
package org.teampact.plugins.search.core;

import org.jspecify.annotations.NullMarked;
