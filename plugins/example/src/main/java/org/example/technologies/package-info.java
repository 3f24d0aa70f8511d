/** The tutorial's plugin: read-once technologies, a hiring fee and a cap on the team's size. */
@NullMarked
package org.example.technologies;

import org.jspecify.annotations.NullMarked;
