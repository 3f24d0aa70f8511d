/** Microbenchmarks, which configs/benchmarks/states.sh runs. */
@NullMarked
package org.teampact.benchmarks;

import org.jspecify.annotations.NullMarked;
