/**
 * The failures that any part of Teampact may report. The model is in {@link
 * org.teampact.api.model}, and a plugin starts at {@link org.teampact.api.plugin.Plugin}.
 */
@NullMarked
package org.teampact.api;

import org.jspecify.annotations.NullMarked;
