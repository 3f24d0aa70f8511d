/** Greedy and annealing for any function, and branch and bound for submodular ones. */
@NullMarked
package org.teampact.plugins.search.submodular;

import org.jspecify.annotations.NullMarked;
