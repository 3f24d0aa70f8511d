/** Additive and explicit XOS functions as knapsacks, in which an agent weighs its share. */
@NullMarked
package org.teampact.plugins.search.knapsack;

import org.jspecify.annotations.NullMarked;
