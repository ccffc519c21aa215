/** Reads files however they were saved, and writes them so that nothing is lost. It is no part of the API. */
@NullMarked
package dev.hexpulse.json.internal.files;

import org.jspecify.annotations.NullMarked;
