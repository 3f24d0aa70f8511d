/** How a jar offers its parts to the host, and how they declare and read their settings. */
@NullMarked
package org.teampact.api.plugin;

import org.jspecify.annotations.NullMarked;
