/** Exact and approximate answers to demand queries. */
@NullMarked
package org.teampact.plugins.demand;

import org.jspecify.annotations.NullMarked;
