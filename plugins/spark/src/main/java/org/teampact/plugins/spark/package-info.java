/** Runs an experiment's trials on Apache Spark. */
@NullMarked
package org.teampact.plugins.spark;

import org.jspecify.annotations.NullMarked;
